import type { Fleet, Site } from '../mission/schema';
import { drainRate } from '../mission/traffic';
import { DailyProfile } from './profile';

/** A buffer that passes its capacity by less than this fraction has only met it: the rest is rounding. */
const ROUNDING = 1e-9;

/** Stands in for a site while the mission lacks it: its buffer neither fills nor overflows. */
const ABSENT: Site = { id: '', lat: 0, lon: 0, rate: 0 };

/** What a ferry has aboard. */
export interface Cargo {
  aboard: number;
  storage: number;
}

/** One site's buffer, moved on through time in closed form. */
export class SiteBuffer {
  time = 0;
  level = 0;
  rate = 0;
  /** How many `site-down` events are in force. */
  outages = 0;
  produced = 0;
  collected = 0;
  lost = 0;
  /** Bytes that readings added, less those they took away. */
  corrected = 0;

  /** Since `watch` was last called: the extremes, the first loss, and the first time above `mark`. */
  high = 0;
  low = 0;
  overflowAt = Infinity;
  markedAt = Infinity;
  mark = Infinity;
  private threshold = Infinity;
  /** Told of every corner in the level's graph. */
  onCorner: ((time: number, level: number) => void) | undefined = undefined;

  capacity = Infinity;
  profile: DailyProfile | undefined = undefined;
  private site = ABSENT;
  private drain = 0;

  /** `place` is its index in the roster. */
  constructor(
    readonly place: number,
    site: Site | undefined,
    private fleet: Fleet,
    private readonly start: number,
  ) {
    this.describe(site, fleet);
    this.level = Math.min(site?.level ?? 0, this.capacity);
    this.setRate(site?.rate ?? 0);
  }

  /** Says what the site and the fleet are like. Its level and its rate stay as they are. */
  describe(site: Site | undefined, fleet: Fleet): void {
    this.site = site ?? ABSENT;
    this.fleet = fleet;
    this.capacity = this.site.capacity ?? Infinity;
    this.profile = DailyProfile.of(this.site.profile, this.start);
    this.setMark();
    this.setRate(site ? this.rate : 0);
  }

  /** After a change of capacity: loses what it can no longer hold. */
  fitCapacity(): void {
    if (this.level > this.mark) this.markedAt = Math.min(this.markedAt, this.time);
    if (this.level <= this.capacity) return;
    this.lost += this.level - this.capacity;
    this.overflowAt = Math.min(this.overflowAt, this.time);
    this.moveTo(this.capacity);
  }

  /** Half duplex shares the link by the rate in force. A site that stops producing keeps its planned share. */
  setRate(rate: number): void {
    this.rate = rate;
    this.drain = drainRate(rate === this.site.rate || rate === 0 ? this.site : { ...this.site, rate }, this.fleet);
  }

  /** `threshold` is the share of its capacity at which to put the mark. */
  watch(threshold: number): void {
    this.high = this.low = this.level;
    this.threshold = threshold;
    this.setMark();
    this.overflowAt = Infinity;
    this.markedAt = this.level > this.mark ? this.time : Infinity;
  }

  read(level: number): void {
    const held = Math.min(level, this.capacity);
    this.corrected += held - this.level;
    if (held > this.mark) this.markedAt = Math.min(this.markedAt, this.time);
    this.moveTo(held);
  }

  /** Removes up to so many bytes at once, and returns how many there were. */
  take(bytes: number): number {
    const taken = Math.min(bytes, this.level);
    this.collected += taken;
    this.moveTo(this.level - taken);
    return taken;
  }

  /** Produces, with no ferry there, until `time`. */
  fillUntil(time: number): void {
    const { profile } = this;
    if (time <= this.time) return;
    if (!profile) return this.rise(this.rate, time - this.time, time);
    const bytes = this.rate * profile.weightedSeconds(this.time, time);
    if (!this.onCorner) {
      this.produced += bytes;
      return this.gain(bytes, this.rate, time, profile);
    }
    for (let slice = profile.sliceAt(this.time); this.time < time; slice++) {
      const end = Math.min(time, profile.endOf(slice));
      this.rise(this.rate * profile.weightOf(slice), end - this.time, end);
    }
  }

