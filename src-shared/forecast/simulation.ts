import { firstAfter } from '../common/sorted';
import type { Cargo, SiteBuffer } from './buffer';
import type { CallCursor } from './call-cursor';
import type { Era } from './roster';
import type { PlaceEntry } from './timetable';

/** An event at one place. `site-up` is the end of a `site-down`, and `revise` begins the next era at every place. */
interface PlaceEvent {
  at: number;
  place: number;
  event:
    PlaceEntry['event'] | { type: 'site-up' } | { type: 'revise'; levels: ReadonlyMap<number | undefined, number> };
}

export interface SimulationParts {
  /** The buffers that it moves on. */
  buffers: SiteBuffer[];
  /** Every site's buffer by place; the base has none. */
  bufferAt: readonly (SiteBuffer | undefined)[];
  eras: readonly Era[];
  cursors: CallCursor[];
  events: PlaceEvent[];
  /** Rising times at which a planned call is cancelled. */
  gaps: number[];
  /** By ferry number. Empty where there is never a base, and so nothing to count. */
  cargoes: Map<number, Cargo>;
}

/** Takes sites that depend on each other through their calls and events, in order of time. */
export class Simulation {
  /** Everything before this moment has happened. */
  time = 0;
  /** Calls and events handled, ever: a measure of work. */
  steps = 0;
  /** Told of each call just before it is made. */
  onCall: ((cursor: CallCursor) => void) | undefined = undefined;
  /** Told of each ferry whose calls are jumped over, and of the seconds that they take. */
  onSkip: ((ferry: number, seconds: number) => void) | undefined = undefined;
  readonly buffers: SiteBuffer[];
  readonly cursors: CallCursor[];
  readonly cargoes: Cargo[];
  readonly hasProfiles: boolean;
  /** The cursors as a heap, earliest first. */
  private readonly queue: CallCursor[];
  private readonly cargoOf: (Cargo | undefined)[] = [];
  private readonly bottomless: Cargo = { aboard: 0, storage: Infinity };
  private nextEvent = 0;
  private era = 0;

  constructor(private readonly parts: SimulationParts) {
    this.buffers = parts.buffers;
    this.cursors = parts.cursors;
    this.cargoes = [...parts.cargoes.values()];
    this.describeCargoes();
    this.hasProfiles = parts.buffers.some(({ place }) => parts.eras.some(({ sites }) => sites[place]?.profile));
    this.queue = [...parts.cursors];
    this.reorder();
  }

  /** The cursor whose call comes next. */
  get upcoming(): CallCursor | undefined {
    return this.queue.length > 0 && this.queue[0].start < Infinity ? this.queue[0] : undefined;
  }

  /** Handles all that begins before `limit`, events before calls. No buffer moves past `latest`. */
  stepTo(limit: number, latest = limit): void {
    const { events } = this.parts;
    for (; this.nextEvent < events.length && events[this.nextEvent].at < limit; this.nextEvent++) {
      const event = events[this.nextEvent];
      this.makeCalls(event.at, event.at);
      this.apply(event);
    }
    this.makeCalls(limit, latest);
    this.time = limit;
  }

  /** Buffers move only when something happens to them. This brings them all up to a moment. */
  fillUntil(time: number): void {
    for (const buffer of this.buffers) buffer.fillUntil(time);
  }

  /** The next event or change of timetable. Until then every lap is like the last. */
  nextChange(): number {
    const { events, gaps } = this.parts;
    let next = Math.min(events.at(this.nextEvent)?.at ?? Infinity, firstAfter(gaps, this.time));
    for (const { ferryRoute } of this.cursors) next = Math.min(next, firstAfter(ferryRoute.changes, this.time));
    return next;
  }

  /** The next moment at which a profile changes a rate. */
  nextSlice(): number {
    let next = Infinity;
    for (const { profile } of this.buffers)
      if (profile) next = Math.min(next, profile.endOf(profile.sliceAt(this.time)));
    return next;
  }

  /** Call this after moving cursors. */
  reorder(): void {
    for (let index = (this.queue.length >> 1) - 1; index >= 0; index--) this.sink(index);
  }

