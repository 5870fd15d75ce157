import { append } from '../common/lists';
import { countWhile } from '../common/sorted';
import { placesOf } from '../mission/places';
import type { Mission, Place } from '../mission/schema';
import { ferriesOf } from '../plan/ferries';
import type { Route } from '../plan/schema';
import { courseOf, type Course } from './course';
import { nearestCall, type Duty, type PlannedCall, type Run } from './duty';
import type { EventOf, ForecastEvent } from './events';
import { FerryClock, type Span } from './ferry-clock';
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
export class Schedule {
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly routeIndexes: Map<Stage, number[]>;
  readonly duties = new Map<number, Duty[]>();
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
    this.placeIndexes = new Map(this.places.map(({ id }, index) => [id, index]));
    this.entriesAt = this.places.map(() => []);
    this.routeIndexes = lastingRouteIndexes(stages);
    stages.forEach((stage, index) => this.addStage(mission, stage, stages.at(index + 1)?.at ?? Infinity));
    for (const event of events) this.apply(event);
    for (const duty of [...this.duties.values()].flat()) this.findSpells(duty);
  }

  dutyAt(ferry: number, time: number): Duty | undefined {
    return this.duties.get(ferry)?.findLast(({ from, to }) => from <= Math.max(0, time) && time < to);
  }

  /** The ferries whose timetable at a moment has calls at a place. */
  crewAt(placeId: string, time: number): number[] {
    const place = this.placeIndexes.get(placeId) ?? -1;
    return [...this.duties.keys()].filter((ferry) =>
      this.dutyAt(ferry, time)?.runs.some(({ course }) => course.stopsAt.has(place)),
    );
  }

  outageAt(ferry: number, time: number): Span | undefined {
    const outages = this.outages.get(ferry);
    if (!outages) return undefined;
    const outage = outages.at(countWhile(outages, ({ to }) => to <= time));
    return outage && outage.from <= time ? outage : undefined;
  }

  private addStage(mission: Mission, stage: Stage, to: number): void {
    const toCourse = (route: Route): Course => courseOf(route, mission, this.placeIndexes);
    const courses = stage.routes.map(toCourse);
    for (const { number, routeIndex, offset } of ferriesOf(stage)) {
      const [ferry, clock] = [stage.ferryNumbers[number - 1], new FerryClock()];
      const run = (course: Course, origin: number, laps: number): Run => {
        return { ferry, course, origin, laps, clock, spells: [], changes: [], cancelled: [] };
      };
      const runs = [run(courses[routeIndex], stage.at + offset, Infinity)];
      const catchUp = stage.catchUps.find((other) => other.ferry === number);
      const last = catchUp?.stops.at(-1);
      if (catchUp && last) {
        const once = { period: last.arrive + last.dwell + 1, offsets: [0], stops: catchUp.stops };
        runs.unshift(run(toCourse(once), stage.at, 1));
      }
      const lasting = this.routeIndexes.get(stage)?.[routeIndex] ?? routeIndex;
      append(this.duties, ferry, {
        ferry,
        routeIndex: lasting,
        clock,
        from: stage.at,
        to,
        setsOutFrom: catchUp?.from,
        runs,
      });
    }
  }

  private apply(event: ForecastEvent): void {
    switch (event.type) {
      case 'delay':
        append(this.delays, event.ferry, event);
        return this.dutyAt(event.ferry, event.at)?.clock.delay(event.at, event.seconds);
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
    const duties = type === 'call' || type === 'missed' ? this.duties.get(event.ferry) : undefined;
    const replaces = duties && nearestCall(duties, place, at);
    if (replaces) (replaces.run.cancelled[replaces.stop] ??= new LapSet()).add(replaces.lap);
    const entry = { at, place, event, replaces };
    this.entries.push(entry);
    this.entriesAt[place].push(entry);
  }

  private findSpells(duty: Duty): void {
    const atWork: Span[] = [];
    let from = duty.from;
    for (const outage of this.outages.get(duty.ferry) ?? []) {
      atWork.push({ from, to: Math.min(outage.from, duty.to) });
      from = Math.max(from, outage.to);
    }
    atWork.push({ from, to: duty.to });
    const spells = duty.clock.spells(atWork.filter((span) => span.from < span.to));
    for (const run of duty.runs) {
      const begins = run.origin + run.course.stops[0].arrive;
      run.spells = spells
        .filter(({ to }) => to > begins)
        .map(({ from, to, shift }) => ({ from: Math.max(from, begins), to, shift }));
      run.changes = run.spells.flatMap(({ from, to, shift }) => [from + shift, to + shift]);
    }
  }
}
