import type { LatLon } from '../../geo/distance';
import type { Mission, Site } from '../../mission/schema';
import type { Shifts } from '../../mission/shifts';
import { drainRate } from '../../mission/traffic';
import { movedStop } from '../../plan/calendar';
import type { Route, Stop } from '../../plan/schema';
import type { Leg } from '../../travel/leg';

/** Seconds. */
const ROUNDING = 1e-6;
/** An opening call at one site is split over at most so many sorties. The route drains the rest. */
const MOST_PARTS = 12;

/** What the launches of one mission share. */
export interface LaunchSetting {
  mission: Mission;
  sites: ReadonlyMap<string, Site>;
  shifts: Shifts | undefined;
  /** Between the points of two stops. */
  leg: (from: Stop, to: Stop) => Leg;
}

/** One ferry's launch, built a call at a time: opening calls at buffers that start part full, and then its way in. */
export class Launcher {
  private readonly stops: Stop[] = [];
  /** When it is next free to leave. */
  time = 0;
  private leftBase = 0;
  private aboard = 0;
  /** Where the route calls at the base, if there is one. */
  private readonly home: Stop | undefined;

  constructor(
    private readonly setting: LaunchSetting,
    private readonly route: Route,
  ) {
    this.home = route.stops.find((stop) => this.isBase(stop));
    if (this.home) this.stops.push({ ...this.home, arrive: 0, dwell: 0 });
  }

  /** Empties a site, from the point where `stop` of the route serves it. */
  empty(stop: Stop, site: Site): void {
    const { fleet } = this.setting.mission;
    const { level = 0, rate, overhead = 0 } = site;
    const drain = drainRate(site, fleet);
    for (let [part, taken] = [0, 0]; part < MOST_PARTS; part++) {
      const heldAt = (time: number): number => level + rate * time - taken;
      // A site that fills almost as fast as it drains would keep the ferry for ever.
      const dwellAt = (time: number): number => (drain > 0 ? heldAt(time) / Math.max(drain - rate, drain / 4) : 0);
      const out = this.secondsTo(stop) + overhead;
      const back = this.home ? this.setting.leg(stop, this.home).seconds : 0;
      if (this.isHome) this.leaveAt(this.departureFor(out + back));
      if (this.time === Infinity) return this.leaveAt(this.stops[this.stops.length - 1].arrive + this.turnaround);
      const flows = this.time + out;
      const wanted = dwellAt(flows);
      const space = (fleet.storage ?? Infinity) - this.aboard;
      const room = Math.min(this.latestReturn - flows - back, drain < Infinity ? space / drain : Infinity);
      const bytes = drain < Infinity ? Math.min(wanted, room) * drain : heldAt(flows);
      if (room < wanted && !this.isHome) this.goHome();
      else if (bytes > space * (1 + ROUNDING) || room < 0) return;
      else {
        this.add(stop, flows - overhead, Math.min(wanted, room));
        [this.time, this.aboard, taken] = [flows + Math.min(wanted, room), this.aboard + bytes, taken + bytes];
        if (wanted <= room) return;
        this.goHome();
      }
    }
  }

  /**
   * Joins the laps of which one begins at `lapStart`, at the first call that it can make. It may cut into a sortie only
   * if it `cutsIn`. Returns its launch, and when its first whole lap begins.
   */
  join(lapStart: number, cutsIn: boolean): { stops: Stop[]; offset: number } {
    const { stops, period } = this.route;
    if (this.home && !this.isHome) this.goHome();
    for (let lap = Math.floor((this.time - lapStart - stops[0].arrive) / period) - 1; ; lap++) {
      const start = lapStart + lap * period;
      for (let index = 0; index < stops.length; index++) {
        const stop = movedStop(stops[index], start);
        const entry = this.home ? this.entryFromBase(stop, cutsIn) : this.entryUnderWay(stop);
        if (!entry) continue;
        if (index === 0 && start >= 0 && entry === stop) return { stops: this.stops, offset: start };
        const rest = stops.slice(index + 1).map((later) => movedStop(later, start));
        // A route may begin at any time after 0, but its offset may not be below 0.
        let offset = lapStart + (lap + 1) * period;
        for (; offset < 0; offset += period) rest.push(...stops.map((later) => movedStop(later, offset)));
        return { stops: [...this.stops, entry, ...rest], offset };
      }
    }
  }

