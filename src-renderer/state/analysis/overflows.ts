import { startUpOutlook } from '@shared/forecast/start-up';
import { backlogOutlook, hasStartingLevels } from '@shared/forecast/starting-levels';
import type { Mission } from '@shared/mission/schema';
import { hasCapacities } from '@shared/mission/traffic';
import type { Plan } from '@shared/plan/schema';

export interface Overflow {
  site: string;
  capacity: number;
  /** The buffer that would lose nothing. */
  needed: number;
}

export interface StartUpOverflow {
  site: string;
  at: number;
  lost: number;
}

const ROUNDING = 1e-9;

/** The sites that lose data on every lap, the worst first. */
export function settledOverflows({ sites }: Mission, peaks: ReadonlyMap<string, number>): Overflow[] {
  return sites
    .map(({ id, capacity = Infinity }) => ({ site: id, capacity, needed: peaks.get(id) ?? 0 }))
    .filter(({ capacity, needed }) => needed > capacity * (1 + ROUNDING))
    .sort((a, b) => b.needed / b.capacity - a.needed / a.capacity);
}

/** The other sites that lose data while the ferries get under way, the earliest first. */
export function startUpOverflows(mission: Mission, plan: Plan, settled: Overflow[]): StartUpOverflow[] {
  if (!hasCapacities(mission)) return [];
  const known = new Set(settled.map(({ site }) => site));
  const outlook = hasStartingLevels(mission) ? backlogOutlook(mission, plan) : startUpOutlook(mission, plan);
  return outlook
    .flatMap(({ id, overflowAt, lost }) =>
      overflowAt === null || known.has(id) ? [] : { site: id, at: overflowAt, lost },
    )
    .sort((a, b) => a.at - b.at);
}
