import type { Mission } from '../mission/schema';
import { PLAN_START } from '../mission/shifts';
import { launchCatchUps } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import type { Itinerary } from '../plan/schema';
import { BaseDelays } from './base-delays';
import type { SiteBuffer } from './buffer';
import { callsBetween, type Call, type CallFilter } from './calls';
import { inTimeOrder, type ForecastEvent } from './events';
import type { KnownWays } from './known-ways';
import { partition, type Partition } from './partition';
import { Effort, Playhead } from './playhead';
import { ferriesAt, type FerryPosition } from './positions';
import { Roster } from './roster';
import type { Stage } from './stage';
import { Timetable } from './timetable';
import { traceLevel, type Trace } from './trace';

interface ForecastOptions {
  events?: readonly ForecastEvent[];
  /** Time 0, in milliseconds since 1970. Profiles and working hours depend on it. If absent, it is a plan's own. */
  start?: number;
  /** Routes that take over later, as after a recovery, and with them any revisions of the mission. */
  stages?: readonly Stage[];
  /** Bytes aboard each ferry at time 0. */
  aboard?: ReadonlyMap<number, number>;
  /** Ways that need no search. Any that the forecast has to find are added. */
  ways?: KnownWays;
}

/** What happens to one site's buffer over a window. */
export interface SiteOutlook {
  id: string;
  /** At the end of the window. */
  level: number;
  peak: number;
  /** The first time of loss. */
  overflowAt: number | null;
  /** The first time above the threshold that was asked about. */
  thresholdAt: number | null;
  lost: number;
  produced: number;
  collected: number;
  /** Bytes that readings added, less those they took away. */
  corrected: number;
}

export type Snapshot = number[][];

type Parts = Partition & { playheads: Playhead[] };
type Totals = Pick<SiteOutlook, 'lost' | 'produced' | 'collected' | 'corrected'>;

/**
 * Every buffer and ferry at any time, exactly, from a plan and what has been reported. Times are seconds from the
 * start, and a moment includes all that happens at it. Questions may come in any order; nearby ones are cheapest.
 */
export class Forecast {
  /** As last revised. Answers about sites are for its sites, in its order, whatever time they are about. */
  readonly mission: Mission;
  /** What it begins with. */
  readonly plan: Itinerary;
  readonly roster: Roster;
  readonly timetable: Timetable;
  /** In order of time. */
  readonly events: ForecastEvent[];
  /** The plan's own routes, then any that take over. */
  readonly stages: Stage[];
  readonly start: number;
  private readonly aboard: ReadonlyMap<number, number>;
  private built: Parts | undefined;

  constructor(
    mission: Mission,
    plan: Itinerary,
    {
      events = [],
      start = mission.fleet.hours ? PLAN_START : 0,
      stages = [],
      aboard = new Map(),
      ways = new Map(),
    }: ForecastOptions = {},
  ) {
    const ferryNumbers = ferriesOf(plan).map(({ number }) => number);
    this.plan = plan;
    const catchUps = launchCatchUps(mission, plan);
    this.stages = [{ at: 0, routes: plan.routes, ferryNumbers, catchUps }, ...inTimeOrder(stages)];
    this.events = inTimeOrder(events);
    this.start = start;
    this.aboard = aboard;
    this.roster = new Roster(mission, this.stages);
    this.mission = this.roster.latest.mission;
    this.timetable = new Timetable(this.roster, this.stages, this.events, ways, start);
  }

  /** Bytes in each buffer, in the order of the mission's sites. */
  levelsAt(time: number): Float64Array {
    const { buffers } = this.seek(time);
    const levels = new Float64Array(buffers.length);
    for (let site = 0; site < buffers.length; site++) levels[site] = buffers[site].level;
    return levels;
  }

  /** The same for the mission that was in force at that time, in the order of its sites. */
  levelsThen(time: number): Float64Array {
    const era = this.roster.eraAt(time);
    if (era === this.roster.latest) return this.levelsAt(time);
    const { bufferAt } = this.seek(time);
    return Float64Array.from(era.mission.sites, ({ id }) => bufferAt[era.indexes.get(id) ?? -1]?.level ?? 0);
  }

  /** Each site's average rate in force, in the order of the mission's sites. */
  ratesAt(time: number): number[] {
    return this.seek(time).buffers.map(({ rate }) => rate);
  }

  /** Bytes collected and not yet brought to the base, by ferry. Empty without a base. */
  aboardAt(time: number): Map<number, number> {
    if (!this.roster.eraAt(time).mission.base) return new Map();
    return new Map([...this.seek(time).cargoes].map(([ferry, { aboard }]) => [ferry, aboard]));
  }

  /** Every site from the very start, start-up included. `threshold` is a fraction of capacity. */
  summary(until: number, threshold = Infinity): SiteOutlook[] {
    for (const playhead of this.parts.playheads) playhead.rewind();
    return this.watchUntil(until, threshold);
  }

  /** Every site over a window that begins just after `from`. */
  outlook(from: number, to: number, threshold = Infinity): SiteOutlook[] {
    this.seek(from);
    return this.watchUntil(Math.max(from, to), threshold);
  }

  /** Each site's totals since the start. Cheaper than `summary`, since it need not go back for the peaks. */
  totalsAt(time: number): (Totals & { level: number })[] {
    return this.seek(time).buffers.map((buffer) => ({ level: buffer.level, ...totalsOf(buffer) }));
  }

