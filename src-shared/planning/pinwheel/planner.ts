import { formatNumber } from '../../mission/format';
import { propose, type Planner } from '../planner';
import { outsidePaperModel } from '../paper-model';
import type { Problem } from '../problem';
import { timetableForWalk } from '../timetable/timetable';
import { shortTour } from '../tour/short-tour';
import { usableStops } from '../walks';
import { uniformCycle } from './uniform';

const MOST_STEPS = 10_000_000;
/** Up to this many sites, the longest leg is found among all pairs. */
const MOST_PAIRED = 2000;
/** Where legs are about equal the guarantee is the point, and worth a cycle this many times the usual limit. */
const LONGER_FOR_GUARANTEE = 16;

/** Theorem 11: schedules calls as if all sites were equally far apart. */
export const planPinwheel: Planner = (problem, { budget, seed, maxStops }) => {
  // Ties in the schedule fall in this order, which costs nothing and shortens some legs.
  const sites = shortTour(problem, problem.siteIndexes(), budget.share(0.2, MOST_STEPS / 2), seed);
  const weights = sites.map((site) => problem.weight[site]);
  const { shortest, longest } = legRange(problem);
  const misfit = outsidePaperModel(problem);

  const usable = usableStops(sites.length);
  let uniform = uniformCycle(weights, Math.min(maxStops, usable), budget.share(0.6, MOST_STEPS));
  if (!misfit && longest <= 2 * shortest && uniform.peak > (4 / 3) * uniform.leastPeak * (1 + 1e-9)) {
    const longer = uniformCycle(weights, Math.min(maxStops, LONGER_FOR_GUARANTEE * usable), budget.share(0));
    if (longer.peak <= (4 / 3) * longer.leastPeak * (1 + 1e-9)) uniform = longer;
  }
  const walk = uniform.cycle.map((index) => sites[index]);
  let timed = timetableForWalk(problem, walk, maxStops);
  const notes: string[] = [];
  if (timed.faults.length > 0 && walk.length > sites.length) {
    // Base calls may be all that made the cycle too long.
    const room = Math.floor((walk.length * maxStops) / (1.1 * (timed.routes[0]?.stops.length ?? Infinity)));
    const shorter = room < walk.length ? uniformCycle(weights, room, budget.share(0.5, MOST_STEPS)).cycle : undefined;
    if (shorter)
      timed = timetableForWalk(
        problem,
        shorter.map((index) => sites[index]),
        maxStops,
      );
    if (timed.faults.length > 0) {
      notes.push(
        "The schedule with repeated calls broke one of the mission's limits, so each site gets one call a lap.",
      );
      timed = timetableForWalk(problem, sites, maxStops);
    }
  }

  const lowerBound = problem.fleet.count === 1 ? uniform.leastPeak * shortest : 0;
  const holds = timed.objective <= (4 / 3) * longest * uniform.leastPeak * (1 + 1e-9);
  const proposal = propose(timed, guarantee(problem, misfit, longest / shortest, holds));
  return proposal.kind === 'proposal' ? { ...proposal, lowerBound, ...(notes.length > 0 && { notes }) } : proposal;
};

function guarantee({ size }: Problem, misfit: string | undefined, spread: number, holds: boolean): string {
  const method = 'Busier sites get more calls, whatever the distances.';
  if (misfit) return `${method} Nothing is promised about the peak ${misfit}.`;
  if (size === 1) return 'The ferry stays at the only site that needs calls, so its buffer stays empty.';
  if (!(spread < Infinity)) return `${method} Nothing is promised about the peak, because some sites share a spot.`;
  if (!holds) return `${method} The cycle had to be kept short, so nothing is promised about the peak.`;
  if (spread < 1 + 1e-9) return 'All sites are equally far apart, so the peak is at most 4/3 of the best possible.';
  // Rounded up: a promise must not gain from rounding.
  const digit = 10 ** Math.min(0, Math.floor(Math.log10((4 / 3) * spread)) - 2);
  const factor = formatNumber(Math.ceil(((4 / 3) * spread) / digit) * digit);
  return `The peak is at most ${factor} times the best possible: 4/3, times the longest leg over the shortest.`;
}

/** Bounds on the seconds from one call to the next, overhead included. */
function legRange(problem: Problem): { shortest: number; longest: number } {
  const { size, overhead, mission, fleet, sites } = problem;
  if (size < 2) return { shortest: 0, longest: 0 };
  const indexes = problem.siteIndexes();
  const nearest = mission.distances ? undefined : problem.nearestAmong(indexes);
  const rows = new Map(mission.sites.map((site, row) => [site, row]));
  // With a matrix, the quickest way from a site may be by a silent one.
  const fromMatrix = (row = 0): number => Math.min(...(mission.distances?.[row].toSpliced(row, 1) ?? [])) / fleet.speed;

  let [shortest, farthest] = [Infinity, [0, 0]];
  for (const site of indexes) {
    const leg = nearest ? problem.travel(site, nearest(site, 1)[0]) : fromMatrix(rows.get(sites[site]));
    shortest = Math.min(shortest, leg + overhead[site]);
    for (let other = 0; other < (size > MOST_PAIRED ? 1 : site); other++) {
      if (problem.travel(site, other) > problem.travel(farthest[0], farthest[1])) farthest = [site, other];
    }
  }
  const longestTravel = problem.exactTravel(farthest[0], farthest[1]) * (size > MOST_PAIRED ? 2 : 1);
  return { shortest, longest: longestTravel + indexes.reduce((most, site) => Math.max(most, overhead[site]), 0) };
}
