import { formatOffset, type TimeZone } from './zones';

export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** The last instant with a four-digit year, less a day for any zone. */
const LATEST = Date.UTC(9999, 11, 30);

/** As in 2027-03-01T14:08:05.000Z, but on the zone's clocks. */
function wallText(instant: number, zone: TimeZone): string {
  const shown = Math.min(instant, LATEST);
  return new Date(shown + zone.offsetAt(shown)).toISOString();
}

/** 1 Mar, with the year if it is not that of `today`. */
export function formatDay(instant: number, zone: TimeZone, today: number): string {
  const [year, month, day] = wallText(instant, zone).slice(0, 10).split('-').map(Number);
  return `${day} ${MONTHS[month - 1]}${wallText(today, zone).startsWith(String(year)) ? '' : ` ${year}`}`;
}

/** 14:08 */
export function formatTimeOfDay(instant: number, zone: TimeZone): string {
  return wallText(instant, zone).slice(11, 16);
}

/** 14:08 on the day of `today`, and otherwise 14:08 on 1 Mar. */
export function formatClock(instant: number, zone: TimeZone, today: number): string {
  const day = formatDay(instant, zone, today);
  return `${formatTimeOfDay(instant, zone)}${day === formatDay(today, zone, today) ? '' : ` on ${day}`}`;
}

/** 2027-03-01 14:08:05, with its offset in the hour that comes twice. `readTime` reads it back. */
export function formatDateTime(instant: number, zone: TimeZone): string {
  const offset = zone.offsetAt(instant);
  const text = wallText(instant, zone).slice(0, 19).replace('T', ' ').replace(/:00$/, '');
  return zone.instantsOf(instant + offset).length > 1 ? `${text} ${formatOffset(offset)}` : text;
}
