import type { LatLon } from '../geo/distance';
import { progressAt, type Departures } from '../plan/progress';
import type { Leg } from '../travel/leg';
import { travelOf } from '../travel/travel';
import type { Call } from './calls';
import type { FerryStage } from './ferry-stage';
import type { IndexedStop } from './indexed-route';
import { groundingAt } from './sorties';
import type { Timetable } from './timetable';

/** What a ferry is doing. Places are the roster's indexes. */
export type Course =
  /** `onward` is the turning points before the next call that it has not finished: none, if that is this one. */
  | { state: 'waiting' | 'calling'; place: number; point: LatLon; onward: readonly LatLon[] }
  | { state: 'travelling'; left: number | undefined; ahead: number; leg: Leg; fraction: number };

/** A ferry's course at a real time. Every leg is one that its stage holds, so nothing is searched for. */
export function courseAt(ferryStage: FerryStage, time: number): Course {
  const { clock, setsOutFrom, setsOutBy, era } = ferryStage;
  const now = clock.timetableTime(time);
  const approach = ferryStage.approaches.findLast(({ at }) => at <= time);
  if (approach && now < approach.arrives) {
    const { leg, originPlace, place, leaves, arrives } = approach;
    if (originPlace !== undefined && (now <= leaves || (originPlace === place && leg.metres === 0))) {
      return { state: 'waiting', place: originPlace, point: leg.from, onward: leg.path.slice(1, -1) };
    }
    const fraction = now <= leaves ? 0 : (now - leaves) / (arrives - leaves);
    return { state: 'travelling', left: originPlace, ahead: place, leg, fraction };
  }

  const home = groundingAt(ferryStage, now)?.home;
  if (home) return { state: 'waiting', place: home.place, point: home.point, onward: [] };

  // It leaves as each call ends, and so spreads any time to spare over the leg.
  let leaves = Infinity;
  const departures: Departures<IndexedStop> = {
    first: Math.max(ferryStage.from, ferryStage.heldUntil),
    from: ({ start, dwell }, lapStart) => (leaves = lapStart + start + dwell),
  };
  const progress = progressAt(ferryStage.ferryRoutes, departures, now);
  if ('at' in progress) {
    const { place, point, path } = progress.at;
    return {
      state: isOpeningStay(ferryStage, progress.at) ? 'waiting' : 'calling',
      place,
      point,
      onward: now < leaves ? [] : path,
    };
  }
  const { from, to, fraction } = progress;
  const origin = from?.point ?? setsOutFrom;
  if (!origin) return { state: 'waiting', place: to.place, point: to.point, onward: [] };
  const leg = travelOf(era.mission).along([origin, ...(from?.path ?? setsOutBy), to.point]);
  if (!from && leg.metres === 0) return { state: 'waiting', place: to.place, point: to.point, onward: [] };
  return { state: 'travelling', left: from?.place, ahead: to.place, leg, fraction };
}

/** Whether a stop is a launch's wait at the base, before its ferry first sets out. */
function isOpeningStay({ from, ferryRoutes: [first], era }: FerryStage, stop: IndexedStop): boolean {
  return from === 0 && first.laps === 1 && stop === first.route.stops[0] && !era.sites[stop.place];
}

/** The turning points between a ferry and the next call that it has not finished. */
export function turnsAhead(course: Course): LatLon[] {
  if (course.state !== 'travelling') return [...course.onward];
  const { leg, fraction } = course;
  return leg.path.slice(leg.path.indexOf(leg.pathPositionAt(fraction).to, 1), -1);
}

/** What a ferry covers between two calls in a row. New routes may take over on the way. */
export function metresBetween(timetable: Timetable, call: Call, next: Call): number {
  const travel = travelOf(timetable.roster.eraAt(call.arrive).mission);
  const [before, after] = [call, next].map(({ ferry, arrive }) => timetable.ferryStageAt(ferry, arrive));
  if (before === after || !before || !after?.setsOutFrom || !travel.knowsPaths) {
    return travel.along([call.point, ...call.path, next.point]).metres;
  }
  const course = courseAt(before, before.to);
  const covered = course.state === 'travelling' ? course.fraction * course.leg.metres : 0;
  return covered + travel.along([after.setsOutFrom, ...after.setsOutBy, next.point]).metres;
}
