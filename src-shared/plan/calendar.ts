import { SECONDS_PER } from '../common/format';
import { sumOf } from '../common/lists';
import type { Mission } from '../mission/schema';
import { Shifts } from '../mission/shifts';
import { ferriesOf, type Ferry } from './ferries';
import type { Itinerary, Route, Stop } from './schema';

/** One trip from the base and back. Times count from time 0. */
export interface DatedSortie {
  ferry: number;
  routeIndex: number;
  leaves: number;
  returns: number;
  /** The base call before it, its calls, and the base call that ends it. */
  stops: Stop[];
}

/** How much a plan asks of its crews, once it has settled. */
export interface Workload {
  /** The average number of ferries away from the base. */
  duty: number;
  sortiesAWeek: number;
  /** Away from the base, for all ferries together. */
  secondsAWeek: number;
}

/** Whether a mission's plans rest at the base, and so are read as days and sorties rather than as laps. */
export function hasCalendar({ fleet, fillLimit }: Mission): boolean {
  return fleet.hours !== undefined || fillLimit !== undefined;
}

/** The id of the base, if stays there are rest and not calls. */
export function restingPlaceOf(mission: Mission): string | undefined {
  return hasCalendar(mission) ? mission.base?.id : undefined;
}

export function movedStop(stop: Stop, seconds: number): Stop {
  return { ...stop, arrive: stop.arrive + seconds };
}

/** A ferry's stops in order and without end, with times from time 0. Laps that are long over by `from` are left out. */
export function* stopsOf({ launch, route, offset }: Ferry, from = 0): Generator<Stop> {
  const firstLap = Math.max(0, Math.floor((from - offset - route.stops[0].arrive) / route.period) - 1);
  if (firstLap === 0) yield* launch;
  for (let lap = firstLap; ; lap++) for (const stop of route.stops) yield movedStop(stop, offset + lap * route.period);
}

/** The sorties that leave from one time until just before another, in order of leaving. There are none without a base. */
export function sortiesBetween({ base }: Mission, plan: Itinerary, from: number, to: number): DatedSortie[] {
  const sorties: DatedSortie[] = [];
  for (const ferry of ferriesOf(plan)) {
    if (!ferry.route.stops.some(({ site }) => site === base?.id)) continue;
    let stops: Stop[] = [];
    for (const stop of stopsOf(ferry, from)) {
      stops.push(stop);
      if (stop.site !== base?.id) continue;
      const leaves = stops[0].arrive + stops[0].dwell;
      if (stops.length > 2 && stops[0].site === base.id && leaves >= from)
        sorties.push({ ferry: ferry.number, routeIndex: ferry.routeIndex, leaves, returns: stop.arrive, stops });
      if (stop.arrive + stop.dwell >= to) break;
      stops = [stop];
    }
  }
  return sorties.sort((a, b) => a.leaves - b.leaves || a.ferry - b.ferry);
}

export function workloadOf({ base }: Mission, routes: readonly Route[]): Workload {
  const isBase = (stop: Stop | undefined): boolean => stop?.site === base?.id;
  const duty = sumOf(routes, ({ stops, period, offsets }) => {
    return offsets.length * (1 - sumOf(stops.filter(isBase), ({ dwell }) => dwell) / period);
  });
  const sortiesASecond = sumOf(routes, ({ stops, period, offsets }) => {
    return (
      (offsets.length * stops.filter((stop, index) => isBase(stop) && !isBase(stops.at(index - 1))).length) / period
    );
  });
  return { duty, sortiesAWeek: sortiesASecond * SECONDS_PER.week, secondsAWeek: duty * SECONDS_PER.week };
}

/** By when every ferry has made its launch and so many laps. */
export function timeAfterLaps({ routes }: Itinerary, laps: number): number {
  return Math.max(
    0,
    ...routes.map(({ offsets, stops, period }) => Math.max(...offsets) + stops[0].arrive + laps * period),
  );
}

/** The first sortie that breaks the working hours, if one does. `start` is as for `Shifts`. */
export function sortieOutOfHours(mission: Mission, plan: Itinerary, start?: number): DatedSortie | undefined {
  const { hours } = mission.fleet;
  if (!hours) return undefined;
  const shifts = new Shifts(hours, start);
  return sortiesBetween(mission, plan, 0, timeAfterLaps(plan, 2)).find(
    ({ leaves, returns }) => !shifts.holds(leaves, returns),
  );
}
