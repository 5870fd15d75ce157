import { append } from '../common/lists';
import { countWhile } from '../common/sorted';
import type { LatLon } from '../geo/distance';
import { placesOf } from '../mission/places';
import type { Place } from '../mission/schema';
import { Shifts } from '../mission/shifts';
import { asOneLap } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import type { Route } from '../plan/schema';
import type { Travel } from '../travel/model';
import { travelOf } from '../travel/travel';
import { approachFrom, isAtBase } from './approach';
import { inTimeOrder, type EventOf, type ForecastEvent } from './events';
import { FerryClock, spellsWithout, type Span } from './ferry-clock';
import { freeAt, nearestCall, type FerryStage, type PlannedCall, type FerryRoute } from './ferry-stage';
import { delayWithin, groundFor, UNLOADING, weatherSpan } from './groundings';
import { indexRoute, type IndexedRoute } from './indexed-route';
import type { KnownWays } from './known-ways';
import { LapSet } from './lap-set';
import { rateEdits, type Era, type Roster } from './roster';
import { lastingRouteIndexes, type Stage } from './stage';

/** An event at a site or the base. */
export interface PlaceEntry {
  at: number;
  place: number;
  event: Extract<ForecastEvent, { site: string }>;
  /** The planned call that a `call` or `missed` event stands for. */
  replaces: PlannedCall | undefined;
}

/** Every ferry's timetable as the events leave it. */
export class Timetable {
  /** These three are the latest mission's. */
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly travel: Travel;
  readonly routeIndexes: Map<Stage, number[]>;
  readonly eras = new Map<Stage, Era>();
  readonly ferryStages = new Map<number, FerryStage[]>();
  /** When each ferry is down, in order. */
  readonly outages = new Map<number, Span[]>();
  /** The events at places in order of time, and the same by place. */
  readonly entries: PlaceEntry[] = [];
  readonly entriesAt: PlaceEntry[][];
  /** By ferry, in order of time. */
  readonly delays = new Map<number, EventOf<'delay'>[]>();
  /** Where each ferry was reported to be as it came back, in order of time. */
  readonly sightings = new Map<number, { at: number; position: LatLon }[]>();
  /** When weather keeps the ferries at the base, in order of its start. */
  readonly weather: Span[] = [];

  /** Stages and events come in order of time. `start` is time 0, in milliseconds since 1970. */
  constructor(
    readonly roster: Roster,
    stages: readonly Stage[],
    events: readonly ForecastEvent[],
    readonly ways: KnownWays,
    private readonly start: number,
  ) {
    const { mission, indexes } = roster.latest;
    this.places = placesOf(mission);
    this.placeIndexes = indexes;
    this.travel = travelOf(mission);
    this.entriesAt = Array.from({ length: roster.size }, () => []);
    this.routeIndexes = lastingRouteIndexes(stages);
    let revisions = 0;
    stages.forEach((stage, index) => {
      if (stage.revision) revisions++;
      this.addStage(roster.eras[revisions], stage, stages.at(index + 1)?.at ?? Infinity);
    });
    const edits = rateEdits(roster);
    for (const event of edits.length > 0 ? inTimeOrder([...edits, ...events]) : events) this.apply(event);
    for (const ferryStage of [...this.ferryStages.values()].flat()) this.findSpells(ferryStage);
  }

  /** The version of the mission that a stage's routes are for. */
  eraOf(stage: Stage): Era {
    return this.eras.get(stage) ?? this.roster.latest;
  }

  /** The working hours in force at a moment, if there are any. */
  shiftsAt(time: number): Shifts | undefined {
    return this.shiftsOf(this.roster.eraAt(time));
  }

  /** The first moment from `time` on at which no delay holds a ferry, whether or not it still has a route. */
  freeAt(ferry: number, time: number): number {
    const ferryStage = this.ferryStages.get(ferry)?.findLast(({ from }) => from <= time);
    return ferryStage ? freeAt(ferryStage, time) : time;
  }

  ferryStageAt(ferry: number, time: number): FerryStage | undefined {
    return this.ferryStages.get(ferry)?.findLast(({ from, to }) => from <= Math.max(0, time) && time < to);
  }

  /** The ferries whose timetable at a moment has calls at a place. */
  ferriesCallingAt(placeId: string, time: number): number[] {
    const place = this.roster.indexOf(placeId, time) ?? -1;
    return [...this.ferryStages.keys()].filter((ferry) =>
      this.ferryStageAt(ferry, time)?.ferryRoutes.some(({ route }) => route.stopsAt.has(place)),
    );
  }

  outageAt(ferry: number, time: number): Span | undefined {
    const outages = this.outages.get(ferry);
    if (!outages) return undefined;
    const outage = outages.at(countWhile(outages, ({ to }) => to <= time));
    return outage && outage.from <= time ? outage : undefined;
  }

  private shiftsOf({ mission: { fleet } }: Era): Shifts | undefined {
    return fleet.hours && new Shifts(fleet.hours, this.start);
  }

