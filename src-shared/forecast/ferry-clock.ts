import { countUpTo } from '../common/sorted';

/** A stretch of a ferry's timetable in which it is at work. Real time is timetable time plus `lateBy`. */
export interface Spell {
  from: number;
  to: number;
  lateBy: number;
}

export interface Span {
  from: number;
  to: number;
}

/** A delay, in real time. The timetable stands still at `held`, and runs `lateBy` seconds late afterwards. */
interface Pause extends Span {
  held: number;
  /** On a gain, which takes no real time: the later timetable time that it goes on from. */
  resumes?: number;
  lateBy: number;
}

/** Maps real time to the time in one ferry's timetable, which stands still during each delay, and jumps at a gain. */
export class FerryClock {
  private readonly pauses: Pause[] = [];
  /** The pauses' `from` and `held`, to search in. */
  private readonly froms: number[] = [];
  private readonly helds: number[] = [];

  /** Delays come in order of time. One that begins during another lengthens it. */
  delay(at: number, seconds: number): void {
    const last = this.pauses.at(-1);
    if (last && at <= last.to) {
      last.to += seconds;
      last.lateBy += seconds;
    } else if (seconds > 0) {
      const lateBy = last?.lateBy ?? 0;
      this.add({ from: at, to: at + seconds, held: at - lateBy, lateBy: lateBy + seconds });
    }
  }

  /** Cuts a stay short at a real time after every delay, so that the timetable is only `lateBy` seconds late. */
  gain(at: number, lateBy: number): void {
    this.add({ from: at, to: at, held: this.timetableTime(at), resumes: at - lateBy, lateBy });
  }

  forgetGainsFrom(time: number): void {
    while (this.pauses.at(-1)?.resumes !== undefined && this.froms[this.froms.length - 1] >= time)
      for (const list of [this.pauses, this.froms, this.helds]) list.pop();
  }

  timetableTime(time: number): number {
    const pause = this.lastPause(time);
    if (!pause) return time;
    return time < pause.to ? pause.held : Math.max(pause.held, time - pause.lateBy);
  }

  /** When something that begins at a timetable time really begins. */
  realStart(timetableTime: number): number {
    return this.realAfter(countUpTo(this.helds, timetableTime), timetableTime);
  }

  /** When something that ends at a timetable time really ends: a delay from that very moment does not hold it. */
  realEnd(timetableTime: number): number {
    const count = countUpTo(this.helds, timetableTime);
    return this.realAfter(count > 0 && this.helds[count - 1] === timetableTime ? count - 1 : count, timetableTime);
  }

  /** Seconds of delay reported up to a moment, and not made up by then. */
  lateness(time: number): number {
    return this.lastPause(time)?.lateBy ?? 0;
  }

  /** The first moment from `time` on at which no delay holds the ferry. */
  freeAt(time: number): number {
    return Math.max(time, this.lastPause(time)?.to ?? time);
  }

  /** What is left of some rising spans of real time once the delays are taken out. */
  spells(spans: readonly Span[]): Spell[] {
    const spells: Spell[] = [];
    for (const span of spans) {
      const end = this.timetableTime(span.to);
      let from = this.timetableTime(span.from);
      for (let passed = countUpTo(this.helds, from); from < end; passed++) {
        const to = passed < this.pauses.length ? Math.min(end, this.pauses[passed].held) : end;
        spells.push({ from, to, lateBy: this.latenessAfter(passed) });
        from = Math.max(to, this.pauses.at(passed)?.resumes ?? to);
      }
    }
    return spells;
  }

  private add(pause: Pause): void {
    this.pauses.push(pause);
    this.froms.push(pause.from);
    this.helds.push(pause.held);
  }

  /** All that a gain jumps over happens at its one instant. */
  private realAfter(pauseCount: number, timetableTime: number): number {
    const resumes = pauseCount > 0 ? this.pauses[pauseCount - 1].resumes : undefined;
    return Math.max(timetableTime, resumes ?? timetableTime) + this.latenessAfter(pauseCount);
  }

  private latenessAfter(pauseCount: number): number {
    return pauseCount > 0 ? this.pauses[pauseCount - 1].lateBy : 0;
  }

  private lastPause(time: number): Pause | undefined {
    const count = countUpTo(this.froms, time);
    return count > 0 ? this.pauses[count - 1] : undefined;
  }
}

/** What is left of a ferry's spells of work once some spans of its timetable are taken out. */
export function spellsWithout(spells: Spell[], spans: readonly Span[]): Spell[] {
  let left = spells;
  for (const idle of spans) {
    left = left.flatMap((spell) => {
      if (spell.to <= idle.from || spell.from >= idle.to) return [spell];
      const pieces = [
        { ...spell, to: idle.from },
        { ...spell, from: idle.to },
      ];
      return pieces.filter(({ from, to }) => from < to);
    });
  }
  return left;
}
