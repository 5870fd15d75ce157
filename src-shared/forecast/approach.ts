import { geodesicMetres, type LatLon } from '../geo/distance';
import { reachOf } from '../mission/places';
import type { Place } from '../mission/schema';
import { travelOf } from '../travel/travel';
import type { Approach, FerryRoute, FerryStage } from './ferry-stage';
import type { IndexedStop } from './indexed-route';
import { berthAt, legToCall, type KnownWays } from './known-ways';
import { placeIn, type Era, type Roster } from './roster';
import { groundingAt, sortiesMadeFrom } from './sorties';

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

/** Whether a ferry at a position is at the base, or within its reach. */
export function isAtBase(era: Era, position: LatLon): boolean {
  const { base } = era.mission;
  if (!base) return false;
  const reach = reachOf(era.mission, base);
  return reach > 0 ? geodesicMetres(position, base) <= reach + AT_A_PLACE : placeAt(era, position) === base;
}

/** How a ferry that is at `origin` at the real time `at` gets to the first call of its timetable that it can make. */
export function approachFrom(
  ferryStage: FerryStage,
  origin: LatLon,
  at: number,
  { roster, ways }: { roster: Roster; ways: KnownWays },
): Approach {
  const { era, clock, ferryRoutes, heldUntil } = ferryStage;
  const { mission } = era;
  const nearest = nearestPlace(era, origin);
  const start = nearest?.isThere
    ? berthAt(ways, mission, placeIn(era, nearest.place))
    : { lat: origin.lat, lon: origin.lon };
  const base = mission.base && isAtBase(era, origin) ? era.indexes.get(mission.base.id) : undefined;
  const originPlace = base ?? (nearest?.isThere ? nearest.place : undefined);
  const now = clock.timetableTime(at);
  const free = Math.max(now, heldUntil);

  const home = restingPlace(ferryStage, free);
  if (home) {
    const leg = legToCall(ways, roster.missionsBackFrom(era), start, home.stop.point);
    const arrives = free + leg.seconds;
    if (arrives <= home.until)
      return { at, leg, originPlace, place: home.stop.place, leaves: free, arrives, idle: { from: now, to: arrives } };
  }

  // No way beats the straight line, so only the few calls that look soonest need a search among zones.
  const candidates = ferryRoutes
    .flatMap((ferryRoute) =>
      ferryRoute.route.stops.map((stop) => {
        const { seconds } = travelOf(mission).along([start, stop.point]);
        return { ferryRoute, stop, soonest: arrivalAt(ferryRoute, stop, free + seconds).arrives };
      }),
    )
    .filter(({ soonest }) => soonest < Infinity)
    .sort((a, b) => a.soonest - b.soonest);

  let best: Approach | undefined;
  for (const { ferryRoute, stop, soonest } of candidates) {
    if (soonest >= (best?.arrives ?? Infinity)) break;
    const leg = legToCall(ways, roster.missionsBackFrom(era), start, stop.point);
    const { arrives, isInTime } = arrivalAt(ferryRoute, stop, free + leg.seconds);
    if (arrives >= (best?.arrives ?? Infinity)) continue;
    // At the base it waits, to spare its endurance. Elsewhere it spreads any time to spare over the leg.
    const leaves = base === undefined ? free : Math.max(free, arrives - leg.seconds);
    const idle = { from: now, to: isInTime ? arrives : arrives + stop.start - stop.arrive };
    best = { at, leg, originPlace, place: stop.place, leaves, arrives, idle };
  }
  if (!best) throw new Error('A ferry must end on a route that repeats');
  return best;
}

/** Where a ferry waits that has no sortie to join at a timetable time, as it is off duty or grounded, and until when. */
function restingPlace(ferryStage: FerryStage, time: number): { stop: IndexedStop; until: number } | undefined {
  const grounding = groundingAt(ferryStage, time);
  if (grounding) return { stop: grounding.home, until: grounding.to };
  if (!ferryStage.shifts) return undefined;
  const [next] = sortiesMadeFrom(ferryStage, time);
  return next?.home && next.leaves > time ? { stop: next.home.stop, until: next.leaves } : undefined;
}

/** When a ferry that can be at a stop by `earliest` joins a call there. Infinity if the stop does not come round again. */
function arrivalAt(
  { route, origin, laps }: FerryRoute,
  stop: IndexedStop,
  earliest: number,
): { arrives: number; isInTime: boolean } {
  // It may come late to a call, as long as some of the dwell is left once it has paid the overhead.
  const lap = Math.max(0, Math.ceil((earliest - ROUNDING - origin - stop.arrive - stop.dwell) / route.period));
  const due = origin + lap * route.period + stop.arrive;
  const isInTime = earliest - ROUNDING <= due;
  return { arrives: lap >= laps ? Infinity : isInTime ? due : earliest, isInTime };
}
