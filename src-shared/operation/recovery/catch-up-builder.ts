import { drainRate } from '../../mission/traffic';
import { hasCalendar, movedStop } from '../../plan/calendar';
import type { Route, Stop } from '../../plan/schema';
import type { Present } from './present';
import type { Spots } from './spots';

/** Seconds. */
const ROUNDING = 1e-6;

/** One ferry's way from where it is to its place on a route, built a call at a time. */
export class CatchUpBuilder {
  readonly stops: Stop[] = [];
  /** How many of the last `stops` are the rest of the lap that it joined. */
  lapStops = 0;
  /** When it is next free to leave. */
  time: number;
  private place: number | undefined;
  private spot: number;
  /** When it must be back at the base: at the end of its endurance, or of the working day. */
  private deadline: number;
  /** The base's index among the places. */
  private readonly base: number | undefined;
  private readonly endurance: number;

  /** `index` is the ferry's among the starters. */
  constructor(
    private readonly present: Present,
    private readonly spots: Spots,
    index: number,
  ) {
    const starter = present.starters[index];
    this.spot = index;
    const { base, fleet, sites } = present.mission;
    this.time = starter.freeAt;
    this.base = base && sites.length;
    this.endurance = fleet.endurance ?? Infinity;
    this.deadline = this.deadlineFor(starter.leftBase);
    if (this.base !== undefined && starter.place === this.base) this.callAtBase(this.base, starter.turnaround);
  }

  secondsTo(place: number): number {
    return this.secondsToSpot(this.spots.nearestAt(place, this.spot));
  }

  /** Seconds of transfer that empty a site on arrival, had nobody else been there. */
  dwellAt(place: number, arrive: number): number {
    const { sites, fleet } = this.present.mission;
    const { level = 0, rate, capacity = Infinity, overhead = 0 } = sites[place];
    const drain = drainRate(sites[place], fleet);
    const held = Math.min(capacity, level + rate * (arrive + overhead));
    // A site that fills almost as fast as it drains would keep the ferry for ever.
    return drain > 0 ? held / Math.max(drain - rate, drain / 4) : 0;
  }

  /** Calls at a place for a share of the time that would empty it, by way of the base if it is due back there. */
  call(place: number, share: number): void {
    const { base, present, spots } = this;
    if (place === base) return this.callAtBase(base);
    const { overhead = 0 } = present.mission.sites[place];
    const spot = spots.nearestAt(place, this.spot);
    const out = this.secondsToSpot(spot);
    const home = base === undefined ? 0 : spots.seconds(spot, spots.nearestAt(base, spot));
    if (base !== undefined && this.place === base) {
      const least = out + overhead + home;
      if (least > this.endurance) return;
      const wanted = Math.min(this.endurance, least + share * this.dwellAt(place, this.time + out));
      // Rather a whole call on the next day than part of one now.
      const leaves = Math.min(
        present.openTime.departureFor(this.time, wanted),
        present.openTime.departureFor(this.time, Math.max(least, present.openTime.shifts?.seconds ?? 0)),
      );
      if (leaves === Infinity) return;
      this.waitUntil(leaves);
    }
    const arrive = this.time + out;
    const spare = this.deadline - (arrive + overhead + home);
    if (spare < 0 && base !== undefined) {
      if (this.place === base) return;
      this.callAtBase(base);
      return this.call(place, share);
    }
    const dwell = Math.min(spare, share * this.dwellAt(place, arrive));
    this.stops.push({ ...spots.callFrom(spot, place), arrive, dwell });
    [this.place, this.spot, this.time] = [place, spot, arrive + overhead + dwell];
  }

  /**
   * When a lap must begin for this ferry to reach one of its stops with no wait. With working hours it is the first
   * such time that keeps the route's first offset, to whole days or weeks.
   */
  lapStartToReach({ stops, offsets }: Route, stop: number): number {
    const { openTime } = this.present;
    const free = this.place === this.base ? openTime.departureFor(this.time, 0) : this.time;
    const soonest = free + this.secondsToStop(stops[stop]) - stops[stop].arrive;
    const cycle = openTime.shifts?.cycle;
    return cycle ? offsets[0] + cycle * Math.ceil((soonest - offsets[0] - ROUNDING) / cycle) : soonest;
  }

  /** Takes it to the base, if it is not there. Returns the call that it makes there. */
  goHome(): Stop | undefined {
    if (this.base !== undefined) this.callAtBase(this.base);
    return this.stops.at(-1);
  }

