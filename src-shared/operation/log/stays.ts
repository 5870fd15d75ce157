import { countWhile } from '../../common/sorted';
import type { Forecast } from '../../forecast/forecast';
import { earthCentred, type Vector } from '../../geo/distance';
import type { TrackPoint } from './read-track';

/** A time that a track spent near a site or the base, in seconds from the operation's start. */
export interface Stay {
  site: string;
  from: number;
  to: number;
  /** Metres, at the closest. */
  nearest: number;
  /** Whether the ferry's route calls there. */
  onRoute: boolean;
  /** Whether it lasted long enough to be the planned call, and not just a pass. */
  likely: boolean;
}

/** A stay lasts until the track is this many radii away, so that a wandering fix does not split it. */
const LEAVING = 1.5;
/** Away from its route, a ferry that is near a site for fewer seconds is only passing. */
const SHORTEST_UNPLANNED = 60;

/** Where a ferry's track stayed within `radius` metres of a place, or of where its calls are made, in order of leaving. */
export function findStays(track: readonly TrackPoint[], forecast: Forecast, ferry: number, radius: number): Stay[] {
  const places = callPointsOf(forecast).sort((a, b) => a.point[2] - b.point[2]);
  const open = new Map<string, Stay & { needed: number }>();
  const stays: Stay[] = [];
  const close = ({ needed, ...stay }: Stay & { needed: number }): void => {
    open.delete(stay.site);
    const likely = stay.onRoute && stay.to - stay.from >= needed / 2;
    if (stay.onRoute || stay.to - stay.from >= SHORTEST_UNPLANNED) stays.push({ ...stay, likely });
  };

  for (const fix of track) {
    const time = (fix.time - forecast.start) / 1000;
    const [x, y, z] = earthCentred(fix);
    const near: { id: string; metres: number; needed: number | undefined }[] = [];
    const reach = LEAVING * radius;
    for (let at = countWhile(places, ({ point }) => point[2] < z - reach); places[at]?.point[2] <= z + reach; at++) {
      const { id, index, point } = places[at];
      const metres = Math.hypot(point[0] - x, point[1] - y, point[2] - z);
      if (metres > (open.has(id) ? reach : radius)) continue;
      const known = near.find((other) => other.id === id);
      if (known) known.metres = Math.min(known.metres, metres);
      else near.push({ id, metres, needed: plannedSeconds(forecast, ferry, index, time) });
    }
    // Among sites close together, those on the ferry's route are meant, or else the nearest one.
    const onRoute = near.filter(({ needed }) => needed !== undefined);
    const here = onRoute.length > 0 ? onRoute : near.sort((a, b) => a.metres - b.metres).slice(0, 1);
    for (const stay of open.values()) if (!near.some(({ id }) => id === stay.site)) close(stay);
    for (const { id, metres, needed } of here) {
      const stay = open.get(id) ?? {
        site: id,
        from: time,
        to: time,
        nearest: metres,
        onRoute: needed !== undefined,
        likely: false,
        needed: needed ?? 0,
      };
      open.set(id, { ...stay, to: time, nearest: Math.min(stay.nearest, metres) });
    }
  }
  for (const stay of open.values()) close(stay);
  return stays.sort((a, b) => a.to - b.to);
}

/** Each place's own position, and every other point at which any ferry's calls there are made. */
function callPointsOf({ timetable }: Forecast): { id: string; index: number; point: Vector }[] {
  const { places, ferryStages } = timetable;
  const routes = new Set(
    [...ferryStages.values()].flat().flatMap(({ ferryRoutes }) => ferryRoutes.map(({ route }) => route)),
  );
  const calls = [...routes].flatMap(({ stops }) => stops).filter(({ place }) => place < places.length);
  const distinct = new Map(
    [...places.map((point, place) => ({ place, point })), ...calls].map((call) => [
      `${call.place} ${call.point.lat} ${call.point.lon}`,
      call,
    ]),
  );
  return [...distinct.values()].map(({ place, point }) => ({
    id: places[place].id,
    index: place,
    point: earthCentred(point),
  }));
}

/** How long a ferry's first planned call at a place lasts, if it has one. */
function plannedSeconds({ timetable }: Forecast, ferry: number, place: number, time: number): number | undefined {
  for (const { route } of timetable.ferryStageAt(ferry, time)?.ferryRoutes ?? []) {
    const stop = route.stopsAt.get(place)?.[0];
    if (stop !== undefined) return route.stops[stop].start + route.stops[stop].dwell - route.stops[stop].arrive;
  }
  return undefined;
}
