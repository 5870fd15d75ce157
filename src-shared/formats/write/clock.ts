import { SECONDS_PER } from '../../common/format';

/** Spells a moment of the timetable, given in seconds from time 0. */
export interface Clock {
  /** 06:30:00, or +1:05:00 when time 0 has no date. */
  time(seconds: number): string;
  /** Mon 1 Mar 2027, UTC. Empty when time 0 has no date. */
  day(seconds: number): string;
}

/** 1:05:00 or 3 d 1:05:00, to the nearest second. */
export function hoursMinutesSeconds(seconds: number): string {
  const whole = Math.round(seconds);
  const pad = (count: number): string => String(count % 60).padStart(2, '0');
  const [days, hours] = [Math.floor(whole / SECONDS_PER.day), Math.floor(whole / SECONDS_PER.hour) % 24];
  return `${days > 0 ? `${days} d ` : ''}${hours}:${pad(Math.floor(whole / 60))}:${pad(whole)}`;
}

export function clockOf(start: number | undefined, timeZone = 'UTC'): Clock {
  if (start === undefined) {
    return { time: (seconds) => (seconds < -0.5 ? '−' : '+') + hoursMinutesSeconds(Math.abs(seconds)), day: () => '' };
  }
  const speller = (parts: Intl.DateTimeFormatOptions): Clock['time'] => {
    const { format } = new Intl.DateTimeFormat('en-GB', { timeZone, ...parts });
    return (seconds) => format(Math.round(start / 1000 + seconds) * 1000);
  };
  return {
    time: speller({ hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' }),
    // The zone's name changes with daylight saving, which tells a repeated hour from the first.
    day: speller({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', timeZoneName: 'short' }),
  };
}
