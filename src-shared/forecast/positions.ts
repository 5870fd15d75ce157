import { countWhile } from '../common/sorted';
import { geodesicPath, type LatLon } from '../geo/distance';
import type { Duty } from './duty';
import type { Schedule } from './schedule';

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

/** A call on the timetable's clock. */
interface Visit {
  place: number;
  arrive: number;
  leave: number;
}

/** Where each ferry that has a route should be. */
export function ferriesAt(schedule: Schedule, time: number): FerryPosition[] {
  const ferries = [...schedule.duties.keys()].sort((a, b) => a - b);
  return ferries.flatMap((ferry) => {
    const outage = schedule.outageAt(ferry, time);
    const position = outage ? lastPositionAt(schedule, ferry, outage.from) : positionAt(schedule, ferry, time);
    if (!position) return [];
    return [outage ? { ...position, state: 'down' } : position];
  });
}

/** Where a ferry's timetable has it, whether it is down or not. */
export function positionAt(schedule: Schedule, ferry: number, time: number): FerryPosition | undefined {
  const duty = schedule.dutyAt(ferry, time);
  return duty && positionOn(schedule, duty, time);
}

/** The same, or for a ferry that new routes left out, where it was when they began. */
export function lastPositionAt(schedule: Schedule, ferry: number, time: number): FerryPosition | undefined {
  const duty = schedule.duties.get(ferry)?.findLast(({ from }) => from <= time);
  return duty && positionOn(schedule, duty, Math.min(time, duty.to));
}

function positionOn(schedule: Schedule, duty: Duty, time: number): FerryPosition {
  const { ferry, clock, routeIndex, setsOutFrom } = duty;
  const now = clock.timetableTime(time);
  const { last, next } = visitsAround(duty, now);
  const common = { ferry, routeIndex, late: clock.lateness(time) };
  const held = clock.freeAt(time) > time ? 'delayed' : undefined;

  const left = last ? schedule.places[last.place] : undefined;
  if (left && last && now <= last.leave) {
    return { ...common, lat: left.lat, lon: left.lon, state: held ?? 'calling', site: left.id };
  }
  const { id: site, lat, lon } = schedule.places[next.place];
  const origin = left ?? setsOutFrom;
  if (!origin) return { ...common, lat, lon, state: held ?? 'waiting', site };
  const departure = last?.leave ?? duty.from;
  const fraction =
    next.arrive > departure ? Math.min(1, Math.max(0, (now - departure) / (next.arrive - departure))) : 1;
  const point = geodesicPath(origin, { lat, lon })(fraction);
  return { ...common, ...point, state: held ?? 'travelling', site, leg: { from: left?.id, fraction } };
}

/** The last call to have begun by a timetable time, and the one after it. */
function visitsAround({ runs }: Duty, now: number): { last?: Visit; next: Visit } {
  let last: Visit | undefined;
  for (const { course, origin, laps } of runs) {
    const { stops, period } = course;
    const visit = (lap: number, index: number): Visit => {
      const [{ place, arrive, start, dwell }, lapStart] = [stops[index], origin + lap * period];
      return { place, arrive: lapStart + arrive, leave: lapStart + start + dwell };
    };
    const lap = Math.min(laps - 1, Math.floor((now - origin - stops[0].arrive) / period));
    if (lap < 0) return { last, next: visit(0, 0) };
    const begun = Math.max(
      1,
      countWhile(stops, ({ arrive }) => origin + lap * period + arrive <= now),
    );
    last = visit(lap, begun - 1);
    if (begun < stops.length) return { last, next: visit(lap, begun) };
    if (lap + 1 < laps) return { last, next: visit(lap + 1, 0) };
  }
  throw new Error('A duty must end with a repeating route');
}
