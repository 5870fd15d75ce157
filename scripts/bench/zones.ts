// Ways round zones and plans on them, in generated archipelagos. The plan runs as the real command.
import { geodesicPath } from '../../src-shared/geo/distance';
import type { Mission } from '../../src-shared/mission/schema';
import { vertexCount } from '../../src-shared/mission/zones';
import { legFinder } from '../../src-shared/plan/legs';
import { travelOf } from '../../src-shared/travel/travel';
import { archipelago } from '../../src-shared/travel/zones/test-support';
import { planByCommand } from './support/plan-command';

const RUNS = 3;
const MOVES = 20;

function millisecondsFor(work: () => void): number {
  const begun = performance.now();
  work();
  return Math.round(performance.now() - begun);
}

const sizeOf = ({ sites, zones = [] }: Mission): string => `${sites.length} sites, ${vertexCount(zones)} vertices`;

/** A clearance that differs by a hair needs a chart of its own, so nothing is kept from making the mission. */
function uncharted(mission: Mission, run: number): Mission {
  return { ...mission, fleet: { ...mission.fleet, clearance: (mission.fleet.clearance ?? 0) - run / 100 } };
}

function allWays(mission: Mission): void {
  const times = Array.from({ length: RUNS }, (_, run) =>
    millisecondsFor(() =>
      travelOf(uncharted(mission, run + 1))
        .timesAmong(mission.sites)
        .seconds(0, 1),
    ),
  );
  console.log(`${sizeOf(mission)}: the chart and all ways take ${times.join(', ')} ms`);
}

/** Each move takes a site a little way along one of its legs, and finds its legs to four others again. */
function moves(mission: Mission): void {
  const { sites } = mission;
  const times = Array.from({ length: MOVES }, (_, index) => {
    const others = sites.slice(MOVES + 4 * index, MOVES + 4 * index + 4);
    const [from, to] = travelOf(mission).leg(sites[index], others[0]).path;
    const site = { ...sites[index], ...geodesicPath(from, to)(0.5) };
    return millisecondsFor(() => {
      const travel = travelOf({ ...mission, sites: sites.with(index, site) });
      for (const other of others) travel.leg(site, other);
    });
  }).sort((a, b) => a - b);
  console.log(`${sizeOf(mission)}: a moved site's legs take ${times[MOVES / 2]} ms, at most ${times[MOVES - 1]} ms`);
}

function plan(mission: Mission, seconds: number): void {
  const { plan, elapsed, bytes } = planByCommand(mission, 'best', seconds);
  const legs = plan.routes.flatMap(({ stops }) => legFinder(mission)(stops));
  const broken = legs.filter(({ path }) => travelOf(mission).zoneBrokenBy(path)).length;
  const [overTour, overBound] = [plan.tourObjective ?? NaN, plan.lowerBound].map((peak) => plan.objective / peak);
  console.log(
    `${sizeOf(mission)}: planned in ${elapsed.toFixed(1)} s and ${Math.round(bytes / 1e6)} MB; ` +
      `${overTour.toFixed(2)} of the tour's peak, ${overBound.toFixed(2)} of the bound; ${broken} of ${legs.length} legs break a zone`,
  );
}

const small = archipelago(1, 4000, 120);
allWays(small);
moves(small);
const large = archipelago(1, 50_000, 2000);
plan(large, 28);
moves(large);
