import { geodesicMetres, type LatLon } from '../geo/distance';
import type { Place } from '../mission/schema';
import { travelOf } from '../travel/travel';
import type { Spell } from './ferry-clock';
import type { Approach, FerryStage } from './ferry-stage';
import { placeIn, type Era } from './roster';

/** A position this near to a place, in metres, is at it. */
const AT_A_PLACE = 5;
/** Seconds. */
const ROUNDING = 1e-6;

/** The index of the place nearest to a position, and whether the position is at it. */
export function nearestPlace(era: Era, position: LatLon): { place: number; isThere: boolean } | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  for (const place of era.indexes.values()) {
    const metres = geodesicMetres(position, placeIn(era, place));
    if (metres >= least) continue;
    nearest = place;
    least = metres;
  }
  return nearest === undefined ? undefined : { place: nearest, isThere: least <= AT_A_PLACE };
}

/** The place at a position, if there is one. */
export function placeAt(era: Era, position: LatLon): Place | undefined {
  const nearest = nearestPlace(era, position);
  return nearest?.isThere ? era.places[nearest.place] : undefined;
}

/** How a ferry that is at `origin` at the real time `at` gets to the first call of its timetable that it can make. */
export function approachFrom(ferryStage: FerryStage, origin: LatLon, at: number): Approach {
  const { era, clock, ferryRoutes, heldUntil } = ferryStage;
  const travel = travelOf(era.mission);
  const nearest = nearestPlace(era, origin);
  const originPlace = nearest?.isThere ? nearest.place : undefined;
  const start = originPlace === undefined ? origin : placeIn(era, originPlace);
  const now = clock.timetableTime(at);
  const free = Math.max(now, heldUntil);

  let best: Approach | undefined;
  for (const { route, origin: firstLap, laps } of ferryRoutes) {
    for (const stop of route.stops) {
      const seconds = travel.seconds(start, placeIn(era, stop.place));
      const overhead = stop.start - stop.arrive;
      // It may come late to a call, as long as some of the dwell is left once it has paid the overhead.
      const lap = Math.max(
        0,
        Math.ceil((free + seconds - ROUNDING - firstLap - stop.arrive - stop.dwell) / route.period),
      );
      const lapStart = firstLap + lap * route.period;
      const isInTime = free + seconds - ROUNDING <= lapStart + stop.arrive;
      const arrives = isInTime ? lapStart + stop.arrive : free + seconds;
      if (lap >= laps || arrives >= (best?.arrives ?? Infinity)) continue;
      // At the base it waits, to spare its endurance. Elsewhere it spreads any time to spare over the leg.
      const isAtBase = originPlace !== undefined && !era.sites[originPlace];
      const leaves = isAtBase ? Math.max(free, arrives - seconds) : free;
      const idle = { from: now, to: isInTime ? arrives : arrives + overhead };
      best = { at, origin, originPlace, place: stop.place, leaves, arrives, idle };
    }
  }
  if (!best) throw new Error('A ferry must end on a route that repeats');
  return best;
}

/** What is left of a ferry's spells of work once its approaches are taken out. */
export function withoutApproaches(spells: Spell[], approaches: readonly Approach[]): Spell[] {
  let left = spells;
  for (const { idle } of approaches) {
    left = left.flatMap((spell) => {
      if (spell.to <= idle.from || spell.from >= idle.to) return [spell];
      const pieces = [
        { ...spell, to: idle.from },
        { ...spell, from: idle.to },
      ];
      return pieces.filter(({ from, to }) => from < to);
    });
  }
  return left;
}
