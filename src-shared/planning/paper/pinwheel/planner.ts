import { formatNumber } from '../../../common/format';
import { propose, type Planner, type PlannerContext } from '../../planner/planner';
import { outsidePaperModel } from '../../problem/paper-model';
import type { Problem } from '../../problem/problem';
import { usableStops } from '../../problem/walks';
import { timetableForWalk, type TimedRoutes } from '../../timetable/timetable';
import { shortTour } from '../tour/short-tour';
import { legRange } from './leg-range';
import { uniformCycle } from './uniform';

const MOST_STEPS = 10_000_000;
/** Where legs are about equal the guarantee is the point, and worth a cycle this many times the usual limit. */
const LONGER_FOR_GUARANTEE = 16;

const ONE_CALL_A_LAP =
  "The schedule with repeated calls broke one of the mission's limits, so each site gets one call a lap.";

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
  const timed = timeWithinLimits(problem, sites, uniform.cycle, { budget, maxStops });

  const lowerBound = problem.fleet.count === 1 && !problem.hasReach ? uniform.leastPeak * shortest : 0;
  const holds = timed.objective <= (4 / 3) * longest * uniform.leastPeak * (1 + 1e-9);
  const proposal = propose(timed, guarantee(problem, misfit, longest / shortest, holds));
  return proposal.kind === 'proposal' ? { ...proposal, lowerBound } : proposal;
};

/** Times a cycle of indexes into `sites`. If that breaks a limit it tries a shorter one, and then the plain tour. */
function timeWithinLimits(
  problem: Problem,
  sites: number[],
  cycle: number[],
  { budget, maxStops }: Pick<PlannerContext, 'budget' | 'maxStops'>,
): TimedRoutes {
  const time = (indexes: number[]): TimedRoutes =>
    timetableForWalk(
      problem,
      indexes.map((index) => sites[index]),
      maxStops,
    );
  const timed = time(cycle);
  if (timed.faults.length === 0 || cycle.length <= sites.length) return timed;
  // Base calls may be all that made the cycle too long.
  const room = Math.floor((cycle.length * maxStops) / (1.1 * (timed.routes[0]?.stops.length ?? Infinity)));
  if (room < cycle.length) {
    const weights = sites.map((site) => problem.weight[site]);
    const shorter = time(uniformCycle(weights, room, budget.share(0.5, MOST_STEPS)).cycle);
    if (shorter.faults.length === 0) return shorter;
  }
  return { ...timetableForWalk(problem, sites, maxStops), notes: [ONE_CALL_A_LAP] };
}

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
