import { SECONDS_PER } from '../common/format';
import type { Hours } from './schema';

const { day: DAY, week: WEEK } = SECONDS_PER;
/** Seconds by which a sortie may overrun through rounding. */
const ROUNDING = 5e-4;
/** 5 January 1970, in seconds. */
const A_MONDAY = 4 * DAY;
/** An instant that can stand for a plan's own time 0, in milliseconds since 1970. */
export const PLAN_START = 1000 * A_MONDAY;

/** One day's working hours. */
export interface Shift {
  opens: number;
  closes: number;
}

/** Seconds in one shift. Hours that end when they begin last all day. */
export function shiftSeconds({ from, to }: Pick<Hours, 'from' | 'to'>): number {
  return (to - from + DAY) % DAY || DAY;
}

/** The shifts of some working hours, in seconds from a time 0. */
export class Shifts {
  readonly seconds: number;
  /** After how long they repeat: a day, or a week. Every period is a whole number of these. */
  readonly cycle: number;
  /** How far into a cycle time 0 is. */
  readonly phase: number;

  /** `start` is time 0, in milliseconds since 1970. Without it, time 0 is a plan's own: 00:00 UTC on a Monday. */
  constructor(
    readonly hours: Hours,
    start?: number,
  ) {
    this.seconds = shiftSeconds(hours);
    this.cycle = hours.days ? WEEK : DAY;
    this.phase = start === undefined ? 0 : (start / 1000 + WEEK - A_MONDAY) % this.cycle;
  }

  /** The fraction of all time that is working time. */
  get workingShare(): number {
    return (this.opening(0, this.cycle).length * this.seconds) / this.cycle;
  }

  /** The night, or the weekend. */
  get longestTimeOff(): number {
    return Math.max(...this.opening(0, this.cycle).map(({ closes }) => this.from(closes).opens - closes));
  }

  /** The shift that is under way at a time, or else the next. */
  from(time: number): Shift {
    const { hours, seconds, phase } = this;
    let day = Math.floor((time + phase + ROUNDING - hours.from - seconds) / DAY) + 1;
    while (hours.days && !hours.days.includes((((day % 7) + 7) % 7) + 1)) day++;
    const opens = day * DAY + hours.from - phase;
    return { opens, closes: opens + seconds };
  }

  /** The shifts that open from one time until just before another. */
  opening(from: number, to: number): Shift[] {
    const shifts: Shift[] = [];
    for (let shift = this.from(from); shift.opens < to; shift = this.from(shift.closes))
      if (shift.opens >= from) shifts.push(shift);
    return shifts;
  }

  /** The latest moment from which so many seconds of working time pass by `time`. */
  workedBefore(time: number, seconds: number): number {
    const perCycle = this.workingShare * this.cycle;
    const cycles = Math.max(0, Math.ceil(seconds / perCycle) - 1);
    const end = time - cycles * this.cycle;
    let left = seconds - cycles * perCycle;
    for (const { opens, closes } of this.opening(end - 2 * this.cycle, end).reverse()) {
      const last = Math.min(end, closes);
      if (left <= last - opens) return last - left;
      left -= last - opens;
    }
    return end - this.cycle;
  }

  /** Whether a sortie lies within one shift. */
  holds(leaves: number, returns: number): boolean {
    const { opens, closes } = this.from(returns - 2 * ROUNDING);
    return leaves >= opens - ROUNDING && returns <= closes + ROUNDING;
  }

  /** The first moment, from `time` on, at which a sortie of that length can leave. Infinity if no shift holds it. */
  departureFor(time: number, seconds: number): number {
    if (seconds > this.seconds + ROUNDING) return Infinity;
    const shift = this.from(time);
    const leaves = Math.max(time, shift.opens);
    return leaves + seconds <= shift.closes + ROUNDING ? leaves : this.from(shift.closes).opens;
  }
}