  save(): number[] {
    const state = [this.time, this.nextEvent, this.era];
    for (const buffer of this.buffers) buffer.save(state);
    for (const cursor of this.cursors) cursor.save(state);
    for (const cargo of this.cargoes) state.push(cargo.aboard);
    return state;
  }

  restore(state: readonly number[]): void {
    let index = 0;
    const next = (): number => state[index++];
    this.time = next();
    this.nextEvent = next() | 0;
    this.enterEra(next() | 0);
    for (const buffer of this.buffers) buffer.restore(next);
    for (const cursor of this.cursors) cursor.restore(next);
    for (const cargo of this.cargoes) cargo.aboard = next();
    this.reorder();
  }

  private makeCalls(limit: number, latest: number): void {
    const { queue } = this;
    const { bufferAt } = this.parts;
    let cut = 0;
    while (queue.length > 0 && queue[0].start < limit) {
      const cursor = queue[0];
      const { start, seconds, place } = cursor;
      const cargo = this.cargoOf[cursor.ferryRoute.ferry] ?? this.bottomless;
      const whole = start + seconds <= latest;
      this.onCall?.(cursor);
      const buffer = bufferAt[place];
      if (buffer) buffer.transfer(start, whole ? seconds : Math.max(0, latest - start), cargo);
      else cargo.aboard = 0;
      if (whole) cursor.finish();
      else {
        cursor.cutAt(latest);
        // It must not come up again in this loop.
        cursor.start = limit;
        cut++;
      }
      if (queue.length > 1) this.sink(0);
      this.steps++;
    }
    if (cut === 0 || limit === latest) return;
    for (const cursor of queue) if (cursor.start === limit && cursor.began < limit) cursor.start = latest;
    this.reorder();
  }

  private apply({ at, place, event }: PlaceEvent): void {
    this.steps++;
    if (event.type === 'revise') return this.revise(at, event.levels);
    const buffer = this.parts.bufferAt[place];
    buffer?.fillUntil(at);
    const { type } = event;
    if (type === 'call') {
      const cargo = this.cargoOf[event.ferry] ?? this.bottomless;
      cargo.aboard = buffer ? cargo.aboard + buffer.take(event.bytes ?? Infinity) : 0;
    } else if (!buffer) return;
    else if (type === 'reading') buffer.read(event.level);
    else if (type === 'rate') buffer.setRate(event.rate);
    else if (type === 'site-down') buffer.outages++;
    else if (type === 'site-up') buffer.outages--;
  }

  private revise(at: number, levels: ReadonlyMap<number | undefined, number>): void {
    this.fillUntil(at);
    this.enterEra(this.era + 1);
    for (const buffer of this.buffers) {
      const level = levels.get(buffer.place);
      if (level !== undefined) buffer.read(level);
      buffer.fitCapacity();
    }
  }

  private enterEra(era: number): void {
    if (era === this.era) return;
    this.era = era;
    const { sites, mission } = this.parts.eras[era];
    for (const buffer of this.buffers) buffer.describe(sites[buffer.place], mission.fleet);
    this.describeCargoes();
  }

  /** While there is no base, what ferries collect is not counted as cargo. */
  private describeCargoes(): void {
    const { base, fleet } = this.parts.eras[this.era].mission;
    for (const [ferry, cargo] of this.parts.cargoes) {
      cargo.storage = fleet.storage ?? Infinity;
      this.cargoOf[ferry] = base && cargo;
    }
  }

  private sink(from: number): void {
    const { queue } = this;
    const cursor = queue[from];
    let index = from;
    for (let child = 2 * index + 1; child < queue.length; child = 2 * index + 1) {
      if (child + 1 < queue.length && comesFirst(queue[child + 1], queue[child])) child++;
      if (!comesFirst(queue[child], cursor)) break;
      queue[index] = queue[child];
      index = child;
    }
    queue[index] = cursor;
  }
}

/** Of two ferries at one site, the one that came first keeps the link, also when an event cuts both their calls. */
function comesFirst(a: CallCursor, b: CallCursor): boolean {
  if (a.start !== b.start) return a.start < b.start;
  return a.began !== b.began ? a.began < b.began : a.ferryRoute.ferry < b.ferryRoute.ferry;
}
