import { formatDuration, SECONDS_PER } from '@shared/common/format';

/** How the charts and the timetable spell a forecast's seconds. */
export interface TimeStyle {
  /** For the cursor. */
  moment(seconds: number): string;
  /** To the second, for a timetable. */
  exact(seconds: number): string;
  /** For an axis whose ticks are `step` apart. */
  tick(seconds: number, step: number): string;
  /** Seconds since the last midnight, or since the start: ticks fall where this is round. */
  phase(seconds: number): number;
}

const { minute, hour, day } = SECONDS_PER;
const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

export const ELAPSED: TimeStyle = {
  moment: (seconds) => `+${formatDuration(seconds)}`,
  exact(seconds) {
    const whole = Math.round(seconds);
    const days = whole >= day ? `${Math.floor(whole / day)} d ` : '';
    return `+${days}${twoDigits((whole % day) / hour)}:${twoDigits((whole % hour) / minute)}:${twoDigits(whole % minute)}`;
  },
  tick(seconds, step) {
    if (seconds === 0) return '0';
    // A duration has two units, which may be too few to tell neighbouring ticks apart.
    const finest = seconds >= day ? hour : seconds >= hour ? minute : 0;
    return step < finest ? this.exact(seconds) : this.moment(seconds);
  },
  phase: (seconds) => seconds,
};

/** Clock times, for a forecast whose time 0 is `start`, in milliseconds since 1970. Past a week, a weekday is not enough. */
export function wallClock(start: number, timeZone: string, byDate = false): TimeStyle {
  const format = (options: Intl.DateTimeFormatOptions): ((seconds: number) => string) => {
    const formatter = new Intl.DateTimeFormat('en-GB', { timeZone, hourCycle: 'h23', ...options });
    return (seconds) => formatter.format(start + Math.round(seconds * 1000));
  };
  const toMinute = format({ hour: '2-digit', minute: '2-digit' });
  const toSecond = format({ hour: '2-digit', minute: '2-digit', second: '2-digit' });
  const weekday = format({ weekday: 'short' });
  const date = format({ day: 'numeric', month: 'short' });
  const dayOf = byDate ? date : weekday;
  const phase = (seconds: number): number => {
    const wholeSeconds = toSecond(seconds)
      .split(':')
      .reduce((sum, part) => sum * 60 + Number(part), 0);
    return wholeSeconds + ((start + Math.round(seconds * 1000)) % 1000) / 1000;
  };
  return {
    moment: (seconds) => `${dayOf(seconds)} ${toMinute(seconds)}`,
    exact: (seconds) => `${dayOf(seconds)} ${toSecond(seconds)}`,
    tick: (seconds, step) => (step >= day || phase(seconds) < 1 ? date : step < minute ? toSecond : toMinute)(seconds),
    phase,
  };
}
