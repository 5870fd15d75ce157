import { formatCount } from '@shared/common/format';
import { formatTimeOfDay } from '@shared/common/time/write';
import { dayOf, instantOf } from '@shared/formats/write/dates/days';
import type { DatedSortie } from '@shared/plan/calendar';
import type { DatedPlan } from './days';

/** 08:00–09:42, with +1 if it is back on the next day. */
export function sortieTimes(dated: DatedPlan, { leaves, returns }: DatedSortie): string {
  const times = [leaves, returns].map((seconds) => formatTimeOfDay(instantOf(dated, seconds), dated.zone));
  const nights = dayOf(dated, returns) - dayOf(dated, leaves);
  return `${times.join('–')}${nights > 0 ? ` +${nights}` : ''}`;
}

/** The base calls at its ends are not counted. */
export function sortieCalls({ stops }: DatedSortie): string {
  return formatCount(stops.length - 2, 'call');
}
