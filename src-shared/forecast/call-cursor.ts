import { countWhile } from '../common/sorted';
import type { FerryRoute } from './ferry-stage';
import type { IndexedStop } from './indexed-route';

const NEARBY_SPELLS = 8;

/**
 * Steps through the transfers that a ferry makes at some stops of a route. A call that a delay or an outage cuts comes
 * in pieces. A piece's length is kept apart from its start, since a dwell can be shorter than the clock's rounding.
 */
export class CallCursor {
  /** The real time at which the pending piece starts; Infinity when there is none. */
  start = 0;
  /** What `start` was before any cut. */
  began = 0;
  seconds = 0;
  place = 0;
  lap = 0;
  /** Which of this cursor's stops is pending. */
  position = 0;
  /** Seconds of that call that have passed. */
  private done = 0;
  private spell = 0;
  private readonly stops: IndexedStop[];
  private readonly cancelled: FerryRoute['cancelled'] | undefined;

  constructor(
    readonly ferryRoute: FerryRoute,
    stopIndexes: readonly number[],
  ) {
    this.stops = stopIndexes.map((index) => ferryRoute.route.stops[index]);
    this.cancelled =
      ferryRoute.cancelled.length > 0 ? stopIndexes.map((index) => ferryRoute.cancelled[index]) : undefined;
    this.settle();
  }

  /** Moves past the pending piece. */
  finish(): void {
    const { origin, route, spells } = this.ferryRoute;
    const { start, dwell } = this.stops[this.position];
    if (origin + this.lap * route.period + start + dwell <= spells[this.spell].to) this.nextCall();
    else {
      this.done += this.seconds;
      this.spell++;
    }
    this.settle();
  }

  /** Moves past the part of the pending piece that lies before `time`. */
  cutAt(time: number): void {
    const seconds = Math.min(time - this.start, this.seconds);
    this.done += seconds;
    this.seconds -= seconds;
    this.start = time;
  }

  skipLaps(laps: number): void {
    this.lap += laps;
    this.settle();
    this.began = this.start - this.done;
  }

  save(state: number[]): void {
    state.push(this.start, this.began, this.seconds, this.place, this.lap, this.position, this.done, this.spell);
  }

  restore(next: () => number): void {
    this.start = next();
    this.began = next();
    this.seconds = next();
    this.place = next() | 0;
    this.lap = next();
    this.position = next() | 0;
    this.done = next();
    this.spell = next() | 0;
  }

  private nextCall(): void {
    this.done = 0;
    if (++this.position < this.stops.length) return;
    this.position = 0;
    this.lap++;
  }

  /** Finds the first piece, from the present call on, that falls in a spell. */
  private settle(): void {
    const { spells, origin, laps, route } = this.ferryRoute;
    while (this.lap < laps && this.spell < spells.length) {
      const { start, dwell, place } = this.stops[this.position];
      const { from, to, lateBy } = spells[this.spell];
      const begins = origin + this.lap * route.period + start;
      if (begins + this.done >= to) {
        this.findSpell(begins + this.done);
      } else if (begins < from && begins + dwell <= from) {
        this.lap += Math.max(0, Math.floor((from - begins) / route.period) - 2);
        this.nextCall();
      } else if (this.cancelled?.[this.position]?.has(this.lap)) {
        this.nextCall();
      } else {
        if (begins + this.done < from) this.done = from - begins;
        this.place = place;
        this.start = this.began = begins + this.done + lateBy;
        this.seconds = begins + dwell <= to ? Math.max(0, dwell - this.done) : to - (begins + this.done);
        return;
      }
    }
    this.start = Infinity;
  }

  private findSpell(timetableTime: number): void {
    const { spells } = this.ferryRoute;
    // It is nearly always one of the next few.
    for (const last = Math.min(spells.length, this.spell + NEARBY_SPELLS); ++this.spell < last;)
      if (spells[this.spell].to > timetableTime) return;
    this.spell = countWhile(spells, ({ to }) => to <= timetableTime);
  }
}
