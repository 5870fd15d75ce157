import { append } from '../common/lists';
import { countWhile } from '../common/sorted';
import { placeIndexesOf, placesOf } from '../mission/places';
import type { Mission, Place } from '../mission/schema';
import { asOneLap } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import type { Route } from '../plan/schema';
import type { Travel } from '../travel/model';
import { travelOf } from '../travel/travel';
import type { EventOf, ForecastEvent } from './events';
import { FerryClock, type Span } from './ferry-clock';
import { nearestCall, type FerryStage, type PlannedCall, type FerryRoute } from './ferry-stage';
import { indexRoute, type IndexedRoute } from './indexed-route';
import { LapSet } from './lap-set';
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
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly travel: Travel;
  readonly routeIndexes: Map<Stage, number[]>;
  readonly ferryStages = new Map<number, FerryStage[]>();
  /** When each ferry is down, in order. */
  readonly outages = new Map<number, Span[]>();
  /** The events at places in order of time, and the same by place. */
  readonly entries: PlaceEntry[] = [];
  readonly entriesAt: PlaceEntry[][];
  /** By ferry, in order of time. */
  readonly delays = new Map<number, EventOf<'delay'>[]>();

  /** Stages and events come in order of time. */
  constructor(mission: Mission, stages: readonly Stage[], events: readonly ForecastEvent[]) {
    this.places = placesOf(mission);
    this.placeIndexes = placeIndexesOf(mission);
    this.travel = travelOf(mission);
    this.entriesAt = this.places.map(() => []);
    this.routeIndexes = lastingRouteIndexes(stages);
    stages.forEach((stage, index) => this.addStage(mission, stage, stages.at(index + 1)?.at ?? Infinity));
    for (const event of events) this.apply(event);
    for (const ferryStage of [...this.ferryStages.values()].flat()) this.findSpells(ferryStage);
  }

  ferryStageAt(ferry: number, time: number): FerryStage | undefined {
    return this.ferryStages.get(ferry)?.findLast(({ from, to }) => from <= Math.max(0, time) && time < to);
  }

  /** The ferries whose timetable at a moment has calls at a place. */
  ferriesCallingAt(placeId: string, time: number): number[] {
    const place = this.placeIndexes.get(placeId) ?? -1;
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

  private addStage(mission: Mission, stage: Stage, to: number): void {
    const indexed = (route: Route): IndexedRoute => indexRoute(route, mission, this.placeIndexes);
    const indexedRoutes = stage.routes.map(indexed);
    for (const { number, routeIndex, offset } of ferriesOf(stage)) {
      const [ferry, clock] = [stage.ferryNumbers[number - 1], new FerryClock()];
      const ferryRoute = (route: IndexedRoute, origin: number, laps: number): FerryRoute => {
        return { ferry, route, origin, laps, clock, spells: [], changes: [], cancelled: [] };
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
        from: stage.at,
        to,
        setsOutFrom: catchUp?.from,
        ferryRoutes,
      });
    }
  }

  private apply(event: ForecastEvent): void {
    switch (event.type) {
      case 'delay':
        append(this.delays, event.ferry, event);
        return this.ferryStageAt(event.ferry, event.at)?.clock.delay(event.at, event.seconds);
      case 'ferry-down':
        if (!this.outageAt(event.ferry, event.at)) append(this.outages, event.ferry, { from: event.at, to: Infinity });
        return;
      case 'ferry-up': {
        const outage = this.outageAt(event.ferry, event.at);
        if (outage) outage.to = event.at;
        return;
      }
      default:
        return this.enter(event);
    }
  }

  private enter(event: PlaceEntry['event']): void {
    const { at, site, type } = event;
    const place = this.placeIndexes.get(site);
    if (place === undefined) throw new Error(`No place is called ${site}`);
    const ferryStages = type === 'call' || type === 'missed' ? this.ferryStages.get(event.ferry) : undefined;
    const replaces = ferryStages && nearestCall(ferryStages, place, at);
    if (replaces) (replaces.ferryRoute.cancelled[replaces.stop] ??= new LapSet()).add(replaces.lap);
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
    const spells = ferryStage.clock.spells(atWork.filter((span) => span.from < span.to));
    for (const ferryRoute of ferryStage.ferryRoutes) {
      const begins = ferryRoute.origin + ferryRoute.route.stops[0].arrive;
      ferryRoute.spells = spells
        .filter(({ to }) => to > begins)
        .map(({ from, to, lateBy }) => ({ from: Math.max(from, begins), to, lateBy }));
      ferryRoute.changes = ferryRoute.spells.flatMap(({ from, to, lateBy }) => [from + lateBy, to + lateBy]);
    }
  }
}