  /** Bytes over all sites. What has been collected and lost includes the sites that have left the mission. */
  grandTotalsAt(time: number): { collected: number; lost: number; waiting: number } {
    const { sites } = this.roster.eraAt(time);
    const totals = { collected: 0, lost: 0, waiting: 0 };
    for (const buffer of this.seek(time).bufferAt) {
      if (!buffer) continue;
      totals.collected += buffer.collected;
      totals.lost += buffer.lost;
      if (sites[buffer.place]) totals.waiting += buffer.level;
    }
    return totals;
  }

  /** One site's level over a window, as the corners of its graph. `site` is an index into the mission's sites. */
  trace(site: number, from: number, to: number): Trace {
    const { playheads, simulationOf, buffers } = this.parts;
    return traceLevel(playheads[simulationOf[site]], buffers[site], site, Math.max(0, from), Math.max(0, from, to));
  }

  /** For each site, the longest that a byte collected in a window takes to reach the base within it, or null. */
  delaysToBase(from: number, to: number): (number | null)[] {
    const { bufferAt, playheads } = this.seek(from);
    const delays = new BaseDelays(bufferAt);
    for (const playhead of this.mission.base ? playheads : []) {
      const { simulation } = playhead;
      [simulation.onCall, simulation.onSkip] = [delays.observe, delays.skip];
      playhead.play(to, new Effort());
      simulation.onCall = simulation.onSkip = undefined;
    }
    return delays.worst.slice(0, this.mission.sites.length);
  }

  stageAt(time: number): Stage {
    return this.stages.findLast(({ at }) => at <= time) ?? this.stages[0];
  }

  ferriesAt(time: number): FerryPosition[] {
    return ferriesAt(this.timetable, time);
  }

  /** The ferries to list for a window: those on the map at its end, and any that lost their routes within it. */
  ferriesBetween(from: number, to: number): Pick<FerryPosition, 'ferry' | 'routeIndex'>[] {
    const present = this.ferriesAt(to);
    const gone = [...this.timetable.ferryStages]
      .filter(([ferry]) => !present.some((position) => position.ferry === ferry))
      .flatMap(([, stages]) => stages.findLast((stage) => stage.from <= to && stage.to > from) ?? []);
    return [...present, ...gone]
      .map(({ ferry, routeIndex }) => ({ ferry, routeIndex }))
      .sort((a, b) => a.ferry - b.ferry);
  }

  /** The numbers of the fleet's ferries that are not down, spares included. */
  ferriesUp(time: number): number[] {
    return this.roster.eraAt(time).ferries.filter((ferry) => !this.timetable.outageAt(ferry, time));
  }

  /** The calls that overlap a window, by time of arrival. */
  calls(from: number, to: number, filter?: CallFilter): Call[] {
    return callsBetween(this.timetable, from, to, filter);
  }

  /** The same forecast with more events or stages. This one is left as it is. */
  with({ events = [], stages = [], ways }: Pick<ForecastOptions, 'events' | 'stages' | 'ways'>): Forecast {
    for (const [key, way] of ways ?? []) this.timetable.ways.set(key, way);
    return this.withLog([...this.events, ...events], stages);
  }

  /** The same routes and revisions with another log, and perhaps more stages. */
  withLog(events: readonly ForecastEvent[], stages: readonly Stage[] = []): Forecast {
    const later = this.stages.slice(1);
    const options = { events, stages: [...later, ...stages], start: this.start, aboard: this.aboard };
    return new Forecast(this.roster.eras[0].mission, this.plan, { ...options, ways: this.timetable.ways });
  }

  /** A twin that answers on its own, and need not replay what this one has. */
  copy(): Forecast {
    const twin = this.with({});
    this.parts.playheads.forEach((playhead, index) => twin.parts.playheads[index].adoptAll(playhead));
    return twin;
  }

  /** Does now the setting up that the first question about buffers would do. */
  prepare(): void {
    void this.parts;
  }

  /** The state at a moment, as plain data. */
  snapshotAt(time: number): Snapshot {
    return this.seek(time).simulations.map((simulation) => simulation.save());
  }

  /** Takes a snapshot of a forecast with the very same inputs, so that one thread can replay a long log for another. */
  adopt(snapshot: Snapshot): this {
    this.parts.playheads.forEach((playhead, index) => playhead.adopt(snapshot[index]));
    return this;
  }

  private get parts(): Parts {
    if (this.built) return this.built;
    const parts = partition(this.timetable, this.start, this.aboard);
    return (this.built = { ...parts, playheads: parts.simulations.map((simulation) => new Playhead(simulation)) });
  }

  private seek(time: number): Parts {
    const effort = new Effort();
    for (const playhead of this.parts.playheads) playhead.seek(Math.max(0, time), effort);
    return this.parts;
  }

  private watchUntil(until: number, threshold: number): SiteOutlook[] {
    const { buffers, playheads } = this.parts;
    const before = buffers.map(totalsOf);
    for (const buffer of buffers) buffer.watch(threshold);
    const effort = new Effort();
    for (const playhead of playheads) playhead.play(Math.max(0, until), effort);
    return buffers.map((buffer, site) => ({
      id: this.mission.sites[site].id,
      level: buffer.level,
      peak: buffer.high,
      overflowAt: buffer.overflowAt < Infinity ? buffer.overflowAt : null,
      thresholdAt: buffer.markedAt < Infinity ? buffer.markedAt : null,
      lost: buffer.lost - before[site].lost,
      produced: buffer.produced - before[site].produced,
      collected: buffer.collected - before[site].collected,
      corrected: buffer.corrected - before[site].corrected,
    }));
  }
}

function totalsOf({ lost, produced, collected, corrected }: SiteBuffer): Totals {
  return { lost, produced, collected, corrected };
}