  private entryFromBase(stop: Stop, cutsIn: boolean): Stop | undefined {
    const stay = this.stops[this.stops.length - 1];
    if (this.isBase(stop)) {
      const leaves = stop.arrive + stop.dwell;
      if (leaves < this.time + this.secondsTo(stop) - ROUNDING) return undefined;
      if (this.secondsTo(stop) > 0) return this.reach(stop);
      this.stops.pop();
      const isWhole = this.stops.length === 0 && stop.arrive >= 0;
      return isWhole ? stop : { ...stop, arrive: stay.arrive, dwell: Math.max(0, leaves - stay.arrive) };
    }
    return cutsIn ? this.reach(stop) : undefined;
  }

  /** Waits at the base until it is time to leave for a stop. That is no sooner than the sortie which it joins did. */
  private reach(stop: Stop): Stop | undefined {
    if (stop.arrive < this.time || stop.arrive - this.secondsTo(stop) < this.time) return undefined;
    this.leaveAt(stop.arrive - this.secondsTo(stop));
    this.turnTo(stop);
    return stop;
  }

  private entryUnderWay(stop: Stop): Stop | undefined {
    if (this.stops.length === 0) {
      // A call that is under way at time 0 is made for as long as is left of it.
      if (stop.arrive >= 0) return stop;
      const dwell = stop.arrive + stop.dwell;
      return dwell > 0 ? { ...stop, arrive: 0, dwell } : undefined;
    }
    if (stop.arrive < this.time || stop.arrive < this.time + this.secondsTo(stop)) return undefined;
    this.turnTo(stop);
    return stop;
  }

  private get isHome(): boolean {
    return this.stops.length > 0 && this.isBase(this.stops[this.stops.length - 1]);
  }

  private get turnaround(): number {
    return this.stops.length > 1 ? (this.setting.mission.fleet.turnaround ?? 0) : 0;
  }

  private get latestReturn(): number {
    const { mission, shifts } = this.setting;
    return Math.min(
      this.leftBase + (mission.fleet.endurance ?? Infinity),
      shifts?.from(this.leftBase).closes ?? Infinity,
    );
  }

  private departureFor(seconds: number): number {
    return this.setting.shifts?.departureFor(this.time, seconds) ?? this.time;
  }

  private isBase({ site }: Stop): boolean {
    return site === this.setting.mission.base?.id;
  }

  private secondsTo(stop: Stop): number {
    const last = this.stops.at(-1);
    return last ? this.setting.leg(last, stop).seconds : 0;
  }

  private leaveAt(time: number): void {
    const stay = this.stops[this.stops.length - 1];
    stay.dwell = time - stay.arrive;
    this.time = this.leftBase = time;
  }

  private goHome(): void {
    if (!this.home) return;
    const arrive = this.time + this.secondsTo(this.home);
    this.add(this.home, arrive, 0);
    this.leaveAt(arrive + this.turnaround);
    this.aboard = 0;
  }

  private add(stop: Stop, arrive: number, dwell: number): void {
    this.turnTo(stop);
    this.stops.push({ ...stop, arrive, dwell });
  }

  /** Gives the last stop the turning points of the way to another. */
  private turnTo(stop: Stop): void {
    const last = this.stops.at(-1);
    if (!last) return;
    const turns: LatLon[] = this.setting.leg(last, stop).path.slice(1, -1);
    if (turns.length > 0) last.path = turns;
    else delete last.path;
  }
}
