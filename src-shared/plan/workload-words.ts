import { formatCount, formatDuration, formatShort, SECONDS_PER } from '../common/format';
import type { Mission } from '../mission/schema';
import { Shifts } from '../mission/shifts';
import { sortiesBetween, type Workload } from './calendar';
import type { Route } from './schema';

const { day: DAY, week: WEEK } = SECONDS_PER;

/** Working time, which is never counted in days: 9 min, 2.5 h, 41 h. */
export function formatWorkingTime(seconds: number): string {
  const { minute, hour } = SECONDS_PER;
  if (seconds < minute) return formatDuration(seconds);
  if (seconds < hour - minute / 2) return `${Math.round(seconds / minute)} min`;
  return `${formatShort(Math.round((10 * seconds) / hour) / 10)} h`;
}

/** To a tenth while that tells: 1.5 sorties, 12 sorties. */
function roughCount(count: number, singular: string): string {
  const rounded = count < 9.95 ? Math.round(10 * count) / 10 : Math.round(count);
  return `${formatShort(rounded)} ${singular}${rounded === 1 ? '' : 's'}`;
}

/** Such as "12 sorties" and "a week". Under one a week, it is "1 sortie" and "every 9 days". */
export function describeFrequency(
  { sortiesAWeek }: Workload,
  routes: readonly Pick<Route, 'period'>[] = [],
): [count: string, per: string] {
  if (sortiesAWeek === 0) return ['No sorties', ''];
  const weeksDiffer = routes.some(({ period }) => !Number.isInteger(WEEK / period));
  if (sortiesAWeek >= 0.95) return [roughCount(sortiesAWeek, 'sortie'), weeksDiffer ? 'a week, on average' : 'a week'];
  const days = 7 / sortiesAWeek;
  return ['1 sortie', `every ${days < 27.5 ? roughCount(days, 'day') : roughCount(days / 7, 'week')}, on average`];
}

export function describeTimeAway({ sortiesAWeek, secondsAWeek }: Workload): string {
  const weekly = `${formatWorkingTime(secondsAWeek)} a week`;
  if (sortiesAWeek === 0 || sortiesAWeek >= 0.95) return `${weekly} away from the base.`;
  return `${formatWorkingTime(secondsAWeek / sortiesAWeek)} a sortie, or ${weekly}.`;
}

function describeRepeat(period: number): string {
  const days = period / DAY;
  const isWhole = Math.abs(days - Math.round(days)) < 1e-6;
  if (isWhole && Math.round(days) % 7 === 0)
    return period < 1.5 * WEEK ? 'a week' : `every ${formatCount(Math.round(days / 7), 'week')}`;
  if (isWhole && Math.round(days) === 1) return 'a day';
  return `every ${days < 2 && !isWhole ? formatWorkingTime(period) : roughCount(days, 'day')}`;
}

/** What one ferry does before its route repeats: 8 sorties on 2 days every 3 weeks. */
export function describeRoute(mission: Mission, route: Route): string {
  const { period, offsets, stops } = route;
  // From a lap that has another before it, and from a moment at which no sortie leaves.
  const from = offsets[0] + stops[0].arrive + period - 0.01;
  const sorties = sortiesBetween(mission, { routes: [{ ...route, offsets: [offsets[0]] }] }, from, from + period);
  const shifts = mission.fleet.hours && new Shifts(mission.fleet.hours);
  // A lap can end in the same shift of its cycle as it began in.
  const days = new Set(
    sorties.map(({ leaves }) => shifts && Math.round(shifts.from(leaves).opens) % Math.round(period)),
  ).size;
  const spread = days > 1 ? ` on ${formatCount(days, 'day')}` : '';
  return `${formatCount(sorties.length, 'sortie')}${spread} ${describeRepeat(period)}`;
}