  private addStage(era: Era, stage: Stage, to: number): void {
    this.eras.set(stage, era);
    const indexed = (route: Route): IndexedRoute => indexRoute(route, era);
    const indexedRoutes = stage.routes.map(indexed);
    for (const { number, routeIndex, offset } of ferriesOf(stage)) {
      const [ferry, clock] = [stage.ferryNumbers[number - 1], new FerryClock()];
      const ferryRoute = (route: IndexedRoute, origin: number, laps: number): FerryRoute => {
        return { ferry, route, origin, laps, clock, spells: [], changes: [], cancelled: [], made: [] };
      };
      const ferryRoutes = [ferryRoute(indexedRoutes[routeIndex], stage.at + offset, Infinity)];
      const catchUp = stage.catchUps.find((other) => other.ferry === number);
      if (catchUp?.stops.length) {
        const once = indexed({ ...asOneLap(catchUp.stops), offsets: [0] });
        ferryRoutes.unshift(ferryRoute(once, stage.at, 1));
      }
      const lasting = this.routeIndexes.get(stage)?.[routeIndex] ?? routeIndex;
      append(this.ferryStages, ferry, {
        ferry,
        routeIndex: lasting,
        clock,
        era,
        shifts: this.shiftsOf(era),
        heldUntil: 0,
        approaches: [],
        groundings: [],
        from: stage.at,
        to,
        setsOutFrom: catchUp?.from,
        setsOutBy: catchUp?.path ?? [],
        ferryRoutes,
      });
    }
  }

  private apply(event: ForecastEvent): void {
    switch (event.type) {
      case 'delay':
        return this.delay(event);
      case 'weather':
        return this.ground(weatherSpan(event, this.shiftsAt(event.at)));
      case 'ferry-down':
        if (!this.outageAt(event.ferry, event.at)) append(this.outages, event.ferry, { from: event.at, to: Infinity });
        return;
      case 'ferry-up': {
        const outage = this.outageAt(event.ferry, event.at);
        if (outage) outage.to = event.at;
        if (event.position) this.sight(event.ferry, event.position, event.at);
        return;
      }
      default:
        return this.enter(event);
    }
  }

  private delay(event: EventOf<'delay'>): void {
    const { ferry, at, seconds } = event;
    append(this.delays, ferry, event);
    const delayed = this.ferryStageAt(ferry, at);
    if (!delayed) return;
    if (delayed.shifts) delayWithin(delayed, delayed.shifts, event);
    else delayed.clock.delay(at, seconds);
    const free = freeAt(delayed, at);
    for (const later of this.ferryStages.get(ferry) ?? []) {
      if (later.from <= at || later.from >= free) continue;
      // A later stage's times allow for the delays that were known when it was made, and it keeps those times.
      const [{ origin, route }] = later.ferryRoutes;
      later.heldUntil = Math.min(free, origin + route.stops[0].arrive);
    }
  }

  private ground(weather: Span): void {
    this.weather.push(weather);
    for (const ferryStage of [...this.ferryStages.values()].flat())
      if (ferryStage.to > weather.from && ferryStage.from < weather.to) groundFor(ferryStage, weather);
  }

  private sight(ferry: number, position: LatLon, at: number): void {
    append(this.sightings, ferry, { at, position });
    const era = this.roster.eraAt(at);
    const { base } = era.mission;
    if (base && isAtBase(era, position)) {
      // It unloads, as on any arrival there, but this stands for none of its planned calls.
      const event = { type: 'call', at, ferry, site: base.id } as const;
      this.entries.push({ at, place: this.roster.base, event, replaces: undefined });
    }
    const ferryStage = this.ferryStageAt(ferry, at);
    if (!ferryStage) return;
    const approach = approachFrom(ferryStage, position, at, this);
    const earlier = ferryStage.approaches.at(-1);
    if (earlier) earlier.idle.to = Math.min(earlier.idle.to, approach.idle.from);
    ferryStage.approaches.push(approach);
  }

  /** An event at a site that the mission lacks at its time counts for nothing, as after a revision is withdrawn. */
  private enter(event: PlaceEntry['event']): void {
    const { at, site, type } = event;
    const place = this.roster.indexOf(site, at);
    if (place === undefined || !this.roster.eraAt(at).places[place]) return;
    const ferryStages = type === 'call' || type === 'missed' ? this.ferryStages.get(event.ferry) : undefined;
    const replaces = ferryStages && nearestCall(ferryStages, place, at);
    if (replaces) (replaces.ferryRoute.cancelled[replaces.stop] ??= new LapSet()).add(replaces.lap);
    if (replaces && type === 'call') (replaces.ferryRoute.made[replaces.stop] ??= new LapSet()).add(replaces.lap);
    const entry = { at, place, event, replaces };
    this.entries.push(entry);
    this.entriesAt[place].push(entry);
  }

  private findSpells(ferryStage: FerryStage): void {
    const atWork: Span[] = [];
    let from = ferryStage.from;
    for (const outage of this.outages.get(ferryStage.ferry) ?? []) {
      atWork.push({ from, to: Math.min(outage.from, ferryStage.to) });
      from = Math.max(from, outage.to);
    }
    atWork.push({ from, to: ferryStage.to });
    const undelayed = ferryStage.clock.spells(atWork.filter((span) => span.from < span.to));
    const spells = spellsWithout(undelayed, [
      ...ferryStage.approaches.map(({ idle }) => idle),
      ...ferryStage.groundings.map(({ from, to }) => ({ from: from + UNLOADING, to: to - UNLOADING })),
    ]);
    for (const ferryRoute of ferryStage.ferryRoutes) {
      const begins = ferryRoute.origin + ferryRoute.route.stops[0].arrive;
      ferryRoute.spells = spells
        .filter(({ to }) => to > begins)
        .map(({ from, to, lateBy }) => ({ from: Math.max(from, begins), to, lateBy }));
      ferryRoute.changes = ferryRoute.spells.flatMap(({ from, to, lateBy }) => [from + lateBy, to + lateBy]);
    }
  }
}
