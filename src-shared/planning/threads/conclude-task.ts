import { formatCount, formatPercent } from '../../common/format';
import { hasStartingLevels } from '../../forecast/starting-levels';
import type { Mission } from '../../mission/schema';
import { hasCalendar } from '../../plan/calendar';
import { keepsFillLimit } from '../../plan/crew-faults';
import { ferryCount } from '../../plan/ferries';
import type { Plan } from '../../plan/schema';
import { describeNights } from '../bounds/nights';
import { withLaunch } from '../launch/launch';
import type { PlanOutcome } from '../planner/options';
import type { TaskContext } from './task-context';

function describeIdleFerries(mission: Mission, { routes }: Plan): string[] {
  const idle = mission.fleet.count - ferryCount(routes);
  if (idle === 0 || !hasCalendar(mission)) return [];
  return [`${formatCount(idle, 'ferry is', 'ferries are')} not needed, and ${idle === 1 ? 'stays' : 'stay'} at home.`];
}

/** What every planner's plan goes through last: it gets its launch, and is held to the fill limit. */
export function concludeTask({ problem }: Pick<TaskContext, 'problem'>, found: Plan): PlanOutcome {
  const { mission } = problem;
  const plan = withLaunch(mission, found);
  const nights = describeNights(problem);
  // No plan can be blamed for what buffers hold before it begins.
  const fill = Math.max(plan.objective, hasStartingLevels(mission) ? 0 : (plan.startPeak ?? 0));
  if (keepsFillLimit(mission, fill)) {
    const notes = [...nights, ...describeIdleFerries(mission, plan), ...(plan.notes ?? [])];
    return { kind: 'planned', plan: notes.length > 0 ? { ...plan, notes } : plan };
  }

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
