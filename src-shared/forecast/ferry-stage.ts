import type { LatLon } from '../geo/distance';
import type { Shifts } from '../mission/shifts';
import type { Leg } from '../travel/leg';
import type { FerryClock, Span, Spell } from './ferry-clock';
import type { IndexedRoute, IndexedStop } from './indexed-route';
import type { LapSet } from './lap-set';
import type { Era } from './roster';

/** A ferry and a route that it goes round: for ever, or once for its catch-up calls. */
export interface FerryRoute {
  ferry: number;
  route: IndexedRoute;
  /** The timetable time from which the first lap counts. */
  origin: number;
  laps: number;
  clock: FerryClock;
  spells: Spell[];
  /** The real times at which its spells begin and end. */
  changes: number[];
  /** For each stop, the laps whose planned call the log has replaced or marked as missed. */
  cancelled: (LapSet | undefined)[];
  /** Those of them that the log has as made. */
  made: (LapSet | undefined)[];
}

/** A ferry's way back to its timetable from where it was reported to be. Times are those of the timetable. */
export interface Approach {
  /** The real time of the report. */
  at: number;
  leg: Leg;
  /** The place where that leg starts, if there is one. */
  originPlace?: number;
  /** The place of the first call that it can make. */
  place: number;
  leaves: number;
  arrives: number;
  /** When it makes no transfers. */
  idle: Span;
}

/** Sorties that are not made: from the first one's departure to that of the next that is. Times are the timetable's. */
export interface Grounding extends Span {
  /** The base call at which the ferry stays. */
  home: IndexedStop;
  cause: 'weather' | 'delay';
  /** The real time from which it is certain. */
  settledAt: number;
}

/** One ferry's work during one stage. */
export interface FerryStage extends Span {
  ferry: number;
  /** As `lastingRouteIndexes` gives it. */
  routeIndex: number;
  clock: FerryClock;
  era: Era;
  /** Its working hours, if it has any. */
  shifts: Shifts | undefined;
  /** Where it sets out from, if not its first stop. */
  setsOutFrom?: LatLon;
  /** The turning points from there to its first call. */
  setsOutBy: readonly LatLon[];
  /** The timetable time until which a delay from before the stage still holds it. */
  heldUntil: number;
  /** In order of time. */
  approaches: Approach[];
  /** In order of time, and apart. */
  groundings: Grounding[];
  /** Its catch-up calls, if any, and then its route. */
  ferryRoutes: FerryRoute[];
}

export interface PlannedCall {
  ferryRoute: FerryRoute;
  stop: number;
  lap: number;
}

/** The first moment from `time` on at which no delay holds a ferry. */
export function freeAt({ clock, heldUntil }: FerryStage, time: number): number {
  return clock.timetableTime(time) < heldUntil ? clock.realStart(heldUntil) : clock.freeAt(time);
}

/** The real times of a call's arrival, of its first byte and of its end. */
export function timesOf({ ferryRoute, stop, lap }: PlannedCall): { arrive: number; start: number; end: number } {
  const { arrive, start, dwell } = ferryRoute.route.stops[stop];
  const lapStart = ferryRoute.origin + lap * ferryRoute.route.period;
  const flows = ferryRoute.clock.realStart(lapStart + start);
  const end = Math.max(flows, ferryRoute.clock.realEnd(lapStart + start + dwell));
  return { arrive: ferryRoute.clock.realStart(lapStart + arrive), start: flows, end };
}

/** A ferry's planned call at a place that is nearest to a moment, by the delays that have been applied so far. */
export function nearestCall(ferryStages: readonly FerryStage[], place: number, time: number): PlannedCall | undefined {
  let nearest: PlannedCall | undefined;
  let least = Infinity;
  for (const ferryStage of ferryStages) {
    if (ferryStage.from > time) break;
    const now = ferryStage.clock.timetableTime(Math.min(time, ferryStage.to));
    for (const ferryRoute of ferryStage.ferryRoutes) {
      const { stops, stopsAt, period } = ferryRoute.route;
      const stopsHere = stopsAt.get(place);
      if (!stopsHere) continue;
      for (const stop of stopsHere) {
        const first = Math.max(
          0,
          Math.min(Math.floor((now - ferryRoute.origin - stops[stop].arrive) / period), ferryRoute.laps - 1),
        );
        for (let lap = first; lap <= first + 1 && lap < ferryRoute.laps; lap++) {
          const call = { ferryRoute, stop, lap };
          const { arrive, end } = timesOf(call);
          const distance = Math.max(0, arrive - time, time - end);
          // A report that comes just after new routes began may be of a call on the old ones.
          if (distance >= least || (ferryStage.to <= time && (arrive >= ferryStage.to || distance > period / 2)))
            continue;
          nearest = call;
          least = distance;
        }
      }
    }
  }
  return nearest;
}
