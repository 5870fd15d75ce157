import type { TimeZone } from './zones';

const DAY = 86_400_000;

/** The date on a zone's clocks at an instant, in days since 1 January 1970. */
export function dayAt(instant: number, zone: TimeZone): number {
  return Math.floor((instant + zone.offsetAt(instant)) / DAY);
}

/** When clocks first show a wall time. For one that they skip, as long after the change as it would have been. */
export function firstInstantOf(wallTime: number, zone: TimeZone): number {
  return zone.instantsOf(wallTime).at(0) ?? wallTime - zone.offsetAt(wallTime - DAY);
}

/** The instant at which a day begins. */
export function startOfDay(day: number, zone: TimeZone): number {
  return firstInstantOf(day * DAY, zone);
}

/** Monday is 1. */
export function weekdayOf(day: number): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export function mondayOf(day: number): number {
  return day + 1 - weekdayOf(day);
}
