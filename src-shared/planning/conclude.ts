import { formatPercent } from '../common/format';
import { hasStartingLevels } from '../forecast/starting-levels';
import { keepsFillLimit } from '../plan/crew-faults';
import { describeNights } from './bounds/nights';
import { withLaunch } from './launch/launch';
import type { PlanOutcome } from './planner/options';
import type { Problem } from './problem/problem';

/** What every planner's plan goes through last: it gets its launch, and is held to the fill limit. */
export function concluded(problem: Problem, outcome: PlanOutcome): PlanOutcome {
  if (outcome.kind !== 'planned') return outcome;
  const { mission } = problem;
  const plan = withLaunch(mission, outcome.plan);
  const nights = describeNights(problem);
  // No plan can be blamed for what buffers hold before it begins.
  const fill = Math.max(plan.objective, hasStartingLevels(mission) ? 0 : (plan.startPeak ?? 0));
  if (keepsFillLimit(mission, fill))
    return { kind: 'planned', plan: nights.length > 0 ? { ...plan, notes: [...nights, ...(plan.notes ?? [])] } : plan };

  const isProven = !keepsFillLimit(mission, plan.lowerBound);
  const goal = `keeps every buffer at or below ${formatPercent(mission.fillLimit ?? 0)}`;
  const verdict = isProven ? `No plan exists that ${goal}.` : `No plan was found that ${goal}, though one may exist.`;
  const lowest = `The lowest fill found is ${formatPercent(Math.ceil(fill * 100) / 100)}.`;
  return {
    kind: isProven ? 'impossible' : 'not-found',
    reason: [verdict, lowest, ...nights].join(' '),
    lowestFill: fill,
  };
}
