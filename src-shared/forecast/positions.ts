import type { LatLon } from '../geo/distance';
import type { Place } from '../mission/schema';
import { progressAt, type Departures } from '../plan/progress';
import type { FerryStage } from './ferry-stage';
import type { IndexedStop } from './indexed-route';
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

/** The same, or for a ferry that new routes left out, where it was when they began. */
export function lastPositionAt(timetable: Timetable, ferry: number, time: number): FerryPosition | undefined {
  const ferryStage = timetable.ferryStages.get(ferry)?.findLast(({ from }) => from <= time);
  return ferryStage && positionOn(timetable, ferryStage, Math.min(time, ferryStage.to));
}

function positionOn({ places, travel }: Timetable, ferryStage: FerryStage, time: number): FerryPosition {
  const { ferry, clock, routeIndex, setsOutFrom } = ferryStage;
  const common = { ferry, routeIndex, late: clock.lateness(time) };
  const held = clock.freeAt(time) > time ? 'delayed' : undefined;
  const standingAt = ({ id, lat, lon }: Place, state: FerryPosition['state']): FerryPosition => {
    return { ...common, lat, lon, state: held ?? state, site: id };
  };

  // It leaves as each call ends, and so spreads any time to spare over the leg.
  const departures: Departures<IndexedStop> = {
    first: ferryStage.from,
    from: ({ start, dwell }, lapStart) => lapStart + start + dwell,
  };
  const progress = progressAt(ferryStage.ferryRoutes, departures, clock.timetableTime(time));
  if ('at' in progress) return standingAt(places[progress.at.place], 'calling');

  const { fraction } = progress;
  const left = progress.from && places[progress.from.place];
  const ahead = places[progress.to.place];
  const origin = left ?? setsOutFrom;
  if (!origin) return standingAt(ahead, 'waiting');
  const position = travel.leg(origin, ahead).positionAt(fraction);
  return { ...common, ...position, state: held ?? 'travelling', site: ahead.id, leg: { from: left?.id, fraction } };
}
