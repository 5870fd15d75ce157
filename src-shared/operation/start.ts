import type { Mission } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import { sortiesBetween, timeAfterLaps } from '../plan/calendar';
import type { Plan } from '../plan/schema';
import { startedAt, withLaunch } from '../planning/launch/launch';

/**
 * A plan as an operation that starts at `start` carries it out: joined at the next working time, and launched for
 * `levels`, where those replace the mission's own. An operation stores this, so its timetable never changes afterwards.
 */
export function planAsStarted(mission: Mission, plan: Plan, start: number, levels?: ArrayLike<number>): Plan {
  const differs = levels && mission.sites.some(({ level = 0 }, site) => level !== levels[site]);
  const atStart = differs ? withSites(mission, (_, site) => ({ level: levels[site] })) : mission;
  if (mission.fleet.hours) return startedAt(atStart, plan, start);
  return differs && plan.launch ? withLaunch(atStart, plan) : plan;
}

/** Seconds from time 0 until a ferry first leaves the base, if one ever does. */
export function firstDepartureOf(mission: Mission, plan: Plan): number | undefined {
  return sortiesBetween(mission, plan, 0, timeAfterLaps(plan, 2)).at(0)?.leaves;
}