  /**
   * Joins a timetable, one of whose laps begins at `lapStart`, at the first call that it can reach, from `firstStop`
   * of that lap on if one is given. The rest of that lap is added to `stops`. Returns when the next lap begins.
   */
  join(route: Route, lapStart: number, firstStop?: number): number {
    const { stops, period } = route;
    let lap = firstStop === undefined ? Math.floor((this.time - lapStart - stops[0].arrive) / period) : 0;
    // No stop is more than a lap nearer than the first, so a ferry far from a short route can pass over many laps.
    if (firstStop === undefined) lap += Math.max(0, Math.floor(this.secondsToStop(stops[0]) / period) - 1);
    for (let index = firstStop ?? 0; ; lap++, index = 0) {
      for (const start = lapStart + lap * period; index < stops.length; index++) {
        const arrive = start + stops[index].arrive;
        if (arrive < this.time - ROUNDING) continue;
        const travel = this.secondsToStop(stops[index]);
        if (arrive < this.time + travel - ROUNDING) continue;
        if (this.base === undefined || this.canJoin(route, start, index, arrive - travel)) {
          return this.finishLap(route, start, index, arrive - travel);
        }
        // Waiting for a later call only keeps it out for longer.
        if (this.place !== this.base) {
          this.callAtBase(this.base);
          return this.join(route, lapStart);
        }
      }
    }
  }

  /** Whether it can make the rest of a sortie, from one stop of a lap on, if it sets out for that at `departure`. */
  private canJoin(route: Route, start: number, index: number, departure: number): boolean {
    const { mission, openTime } = this.present;
    const isHome = this.place === this.base;
    const rests = hasCalendar(mission);
    if (this.endurance === Infinity && !rests) return true;
    if (rests && this.isBase(route.stops[index])) return isHome;
    const returns = start + this.nextAtBase(route, index);
    if (isHome) return returns - departure <= this.endurance + ROUNDING && openTime.allows(departure, returns);
    // Where ferries rest, one does not wait out there for a sortie that has yet to leave.
    return returns <= this.deadline + ROUNDING && (!rests || start + this.lastDeparture(route, index) <= this.time);
  }

  private finishLap({ stops, period }: Route, start: number, from: number, departure: number): number {
    const last = this.stops.at(-1);
    // At the base, it waits there and not on the way.
    if (last && this.base !== undefined && this.place === this.base)
      last.dwell = Math.max(last.dwell, departure - last.arrive);
    if (from === 0 && start >= 0) return start;
    const before = this.stops.length;
    for (const stop of stops.slice(from)) this.stops.push({ ...stop, arrive: Math.max(0, start + stop.arrive) });
    // A route's stops may lie beyond its period, and its offset may not be below 0.
    let next = start + period;
    for (; next < 0; next += period) for (const stop of stops) this.stops.push(movedStop(stop, next));
    this.lapStops = this.stops.length - before;
    return next;
  }

  /** The time in the lap of the first base call from a stop on. */
  private nextAtBase({ stops, period }: Route, from: number): number {
    const later = stops.find((stop, index) => index >= from && this.isBase(stop));
    const first = later ?? stops.find((stop) => this.isBase(stop));
    return later?.arrive ?? (first ? first.arrive + period : -Infinity);
  }

  /** The time in the lap at which the sortie with a stop leaves the base. */
  private lastDeparture({ stops, period }: Route, to: number): number {
    const earlier = stops.findLast((stop, index) => index < to && this.isBase(stop));
    const last = earlier ?? stops.findLast((stop) => this.isBase(stop));
    return last ? last.arrive + last.dwell - (earlier ? 0 : period) : -Infinity;
  }

  private isBase(stop: Stop): boolean {
    return stop.site === this.present.mission.base?.id;
  }

  private deadlineFor(left: number): number {
    return Math.min(left + this.endurance, this.present.openTime.closingFor(left));
  }

  /** Lengthens its stay at the base. */
  private waitUntil(time: number): void {
    const stay = this.stops[this.stops.length - 1];
    if (time > this.time) stay.dwell = time - stay.arrive;
    this.time = time;
    this.deadline = this.deadlineFor(time);
  }

  private callAtBase(base: number, dwell = this.present.mission.fleet.turnaround ?? 0): void {
    if (this.place === base) return;
    const spot = this.spots.nearestAt(base, this.spot);
    const stop = {
      ...this.spots.callFrom(spot, base),
      arrive: this.time + this.secondsToSpot(spot),
      dwell,
    };
    this.stops.push(stop);
    [this.place, this.spot] = [base, spot];
    this.time = stop.arrive + stop.dwell;
  }

  private secondsToStop(stop: Stop): number {
    return this.secondsToSpot(this.spots.of(stop));
  }

  /** Only a ferry's first leg takes it out of a zone. */
  private secondsToSpot(spot: number): number {
    return (this.stops.length === 0 ? this.spots.secondsOut(this.spot) : 0) + this.spots.seconds(this.spot, spot);
  }
}
