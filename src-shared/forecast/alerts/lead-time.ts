import { formatDuration } from '../../common/format';
import type { Forecast } from '../forecast';

/** A time ahead, in whole minutes once it is more than one. */
export function formatLead(seconds: number): string {
  if (Math.round(seconds / 60) === 24 * 60) return '24 h';
  return formatDuration(seconds < 60 ? Math.ceil(seconds) : Math.round(seconds / 60) * 60);
}

/** The time from one moment to another as the clock's minutes give it, so that it adds up with the times shown. */
export function formatCountdown({ start }: Pick<Forecast, 'start'>, from: number, to: number): string {
  const minuteOf = (time: number): number => Math.floor((start + Math.round(1000 * time)) / 60_000);
  return formatLead(to - from < 60 ? to - from : 60 * (minuteOf(to) - minuteOf(from)));
}
