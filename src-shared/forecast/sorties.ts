import { countWhile } from '../common/sorted';
import type { FerryStage, Grounding } from './ferry-stage';
import type { IndexedStop } from './indexed-route';

/** A trip from the base and back, in timetable time. */
export interface Sortie {
  /** The base call that it leaves from, and when that began. A sortie that is under way as its stage begins has none. */
  home: { stop: IndexedStop; since: number } | undefined;
  leaves: number;
  returns: number;
}

/** A ferry's stops in order, each with the start of its lap, from a whole lap before a timetable time. */
export function* stopsFrom({ ferryRoutes }: FerryStage, time: number): Generator<[IndexedStop, number]> {
  const { origin, route } = ferryRoutes[ferryRoutes.length - 1];
  const firstLap = Math.max(0, Math.floor((time - origin - route.stops[0].arrive) / route.period) - 1);
  if (firstLap === 0 && ferryRoutes.length > 1)
    for (const stop of ferryRoutes[0].route.stops) yield [stop, ferryRoutes[0].origin];
  for (let lap = firstLap; ; lap++) for (const stop of route.stops) yield [stop, origin + lap * route.period];
}

/** The sorties that are not over by a timetable time, whether or not they are made. There are none without a base. */
export function* sortiesFrom(ferryStage: FerryStage, time: number): Generator<Sortie> {
  const { era, ferryRoutes, setsOutFrom } = ferryStage;
  const base = era.mission.base && era.indexes.get(era.mission.base.id);
  const { route, origin } = ferryRoutes[ferryRoutes.length - 1];
  if (base === undefined || !route.stopsAt.has(base)) return;
  const end = route.stopsAt.size > 1 ? Infinity : origin + route.period;
  const [{ point }] = ferryRoutes[0].route.stops;
  let isOut = setsOutFrom !== undefined && (setsOutFrom.lat !== point.lat || setsOutFrom.lon !== point.lon);
  let home: Sortie['home'];
  let leaves = ferryStage.from;
  for (const [stop, lapStart] of stopsFrom(ferryStage, time)) {
    if (lapStart >= end) return;
    if (stop.place !== base) {
      isOut = true;
      continue;
    }
    const since = lapStart + stop.arrive;
    if (isOut && since > time) yield { home, leaves, returns: since };
    [home, leaves, isOut] = [{ stop, since }, since + stop.dwell, false];
  }
}

/** The stay at the base that takes the place of a ferry's sorties at a timetable time, if one does. */
export function groundingAt({ groundings }: FerryStage, time: number): Grounding | undefined {
  const grounding = groundings.at(countWhile(groundings, ({ to }) => to <= time));
  return grounding && grounding.from <= time ? grounding : undefined;
}

/** The same, without those for which the ferry stays at the base. */
export function* sortiesMadeFrom(ferryStage: FerryStage, time: number): Generator<Sortie> {
  for (const sortie of sortiesFrom(ferryStage, time)) {
    const grounding = groundingAt(ferryStage, sortie.leaves);
    if (!grounding) yield sortie;
    else if (grounding.to === Infinity) return;
    else return yield* sortiesMadeFrom(ferryStage, grounding.to);
  }
}
