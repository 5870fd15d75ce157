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
  lateBy: number;
}

/** Maps real time to the time in one ferry's timetable, which stands still during each delay. */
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
      this.pauses.push({ from: at, to: at + seconds, held: at - lateBy, lateBy: lateBy + seconds });
      this.froms.push(at);
      this.helds.push(at - lateBy);
    }
  }

  timetableTime(time: number): number {
    const pause = this.lastPause(time);
    if (!pause) return time;
    return time < pause.to ? pause.held : Math.max(pause.held, time - pause.lateBy);
  }

  /** When something that begins at a timetable time really begins. */
  realStart(timetableTime: number): number {
    return timetableTime + this.latenessAfter(countUpTo(this.helds, timetableTime));
  }

  /** When something that ends at a timetable time really ends: a delay from that very moment does not hold it. */
  realEnd(timetableTime: number): number {
    const count = countUpTo(this.helds, timetableTime);
    return timetableTime + this.latenessAfter(count > 0 && this.helds[count - 1] === timetableTime ? count - 1 : count);
  }

  /** Seconds of delay reported up to a moment. */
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
        from = to;
      }
    }
    return spells;
  }

  private latenessAfter(pauseCount: number): number {
    return pauseCount > 0 ? this.pauses[pauseCount - 1].lateBy : 0;
  }

  private lastPause(time: number): Pause | undefined {
    const count = countUpTo(this.froms, time);
    return count > 0 ? this.pauses[count - 1] : undefined;
  }
}
