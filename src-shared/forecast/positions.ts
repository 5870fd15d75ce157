import type { LatLon } from '../geo/distance';
import { nearestPlace } from './approach';
import { courseAt } from './course';
import { freeAt, type FerryStage } from './ferry-stage';
import type { Timetable } from './timetable';

export interface FerryPosition extends LatLon {
  ferry: number;
  routeIndex: number;
  /** `waiting`: it has yet to set out, or its sortie is not made. `down`: it is shown where it was when it went down. */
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
  const { ferry, clock, routeIndex } = ferryStage;
  const course = courseAt(ferryStage, time);
  const state = freeAt(ferryStage, time) > time ? 'delayed' : course.state;
  const common = { ferry, routeIndex, late: clock.lateness(time), state } as const;
  if (course.state !== 'travelling') {
    return { ...common, lat: course.point.lat, lon: course.point.lon, site: roster.nameOf(course.place) };
  }
  const { left, ahead, fraction } = course;
  const { lat, lon } = course.leg.positionAt(fraction);
  const leg = { from: left === undefined ? undefined : roster.nameOf(left), fraction };
  return { ...common, lat, lon, site: roster.nameOf(ahead), leg };
}
