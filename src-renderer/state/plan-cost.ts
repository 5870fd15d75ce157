import { formatDuration, formatObjective, formatShort, SECONDS_PER } from '@shared/common/format';
import type { Mission } from '@shared/mission/schema';
import { workloadOf } from '@shared/plan/calendar';
import { keepsFillLimit } from '@shared/plan/crew-faults';
import type { Plan } from '@shared/plan/schema';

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

/** Working time, which is never counted in days: 9 min, 2.5 h, 41 h. */
export function formatWorkingTime(seconds: number): string {
  const { minute, hour } = SECONDS_PER;
  if (seconds < minute) return formatDuration(seconds);
  if (seconds < hour - minute / 2) return `${Math.round(seconds / minute)} min`;
  return `${formatShort(Math.round((10 * seconds) / hour) / 10)} h`;
}

export function formatCost(cost: number, { fillLimit, objective }: Pick<Mission, 'fillLimit' | 'objective'>): string {
  if (fillLimit === undefined) return formatObjective(cost, objective);
  return `${formatWorkingTime(cost * SECONDS_PER.week)} a week`;
}
