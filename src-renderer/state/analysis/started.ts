import type { Mission } from '@shared/mission/schema';
import { hoursFaults } from '@shared/plan/crew-faults';
import type { Plan } from '@shared/plan/schema';
import { startedAt } from '@shared/planning/launch/launch';

/** The plan with time 0 at `start`. A draft that breaks the hours has no working time to join at, and stays as it is. */
export function startedPlan(mission: Mission, plan: Plan, start: number): Plan {
  return hoursFaults(mission, plan).length > 0 ? plan : startedAt(mission, plan, start);
}
