import { Budget } from '../common/budget';
import { SECONDS_PER } from '../common/format';
import { sumOf } from '../common/lists';
import { Random } from '../common/random';
import { generateMission, matrixMission } from '../mission/generate';
import type { Fleet, Mission } from '../mission/schema';
import { movedStop, sortiesBetween, timeAfterLaps } from '../plan/calendar';
import { ferriesOf, overheadOn } from '../plan/ferries';
import { legFinder } from '../plan/legs';
import { replayPlan } from '../plan/replay';
import type { Itinerary, Plan, Route } from '../plan/schema';
import { planMission, type PlanHost } from './plan';
import type { PlanOptions } from './planner/options';
import type { Planner, Proposal } from './planner/planner';
import { Problem, type Walk } from './problem/problem';

/** Runs a planner, and throws unless it gives a plan that the replay accepts and scores the same. */
export function proposalOf(planner: Planner, mission: Mission, iterations = 2000, maxStops = Infinity): Proposal {
  const answer = planner(new Problem(mission), { budget: Budget.ofIterations(iterations), seed: 1, maxStops });
  if (answer.kind !== 'proposal') throw new Error(answer.reason);
  return checked(mission, answer);
}

/** The same for a whole run, whose bound must also be within its peak. */
export async function checkedPlan(mission: Mission, options: PlanOptions, host?: PlanHost): Promise<Plan> {
  const outcome = await planMission(mission, options, host);
  if (outcome.kind !== 'planned') throw new Error(outcome.reason);
  const { lowerBound, objective } = outcome.plan;
  if (!(lowerBound <= objective)) throw new Error(`The bound ${lowerBound} is above the peak ${objective}`);
  return checked(mission, outcome.plan);
}

function checked<Found extends Plan | Proposal>(mission: Mission, found: Found): Found {
  const [fault] = routeFaults(mission, found.routes);
  if (fault) throw new Error(fault);
  const { objective } = replayPlan(mission, found.routes);
  if (objective !== found.objective) throw new Error(`The replay finds ${objective}, not ${found.objective}`);
  return found;
}

/** Seconds of travel once round a walk. */
export function walkSeconds(problem: Problem, walk: Walk): number {
  let seconds = 0;
  for (let stop = 0; stop < walk.length; stop++)
    seconds += problem.travel.seconds(walk[stop], walk[(stop + 1) % walk.length]);
  return seconds;
}

export function uniformMission(rates: number[]): Mission {
  return matrixMission(rates, () => 1);
}

/** A symmetric matrix of random whole distances, which need not obey the triangle inequality. */
export function randomMatrixMission(rates: number[], least: number, most: number, random: Random): Mission {
  const drawn = rates.map(() => rates.map(() => least + random.below(most - least + 1)));
  return matrixMission(rates, (i, j) => drawn[Math.min(i, j)][Math.max(i, j)]);
}

/** A small stable mission with a random mixture of the contract's features. */
export function mixedMission(seed: number): Mission {
  const random = new Random(seed);
  const sometimes = <Value>(value: Value): Value | undefined => (random.next() < 0.45 ? value : undefined);
  const mission = generateMission({ sites: 1 + random.below(14), seed, layout: sometimes('villages' as const) });
  const [overhead, inbound] = [sometimes(60), sometimes(400)];
  for (const site of mission.sites) {
    site.overhead = overhead && overhead * random.next();
    site.inboundRate = inbound && inbound * random.next();
    site.capacity = random.next() < 0.9 ? 1e6 * (1 + random.below(50)) : undefined;
  }
  const count = 1 + random.below(4);
  const loads = mission.sites.map((site) => 1.1 * (site.rate + (site.inboundRate ?? 0)));
  const leastLink = Math.max(...loads, loads.reduce((sum, load) => sum + load) / count);
  const fleet: Fleet = { count, speed: 15, linkRate: sometimes(leastLink * (1.05 + 4 * random.next())) };
  Object.assign(fleet, { duplex: sometimes('full'), headroom: sometimes(0.1) });
  const base = sometimes({ id: 'Base', lat: -17.4, lon: 179.98 });
  if (base) Object.assign(fleet, { turnaround: sometimes(200), endurance: sometimes(5000), storage: sometimes(1e8) });
  return { ...mission, fleet, base, objective: sometimes('fill' as const) };
}

