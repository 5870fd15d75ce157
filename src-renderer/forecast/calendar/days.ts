import { SECONDS_PER } from '@shared/common/format';
import { longestPeriod } from '@shared/forecast/settled';
import { dayOf, secondsTo, type Dating } from '@shared/formats/write/dates/days';
import type { Mission } from '@shared/mission/schema';
import { Shifts } from '@shared/mission/shifts';
import { sortiesBetween, timeAfterLaps, type DatedSortie } from '@shared/plan/calendar';
import type { Itinerary } from '@shared/plan/schema';

export interface DatedPlan extends Dating {
  mission: Mission;
  plan: Itinerary;
}

export interface CalendarDay {
  /** In days since 1970. */
  day: number;
  /** Those that leave on it. */
  sorties: DatedSortie[];
  /** `off`: no shift opens on it. */
  kind: 'before-start' | 'off' | 'working';
}

/** Half a second early, since `dayOf` rounds to the second. */
function secondsAt(dated: DatedPlan, day: number): number {
  return secondsTo(day, dated) - 0.5;
}

export function calendarDay(dated: DatedPlan, day: number): CalendarDay {
  const { mission, plan, start } = dated;
  if (day < dayOf(dated, 0)) return { day, sorties: [], kind: 'before-start' };
  const [from, to] = [secondsAt(dated, day), secondsAt(dated, day + 1)];
  const { hours } = mission.fleet;
  const isOff = hours !== undefined && new Shifts(hours, start).opening(from, to).length === 0;
  return { day, sorties: sortiesBetween(mission, plan, from, to), kind: isOff ? 'off' : 'working' };
}

/** The first day, from this one on, on which a sortie leaves. */
export function firstDayOut(dated: DatedPlan, day: number): number | undefined {
  const { mission, plan } = dated;
  if (plan.routes.length === 0) return undefined;
  const from = secondsAt(dated, Math.max(day, dayOf(dated, 0)));
  const latest = Math.max(from, timeAfterLaps(plan, 0)) + longestPeriod(plan.routes);
  // A lap can hold thousands of sorties or months of rest, so the search widens.
  for (let span: number = SECONDS_PER.day; ; span *= 4) {
    const first = sortiesBetween(mission, plan, from, from + span).at(0);
    if (first || from + span > latest) return first && dayOf(dated, first.leaves);
  }
}
