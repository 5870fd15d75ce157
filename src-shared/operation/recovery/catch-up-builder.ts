import { drainRate } from '../../mission/traffic';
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
  private leftBase: number;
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
    this.leftBase = starter.leftBase;
    this.base = base && sites.length;
    this.endurance = fleet.endurance ?? Infinity;
    if (this.base !== undefined && starter.place === this.base) this.callAtBase(this.base);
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

  /** Calls at a place for a share of the time that would empty it, by way of the base if the endurance needs that. */
  call(place: number, share: number): void {
    const { base, present, spots } = this;
    if (place === base) return this.callAtBase(base);
    const { overhead = 0 } = present.mission.sites[place];
    const spot = spots.nearestAt(place, this.spot);
    const arrive = this.time + this.secondsToSpot(spot);
    const home = base === undefined ? 0 : spots.seconds(spot, spots.nearestAt(base, spot));
    const spare = this.leftBase + this.endurance - (arrive + overhead + home);
    if (spare < 0 && base !== undefined) {
      if (this.place === base) return;
      this.callAtBase(base);
      return this.call(place, share);
    }
    const dwell = Math.min(spare, share * this.dwellAt(place, arrive));
    this.stops.push({ ...spots.callFrom(spot, place), arrive, dwell });
    [this.place, this.spot, this.time] = [place, spot, arrive + overhead + dwell];
  }

  /** When a lap must begin for this ferry to reach one of its stops with no wait. */
  lapStartToReach({ stops }: Route, stop: number): number {
    return this.time + this.secondsToStop(stops[stop]) - stops[stop].arrive;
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
        const leaves = this.place === this.base ? arrive - travel : this.leftBase;
        if (this.base === undefined || start + this.nextAtBase(route, index) - leaves <= this.endurance + ROUNDING) {
          return this.finishLap(route, start, index, arrive - travel);
        }
        // Waiting for a later call only uses up more of the endurance.
        if (this.place !== this.base) {
          this.callAtBase(this.base);
          return this.join(route, lapStart);
        }
      }
    }
  }

  private finishLap({ stops, period }: Route, start: number, from: number, departure: number): number {
    const last = this.stops.at(-1);
    // At the base, it waits there and not on the way.
    if (last && this.base !== undefined && this.place === this.base)
      last.dwell = Math.max(last.dwell, departure - last.arrive);
    if (from === 0 && start >= 0) return start;
    this.lapStops = stops.length - from;
    for (const stop of stops.slice(from)) this.stops.push({ ...stop, arrive: Math.max(0, start + stop.arrive) });
    return start + period;
  }

  /** The time in the lap of the first base call from a stop on. */
  private nextAtBase({ stops, period }: Route, from: number): number {
    if (this.endurance === Infinity) return 0;
    const isBase = (stop: Stop): boolean => this.spots.placeOf(stop) === this.base;
    const later = stops.find((stop, index) => index >= from && isBase(stop));
    const first = stops.find(isBase);
    return later?.arrive ?? (first ? first.arrive + period : -Infinity);
  }

  private callAtBase(base: number): void {
    if (this.place === base) return;
    const spot = this.spots.nearestAt(base, this.spot);
    const stop = {
      ...this.spots.callFrom(spot, base),
      arrive: this.time + this.secondsToSpot(spot),
      dwell: this.present.mission.fleet.turnaround ?? 0,
    };
    this.stops.push(stop);
    [this.place, this.spot] = [base, spot];
    this.time = this.leftBase = stop.arrive + stop.dwell;
  }

  private secondsToStop(stop: Stop): number {
    return this.secondsToSpot(this.spots.of(stop));
  }

  /** Only a ferry's first leg takes it out of a zone. */
  private secondsToSpot(spot: number): number {
    return (this.stops.length === 0 ? this.spots.secondsOut(this.spot) : 0) + this.spots.seconds(this.spot, spot);
  }
}