/** A small mission for a crew: with a base, and working hours, a fill limit or both. Some have no plan. */
export function crewMission(seed: number): Mission {
  const random = new Random(seed);
  const sometimes = <Value>(value: Value, chance = 0.4): Value | undefined =>
    random.next() < chance ? value : undefined;
  const { hour, day } = SECONDS_PER;
  const mission = generateMission({ sites: 1 + random.below(12), seed });
  const [overhead, level, days] = [sometimes(300), sometimes(1, 0.25), 1.5 * 8 ** random.next()];
  for (const site of mission.sites) {
    site.overhead = overhead && overhead * random.next();
    site.capacity = sometimes(site.rate * day * days * (1 + random.below(4)), 0.92);
    site.level = level && sometimes((site.capacity ?? 1e7) * random.next());
  }
  const traffic = sumOf(mission.sites, ({ rate }) => rate);
  const from = hour * random.below(24);
  const weekdays = sometimes(
    [1, 2, 3, 4, 5, 6, 7].filter((weekday) => weekday === 1 + (seed % 7) || random.next() < 0.7),
  );
  const hours = sometimes({ from, to: (from + hour * (3 + random.below(22))) % day, days: weekdays }, 0.8);
  const fillLimit = sometimes(0.5 + random.next() / 2, hours ? 0.5 : 1);
  const fleet: Fleet = {
    count: 1 + random.below(3),
    speed: 15,
    linkRate: sometimes(traffic * (10 + 60 * random.next())),
    headroom: sometimes(0.1),
    endurance: sometimes(2800 + 3000 * random.next()),
    turnaround: sometimes(900),
    storage: sometimes(traffic * day * days * 2, 0.2),
    reach: sometimes(1500, 0.2),
    hours,
  };
  const objective = fillLimit ? 'fill' : sometimes('fill' as const);
  return { ...mission, version: 2, fleet, base: { id: 'Base', lat: -17.4, lon: 179.98 }, objective, fillLimit };
}

/** Everything that is wrong with some routes: the replay's faults, and any leg that leaves too little time. */
export function routeFaults(mission: Mission, routes: Route[]): string[] {
  const legsOf = legFinder(mission);
  const faults = replayPlan(mission, routes).faults.map((fault) => fault.message);
  for (const route of routes) {
    const { stops, period } = route;
    const legs = legsOf(stops);
    if (period < 1) faults.push(`The period is ${period} s.`);
    stops.forEach(({ site, arrive, dwell }, index) => {
      const next = stops[(index + 1) % stops.length];
      const overhead = overheadOn(
        route,
        mission.sites.find(({ id }) => id === site),
      );
      const earliest = arrive + overhead + dwell + legs[index].seconds;
      const due = next.arrive + (index + 1 === stops.length ? period : 0);
      if (!(earliest <= due + 1e-9 * period))
        faults.push(`${next.site} is due at ${due} s, and reached at ${earliest} s.`);
    });
  }
  return faults;
}

/** Everything that is wrong with each ferry's way from time 0 to the first base call of its route. */
export function launchFaults(mission: Mission, plan: Itinerary): string[] {
  const { base, fleet, sites } = mission;
  const legsOf = legFinder(mission);
  const faults = ferriesOf(plan).flatMap(({ launch, route, offset }) => {
    const stops = [...launch, movedStop(route.stops[0], offset)];
    const legs = legsOf(stops);
    const late = launch.filter(({ site, arrive, dwell }, index) => {
      const overhead = sites.find(({ id }) => id === site)?.overhead ?? 0;
      const isCutShort = site === base?.id && index > 0 && dwell < (fleet.turnaround ?? 0) - 1e-3;
      return (
        isCutShort || arrive < 0 || arrive + overhead + dwell + legs[index].seconds > stops[index + 1].arrive + 1e-3
      );
    });
    const astray = base && stops[0].site !== base.id ? ['A ferry does not start at the base.'] : [];
    return [...astray, ...late.map(({ site }) => `The call at ${site} leaves too little time.`)];
  });
  const tooLong = sortiesBetween(mission, plan, 0, timeAfterLaps(plan, 1)).filter(
    ({ leaves, returns }) => returns - leaves > (fleet.endurance ?? Infinity) + 1e-3,
  );
  return [...faults, ...tooLong.map(({ leaves }) => `The sortie at ${leaves} s outlasts the endurance.`)];
}
