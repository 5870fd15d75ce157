import type { LatLon } from '../geo/distance';
import { placesOf } from '../mission/places';
import type { Mission, Place } from '../mission/schema';
import { ferriesOf } from '../planning/ferries';
import type { Route } from '../planning/schema';
import { courseOf, type Course } from './course';
import type { EventOf, ForecastEvent } from './events';
import { FerryClock, type Span, type Spell } from './ferry-clock';
import { LapSet } from './lap-set';
import { append, countWhile } from './sorted';
import { lastingRouteIndexes, type Stage } from './stage';

/** A ferry going round a course: for ever on a route, once for catch-up calls. */
export interface Run {
  ferry: number;
  course: Course;
  /** The timetable time from which the first lap counts. */
  origin: number;
  laps: number;
  clock: FerryClock;
  spells: Spell[];
  /** The real times at which its spells begin and end. */
  changes: number[];
  /** For each stop, the laps whose planned call the log has replaced or marked as missed. */
  cancelled: (LapSet | undefined)[];
}

/** One ferry's work during one stage. */
export interface Duty extends Span {
  ferry: number;
  /** As `lastingRouteIndexes` gives it. */
  routeIndex: number;
  clock: FerryClock;
  /** Where it sets out from, if not its first stop. */
  setsOutFrom?: LatLon;
  /** Its catch-up calls, if any, and then its route. */
  runs: Run[];
}

export interface PlannedCall {
  run: Run;
  stop: number;
  lap: number;
}

/** The real times of a call's arrival, of its first byte and of its end. */
export function timesOf({ run, stop, lap }: PlannedCall): { arrive: number; start: number; end: number } {
  const { arrive, start, dwell } = run.course.stops[stop];
  const lapStart = run.origin + lap * run.course.period;
  const flows = run.clock.realStart(lapStart + start);
  const end = Math.max(flows, run.clock.realEnd(lapStart + start + dwell));
  return { arrive: run.clock.realStart(lapStart + arrive), start: flows, end };
}

/** A ferry's planned call at a place that is nearest to a moment, by the delays that have been applied so far. */
function nearestCall(duties: readonly Duty[], place: number, time: number): PlannedCall | undefined {
  let nearest: PlannedCall | undefined;
  let least = Infinity;
  for (const duty of duties) {
    if (duty.from > time) break;
    const now = duty.clock.timetableTime(Math.min(time, duty.to));
    for (const run of duty.runs) {
      const { stops, stopsAt, period } = run.course;
      for (const stop of stopsAt.get(place) ?? []) {
        const first = Math.max(0, Math.min(Math.floor((now - run.origin - stops[stop].arrive) / period), run.laps - 1));
        for (let lap = first; lap <= first + 1 && lap < run.laps; lap++) {
          const call = { run, stop, lap };
          const { arrive, end } = timesOf(call);
          const distance = Math.max(0, arrive - time, time - end);
          // A report that comes just after new routes began may be of a call on the old ones.
          if (distance >= least || (duty.to <= time && (arrive >= duty.to || distance > period / 2))) continue;
          nearest = call;
          least = distance;
        }
      }
    }
  }
  return nearest;
}

/** Every ferry's timetable as the events leave it. */
export class Schedule {
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly routeIndexes: Map<Stage, number[]>;
  readonly duties = new Map<number, Duty[]>();
  /** When each ferry is down, in order. */
  readonly outages = new Map<number, Span[]>();
  /** The planned call that each `call` or `missed` event stands for. */
  readonly replaced = new Map<ForecastEvent, PlannedCall>();

  /** Stages and events come in order of time. */
  constructor(mission: Mission, stages: readonly Stage[], events: readonly ForecastEvent[]) {
    this.places = placesOf(mission);
    this.placeIndexes = new Map(this.places.map(({ id }, index) => [id, index]));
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
    if (event.type === 'delay') this.dutyAt(event.ferry, event.at)?.clock.delay(event.at, event.seconds);
    else if (event.type === 'call' || event.type === 'missed') this.cancelNearest(event);
    else if (event.type === 'ferry-down' || event.type === 'ferry-up') {
      const outage = this.outageAt(event.ferry, event.at);
      if (event.type === 'ferry-up' && outage) outage.to = event.at;
      if (event.type === 'ferry-down' && !outage) append(this.outages, event.ferry, { from: event.at, to: Infinity });
    }
  }

  private cancelNearest(event: EventOf<'call' | 'missed'>): void {
    const nearest = nearestCall(this.duties.get(event.ferry) ?? [], this.placeIndexes.get(event.site) ?? -1, event.at);
    if (!nearest) return;
    const { run, stop, lap } = nearest;
    (run.cancelled[stop] ??= new LapSet()).add(lap);
    this.replaced.set(event, nearest);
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
