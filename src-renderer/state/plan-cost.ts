import { formatObjective, SECONDS_PER } from '@shared/common/format';
import type { Mission } from '@shared/mission/schema';
import { workloadOf } from '@shared/plan/calendar';
import { keepsFillLimit } from '@shared/plan/crew-faults';
import type { Plan } from '@shared/plan/schema';
import { formatWorkingTime } from '@shared/plan/workload-words';

/** How well a plan meets its mission's goal. */
export interface Merit {
  /** What planning lowers: the peak, or under a fill limit the duty. */
  cost: number;
  breaksLimit: boolean;
}

export function meritOf(mission: Mission, { objective, routes }: Pick<Plan, 'objective' | 'routes'>): Merit {
  const cost = mission.fillLimit === undefined ? objective : workloadOf(mission, routes).duty;
  return { cost, breaksLimit: !keepsFillLimit(mission, objective) };
}

/** Sorts the better plan first. */
export function byMerit(a: Merit, b: Merit): number {
  return Number(a.breaksLimit) - Number(b.breaksLimit) || a.cost - b.cost;
}

export function formatCost(cost: number, { fillLimit, objective }: Pick<Mission, 'fillLimit' | 'objective'>): string {
  if (fillLimit === undefined) return formatObjective(cost, objective);
  return `${formatWorkingTime(cost * SECONDS_PER.week)} a week`;
}
