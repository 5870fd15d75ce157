import { departuresFrom } from '../../forecast/departures';
import type { Forecast } from '../../forecast/forecast';
import { berthAt } from '../../forecast/known-ways';
import { lastPositionAt, type FerryPosition } from '../../forecast/positions';
import { longestPeriod } from '../../forecast/settled';
import { wayOut } from '../../forecast/way-out';
import type { LatLon } from '../../geo/distance';
import type { Place } from '../../mission/schema';
import { hasZones } from '../../mission/zones';
import { hasCalendar } from '../../plan/calendar';
import type { Point } from '../../travel/leg';

/** A ferry as new routes find it. Times count from their start. */
export interface Starter {
  ferry: number;
  from: LatLon;
  /** If zones have been put over it: the turning points by which it first leaves them. */
  wayOut: LatLon[];
  freeAt: number;
  /** When it left the base: 0 or less. */
  leftBase: number;
  /** If it is at the base: how long it must still stay there, once it is free. */
  turnaround: number;
  /** The place where it is, if it is at one. */
  place?: number;
  /** Seconds of travel to a point, where there are no zones. */
  secondsTo: (point: Point) => number;
}

/** Where a ferry that has never had a route is. It is somewhere that the fleet can get to. */
export interface Harbour {
  place: number;
  point: LatLon;
}

/** A ferry at a moment, among the places of the latest mission. */
export function starterOf(past: Forecast, ferry: number, at: number, spares: Harbour): Starter {
  const { timetable, roster, mission } = past;
  const { places, placeIndexes, travel } = timetable;
  const era = timetable.ferryStages.get(ferry)?.findLast((ferryStage) => ferryStage.from <= at)?.era ?? roster.latest;
  const position = lastPositionAt(timetable, ferry, at);
  const { lat, lon } = position ? afloat(past, position, at) : spares.point;
  const from = { lat, lon };
  const earlier = roster.missionsBackFrom(roster.latest).slice(1);
  const starter = {
    ferry,
    from,
    wayOut: hasZones(mission) ? wayOut(mission, earlier, from, spares.point) : [],
    freeAt: timetable.freeAt(ferry, at) - at,
    leftBase: leftBaseAt(past, ferry, at) - at,
    turnaround: turnaroundLeft(past, ferry, at),
  };
  const standingAt = (place: number): Starter => {
    return { ...starter, place, secondsTo: (to) => travel.seconds({ id: places[place].id, ...from }, to) };
  };
  if (!position) return standingAt(spares.place);

  // A place that has been moved or deleted since says nothing of where the ferry is.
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
    return { ...starter, secondsTo: (to) => travel.seconds(from, to) };
  }
  if (!leg) return standingAt(placeIndexes.get(site) ?? 0);
  const underWay = { position: from, from: left, to: ahead, fraction: leg.fraction };
  return { ...starter, secondsTo: (to) => travel.secondsFromLeg(underWay, to) };
}

/** A ferry with no route that was reported at a site ashore is at that site's berth. */
function afloat({ roster, timetable }: Forecast, position: FerryPosition, at: number): LatLon {
  const era = roster.eraAt(at);
  const place = position.state === 'waiting' ? era.places[roster.indexOf(position.site, at) ?? -1] : undefined;
  if (place?.lat !== position.lat || place.lon !== position.lon) return position;
  return berthAt(timetable.ways, era.mission, place);
}

/** A ferry that has been resting at the base is ready to leave. Elsewhere its stay begins afresh. */
function turnaroundLeft({ mission, timetable }: Forecast, ferry: number, at: number): number {
  const { turnaround = 0 } = mission.fleet;
  if (!hasCalendar(mission) || turnaround === 0) return turnaround;
  const returns = timetable.sightings.get(ferry)?.map((sighting) => sighting.at) ?? [];
  for (const departure of departuresFrom(timetable, ferry, at - turnaround)) {
    if (departure.leaves >= at) break;
    returns.push(Math.min(at, departure.returns));
  }
  return returns.reduce((left, time) => (time <= at ? Math.max(left, time + turnaround - at) : left), 0);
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
    const last = calls.findLast(({ status, grounding }) => status === 'planned' || status === 'reported' || grounding);
    if (last) left = Math.max(left ?? 0, last.end);
    if (last || span >= at) return Math.min(at, left ?? at);
  }
}
