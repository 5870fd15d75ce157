import { unreachablePlaces, whyUnreachable } from '../../travel/reachability';
import { whyNoPlanExists } from '../bounds/impossibility';
import { impossible, type Refusal } from '../planner/planner';
import type { TaskContext } from './task-context';

/** Finds the ways that later tasks will ask for. If it `explains`, it returns any reason why there can be no plan. */
export function chartTask(
  { problem, maxStops, budget }: TaskContext,
  { explains, choosesBerths }: { explains: boolean; choosesBerths: boolean },
): Refusal | undefined {
  const { mission } = problem;
  const unreachable = unreachablePlaces(mission);
  if (unreachable.length > 0) {
    if (!explains) return undefined;
    const reason = whyUnreachable(mission) ?? '';
    // With no base to share, each ferry could have water of its own.
    const mayExist = !mission.base && mission.fleet.count > 1 && unreachable.every(({ cause }) => cause === 'cut-off');
    if (!mayExist) return { ...impossible(reason), forAnyFleet: true };
    const advice = 'Or plan it as a mission of its own.';
    return { kind: 'not-found', reason: `No plan was found. ${reason} ${advice}`, forAnyFleet: true };
  }
  // Asking for one time makes the table of all.
  problem.travel.seconds(0, 0);
  if (choosesBerths && !budget.stopped) problem.berths?.seconds(0, 0);
  const reason = explains ? whyNoPlanExists(problem, maxStops) : undefined;
  return reason === undefined ? undefined : impossible(reason);
}
