import { LIMITS, type Mission } from '../../mission/schema';
import { hasCapacities, needsVisits } from '../../mission/traffic';
import { replayPlan } from '../../plan/replay';
import type { Plan } from '../../plan/schema';
import type { PlanOutcome } from '../planner/options';

/** What one size of fleet achieves, once its plan has settled. */
export type FleetTrial = { ferries: number; mission: Mission } & (
  | {
      plan: Plan;
      /** The buffer that each site needs, in bytes. */
      peaks: Map<string, number>;
      /** The ids of the sites whose peak is above their capacity. */
      overflowing: string[];
    }
  | { plan?: undefined; reason: string }
);

/** Plans one trial's mission, starting from a neighbouring size's plan. Undefined means that the operator stopped. */
export type TrialPlanner = (mission: Mission, warmStart: Plan | undefined) => Promise<PlanOutcome | undefined>;

const SIZES_ALWAYS_SHOWN = 6;

/**
 * Tries fleets of rising size, then closes in on the fewest ferries that overflow no buffer. Where sites have
 * capacities it plans for fill, since that is the objective that decides overflow.
 */
export async function* sizeFleet(mission: Mission, planTrial: TrialPlanner): AsyncGenerator<FleetTrial> {
  const served = mission.sites.filter(needsVisits);
  const objective = hasCapacities({ sites: served }) ? 'fill' : 'bytes';
  const trials: FleetTrial[] = [];
  for (let ferries: number | undefined = 1; ferries !== undefined; ferries = nextSize(trials, mission.fleet.count)) {
    const sized: Mission = { ...mission, objective, fleet: { ...mission.fleet, count: ferries } };
    const outcome = await planTrial(
      sized,
      trials.findLast((trial) => trial.plan && trial.ferries < sized.fleet.count)?.plan,
    );
    if (!outcome) return;
    const trial = trialOf(sized, outcome);
    trials.push(trial);
    trials.sort((a, b) => a.ferries - b.ferries);
    yield trial;
    if (outcome.kind !== 'planned' && outcome.forAnyFleet) return;
  }
}

/** The smallest fleet tried whose plan overflows no buffer. */
export function fewestSufficient(trials: FleetTrial[]): FleetTrial | undefined {
  return trials
    .filter((trial) => trial.plan && trial.overflowing.length === 0)
    .sort((a, b) => a.ferries - b.ferries)[0];
}

function nextSize(trials: FleetTrial[], presentSize: number): number | undefined {
  const largest = trials[trials.length - 1];
  const enough = fewestSufficient(trials)?.ferries;
  const cannotImprove = enough !== undefined && largest.plan?.objective === 0;
  if (largest.ferries < SIZES_ALWAYS_SHOWN && !cannotImprove) return largest.ferries + 1;
  if (enough === undefined) {
    return largest.ferries < LIMITS.ferries ? Math.min(LIMITS.ferries, Math.ceil(largest.ferries * 1.5)) : undefined;
  }
  const tooFew = trials.findLast((trial) => trial.ferries < enough)?.ferries ?? 0;
  if (enough - tooFew > 1) return (enough + tooFew) >> 1;
  return trials.some((trial) => trial.ferries === presentSize) ? undefined : presentSize;
}

function trialOf(mission: Mission, outcome: PlanOutcome): FleetTrial {
  const ferries = mission.fleet.count;
  if (outcome.kind !== 'planned') return { ferries, mission, reason: outcome.reason };
  const { peaks } = replayPlan(mission, outcome.plan.routes);
  const overflowing = mission.sites.filter(({ id, capacity = Infinity }) => (peaks.get(id) ?? 0) > capacity);
  return { ferries, mission, plan: outcome.plan, peaks, overflowing: overflowing.map((site) => site.id) };
}
