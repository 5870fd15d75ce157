import type { LatLon } from '../geo/distance';
import { progressAt, type Departures } from '../plan/progress';
import { travelOf } from '../travel/travel';
import { nearestPlace } from './approach';
import { freeAt, type FerryStage } from './ferry-stage';
import type { IndexedStop } from './indexed-route';
import { placeIn } from './roster';
import type { Timetable } from './timetable';

export interface FerryPosition extends LatLon {
  ferry: number;
  routeIndex: number;
  /** `waiting`: it has not begun its route. `down`: it is shown where it was when it went down. */
  state: 'waiting' | 'travelling' | 'calling' | 'delayed' | 'down';
  /** The id of the place where it is, or where it is going. */
  site: string;
  /** While it is under way: the place that it left, if it left one, and the share of the leg behind it. */
  leg?: { from?: string; fraction: number };
  /** Seconds behind its timetable. */
  late: number;
}

/** Where each ferry that has a route should be. */
export function ferriesAt(timetable: Timetable, time: number): FerryPosition[] {
  const ferries = [...timetable.ferryStages.keys()].sort((a, b) => a - b);
  return ferries.flatMap((ferry) => {
    const outage = timetable.outageAt(ferry, time);
    if (outage && !timetable.roster.eraAt(time).ferries.includes(ferry)) return [];
    const position = outage ? lastPositionAt(timetable, ferry, outage.from) : positionAt(timetable, ferry, time);
    if (!position) return [];
    return [outage ? { ...position, state: 'down' } : position];
  });
}

/** Where a ferry's timetable has it, whether it is down or not. */
export function positionAt(timetable: Timetable, ferry: number, time: number): FerryPosition | undefined {
  const ferryStage = timetable.ferryStageAt(ferry, time);
  return ferryStage && positionOn(timetable, ferryStage, time);
}

/** Where a ferry is, with a route or without: one that is down or has lost its route stays where it last was. */
export function lastPositionAt(timetable: Timetable, ferry: number, time: number): FerryPosition | undefined {
  const moment = timetable.outageAt(ferry, time)?.from ?? time;
  const ferryStage = timetable.ferryStages.get(ferry)?.findLast(({ from }) => from <= moment);
  if (ferryStage && moment < ferryStage.to) return positionOn(timetable, ferryStage, moment);
  const sighting = timetable.sightings.get(ferry)?.findLast(({ at }) => at <= moment);
  if (sighting && sighting.at >= (ferryStage?.to ?? 0)) {
    const { lat, lon } = sighting.position;
    const nearest = nearestPlace(timetable.roster.eraAt(moment), sighting.position);
    const site = nearest ? timetable.roster.nameOf(nearest.place) : '';
    const leg = nearest?.isThere ? undefined : { fraction: 0 };
    return { ferry, routeIndex: ferryStage?.routeIndex ?? 0, late: 0, lat, lon, state: 'waiting', site, leg };
  }
  if (!ferryStage) return undefined;
  const stopped = timetable.outageAt(ferry, ferryStage.to)?.from ?? ferryStage.to;
  if (stopped < ferryStage.from) return lastPositionAt(timetable, ferry, stopped);
  return positionOn(timetable, ferryStage, stopped);
}

function positionOn({ roster }: Timetable, ferryStage: FerryStage, time: number): FerryPosition {
  const { ferry, clock, routeIndex, setsOutFrom, era } = ferryStage;
  const common = { ferry, routeIndex, late: clock.lateness(time) };
  const held = freeAt(ferryStage, time) > time ? 'delayed' : undefined;
  const standingAt = (place: number, state: FerryPosition['state']): FerryPosition => {
    const { lat, lon } = placeIn(era, place);
    return { ...common, lat, lon, state: held ?? state, site: roster.nameOf(place) };
  };
  const underWay = (origin: LatLon, left: number | undefined, ahead: number, fraction: number): FerryPosition => {
    const { lat, lon } = travelOf(era.mission).leg(origin, placeIn(era, ahead)).positionAt(fraction);
    const leg = { from: left === undefined ? undefined : roster.nameOf(left), fraction };
    return { ...common, lat, lon, state: held ?? 'travelling', site: roster.nameOf(ahead), leg };
  };

  const now = clock.timetableTime(time);
  const approach = ferryStage.approaches.findLast(({ at }) => at <= time);
  if (approach && now < approach.arrives) {
    const { origin, originPlace, place, leaves, arrives } = approach;
    const staysThere = now <= leaves || originPlace === place;
    if (originPlace !== undefined && staysThere) return standingAt(originPlace, 'waiting');
    return underWay(origin, originPlace, place, now <= leaves ? 0 : (now - leaves) / (arrives - leaves));
  }

  // It leaves as each call ends, and so spreads any time to spare over the leg.
  const departures: Departures<IndexedStop> = {
    first: Math.max(ferryStage.from, ferryStage.heldUntil),
    from: ({ start, dwell }, lapStart) => lapStart + start + dwell,
  };
  const progress = progressAt(ferryStage.ferryRoutes, departures, now);
  if ('at' in progress) return standingAt(progress.at.place, 'calling');
  const origin = progress.from ? placeIn(era, progress.from.place) : setsOutFrom;
  if (!origin) return standingAt(progress.to.place, 'waiting');
  return underWay(origin, progress.from?.place, progress.to.place, progress.fraction);
}
