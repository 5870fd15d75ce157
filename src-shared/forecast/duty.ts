import type { LatLon } from '../geo/distance';
import type { Course } from './course';
import type { FerryClock, Span, Spell } from './ferry-clock';
import type { LapSet } from './lap-set';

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
export function nearestCall(duties: readonly Duty[], place: number, time: number): PlannedCall | undefined {
  let nearest: PlannedCall | undefined;
  let least = Infinity;
  for (const duty of duties) {
    if (duty.from > time) break;
    const now = duty.clock.timetableTime(Math.min(time, duty.to));
    for (const run of duty.runs) {
      const { stops, stopsAt, period } = run.course;
      const stopsHere = stopsAt.get(place);
      if (!stopsHere) continue;
      for (const stop of stopsHere) {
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