  /** A call. It waits for a ferry that is there already, and ends early if the ferry fills. */
  transfer(start: number, seconds: number, cargo: Cargo): void {
    if (this.outages > 0 || cargo.aboard >= cargo.storage) return;
    const gap = start - this.time;
    const rounding = 4 * Number.EPSILON * start;
    if (gap > rounding) this.fillUntil(start);
    let left = gap < -rounding ? seconds + gap : seconds;
    if (left < 0) return;
    const { profile } = this;
    if (!profile) return this.flow(this.rate, left, cargo);
    for (let slice = profile.sliceAt(this.time); ; slice++) {
      const piece = Math.min(left, Math.max(0, profile.endOf(slice) - this.time));
      this.flow(this.rate * profile.weightOf(slice), piece, cargo);
      left -= piece;
      if (left <= 0 || cargo.aboard >= cargo.storage) return;
    }
  }

  save(state: number[]): void {
    state.push(
      this.time,
      this.level,
      this.rate,
      this.outages,
      this.produced,
      this.collected,
      this.lost,
      this.corrected,
    );
  }

  restore(next: () => number): void {
    this.time = next();
    this.level = next();
    this.setRate(next());
    this.outages = next() | 0;
    this.produced = next();
    this.collected = next();
    this.lost = next();
    this.corrected = next();
  }

  private setMark(): void {
    this.mark = this.threshold < 1 ? this.capacity * this.threshold : Infinity;
  }

  /** Part of a call, in which the site produces at a constant rate. */
  private flow(rate: number, seconds: number, cargo: Cargo): void {
    const { drain } = this;
    let room = cargo.storage - cargo.aboard;
    let left = seconds;
    let taken: number;
    if (drain === Infinity) taken = this.take(room);
    else {
      const untilEmpty = drain > rate ? this.level / (drain - rate) : Infinity;
      const untilFull = room / drain;
      const busy = Math.min(seconds, untilEmpty, untilFull);
      taken = busy === untilFull ? room : drain * busy;
      left -= busy;
      this.produced += rate * busy;
      this.collected += taken;
      if (rate > drain) this.gain((rate - drain) * busy, rate - drain, this.time + busy, undefined);
      else {
        this.time += busy;
        this.moveTo(busy === untilEmpty ? 0 : Math.max(0, this.level - (drain - rate) * busy));
      }
    }
    room -= taken;
    if (left > 0 && room > 0) {
      // The buffer is empty, and the ferry takes bytes as they are produced.
      const passed = Math.min(rate * left, room);
      this.time += passed === room ? room / rate : left;
      this.produced += passed;
      this.collected += passed;
      taken += passed;
      room -= passed;
      this.onCorner?.(this.time, this.level);
    }
    cargo.aboard = room > 0 ? cargo.aboard + taken : cargo.storage;
  }

  private rise(rate: number, seconds: number, end: number): void {
    this.produced += rate * seconds;
    this.gain(rate * seconds, rate, end, undefined);
  }

  /** Adds bytes that arrive from now until `end`, at `rate` as shaped by `profile`. */
  private gain(bytes: number, rate: number, end: number, profile: DailyProfile | undefined): void {
    const { capacity, level } = this;
    const reached = level + bytes;
    if (reached > this.mark && this.markedAt === Infinity) this.markedAt = this.timeToReach(this.mark, rate, profile);
    if (reached > capacity && (level === capacity || reached > capacity * (1 + ROUNDING))) {
      this.lost += reached - capacity;
      if (this.overflowAt === Infinity) this.overflowAt = this.timeToReach(capacity, rate, profile);
      this.onCorner?.(Math.min(end, this.timeToReach(capacity, rate, profile)), capacity);
    }
    this.time = end;
    this.moveTo(Math.min(reached, capacity));
  }

  private timeToReach(level: number, rate: number, profile: DailyProfile | undefined): number {
    const seconds = Math.max(0, level - this.level) / rate;
    return profile ? Math.max(this.time, profile.timeAfter(this.time, seconds)) : this.time + seconds;
  }

  private moveTo(level: number): void {
    this.level = level;
    if (level > this.high) this.high = level;
    if (level < this.low) this.low = level;
    this.onCorner?.(this.time, level);
  }
}
