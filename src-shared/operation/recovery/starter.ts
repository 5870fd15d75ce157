import type { Forecast } from '../../forecast/forecast';
import { lastPositionAt } from '../../forecast/positions';
import { longestPeriod } from '../../forecast/settled';
import type { LatLon } from '../../geo/distance';
import type { Place } from '../../mission/schema';

/** A ferry as new routes find it. Times count from their start. */
export interface Starter {
  ferry: number;
  from: LatLon;
  freeAt: number;
  /** When it left the base: 0 or less. */
  leftBase: number;
  /** The place where it is, if it is at one. */
  place?: number;
  /** Seconds of travel to a place. */
  secondsTo: (place: number) => number;
}

/** A ferry at a moment, among the places of the latest mission. One that has never had a route is at `sparesAt`. */
export function starterOf(past: Forecast, ferry: number, at: number, sparesAt: number): Starter {
  const { timetable, roster } = past;
  const { places, placeIndexes, travel } = timetable;
  const position = lastPositionAt(timetable, ferry, at);
  const { lat, lon } = position ?? places[sparesAt];
  const from = { lat, lon };
  const starter = { ferry, from, freeAt: timetable.freeAt(ferry, at) - at, leftBase: leftBaseAt(past, ferry, at) - at };
  const standingAt = (place: number): Starter => {
    return { ...starter, place, secondsTo: (to) => travel.seconds(places[place], places[to]) };
  };
  if (!position) return standingAt(sparesAt);

  // A place that has been moved or deleted since says nothing of where the ferry is.
  const era = timetable.ferryStages.get(ferry)?.findLast((ferryStage) => ferryStage.from <= at)?.era ?? roster.latest;
  const unmoved = (id: string): Place | undefined => {
    const index = placeIndexes.get(id);
    if (index === undefined) return undefined;
    const was = era.places[index] ?? places[index];
    return was.lat === places[index].lat && was.lon === places[index].lon ? places[index] : undefined;
  };
  const { site, leg } = position;
  const ahead = unmoved(site);
  const left = leg?.from === undefined ? undefined : unmoved(leg.from);
  if (!ahead || (leg?.from !== undefined && !left)) {
    return { ...starter, secondsTo: (place) => travel.seconds(from, places[place]) };
  }
  if (!leg) return standingAt(placeIndexes.get(site) ?? 0);
  const underWay = { position: from, from: left, to: ahead, fraction: leg.fraction };
  return { ...starter, secondsTo: (place) => travel.secondsFromLeg(underWay, places[place]) };
}

/** When a ferry was last at the base, up to a moment. One that has never been there counts as fresh. */
function leftBaseAt(past: Forecast, ferry: number, at: number): number {
  const { mission, timetable, roster } = past;
  if (!mission.base) return at;
  const returns = (timetable.ferryStages.get(ferry) ?? []).flatMap(({ approaches, clock }) =>
    approaches
      .filter((approach) => approach.at <= at && approach.originPlace === roster.base)
      .map(({ leaves }) => clock.realStart(leaves)),
  );
  let left = returns.at(-1);
  // Delays, outages and earlier stages can put the last base call any number of laps back.
  for (let span = Math.max(1, longestPeriod(past.stageAt(at).routes)); ; span *= 2) {
    const calls = past.calls(at - span, at, { ferry, site: mission.base.id });
    const last = calls.findLast(({ status }) => status === 'planned' || status === 'reported');
    if (last) left = Math.max(left ?? 0, last.end);
    if (last || span >= at) return Math.min(at, left ?? at);
  }
}
