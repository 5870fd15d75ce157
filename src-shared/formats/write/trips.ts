import { geodesicMetres, type LatLon } from '../../geo/distance';
import { metresBetween } from '../../mission/places';
import type { Mission } from '../../mission/schema';
import { leaveTime, shifted, type Call, type Itinerary } from './schedule';

/** What a vehicle does between one launch and its return home: a whole route, or one sortie. */
export interface Trip {
  ferry: number;
  /** "sortie 2" or "catch-up". Absent for a whole route. */
  part?: string;
  home: LatLon;
  /** Where it starts: home, unless it is already under way. */
  origin: LatLon;
  /** When to start it, in its first lap. */
  launch: number;
  /** Calls made once. */
  once: Call[];
  /** The calls made after them on every lap, with times that count from `offset`. */
  repeated: Call[];
  offset: number;
}

/** Whether a base call ends a trip, as a change of battery does. */
export function hasSorties({ base, fleet }: Mission, { lap }: Pick<Itinerary, 'lap'>): boolean {
  return base !== undefined && fleet.endurance !== undefined && lap.calls.some(({ site }) => !site);
}

/** The runs of calls between base calls, each with the base call before it, if there is one. */
function splitAtBase(calls: Call[]): { base?: Call; calls: Call[] }[] {
  const runs: { base?: Call; calls: Call[] }[] = [{ calls: [] }];
  for (const call of calls) {
    if (call.site) runs[runs.length - 1].calls.push(call);
    else runs.push({ base: call, calls: [] });
  }
  return runs.filter((run) => run.calls.length > 0);
}

function sortiesOf(mission: Mission, { ferry, offset, lap, catchUp }: Itinerary): Trip[] {
  const calls = lap.calls.map((call) => shifted(call, offset));
  const firstBase = calls.findIndex(({ site }) => !site);
  const [home, beforeBase] = [calls[firstBase].place, calls.slice(0, firstBase)];
  const tripsThrough = (path: Call[], name: (number: number, count: number) => string): Trip[] =>
    splitAtBase(path).map(({ base, calls: once }, index, { length }) => {
      const origin = base?.place ?? catchUp?.from ?? home;
      const launch = base?.depart ?? leaveTime(origin, once[0], mission.fleet.speed);
      return { ferry, part: name(index + 1, length), home, origin, launch, once, repeated: [], offset };
    });
  const leadIn = catchUp ? [...catchUp.calls, ...beforeBase] : [];
  const fromBase = [...calls.slice(firstBase), ...beforeBase.map((call) => shifted(call, lap.period))];
  return [
    ...tripsThrough(leadIn, (number, count) => (count > 1 ? `catch-up ${number}` : 'catch-up')),
    ...tripsThrough(fromBase, (number) => `sortie ${number}`),
  ];
}

export function tripsOf(mission: Mission, itinerary: Itinerary): Trip[] {
  if (hasSorties(mission, itinerary)) return sortiesOf(mission, itinerary);
  const { ferry, offset, lap, catchUp } = itinerary;
  const { base, distances, fleet } = mission;
  const once = catchUp?.calls ?? [];
  const first = once[0] ?? shifted(lap.calls[0], offset);
  const home = base ?? lap.calls[0].place;
  const trip = { ferry, home, once, repeated: lap.calls, offset };
  if (catchUp) return [{ ...trip, origin: catchUp.from, launch: leaveTime(catchUp.from, first, fleet.speed) }];
  const metres = distances ? metresBetween(mission)(home.id, first.place.id) : geodesicMetres(home, first.place);
  return [{ ...trip, origin: home, launch: first.arrive - metres / fleet.speed }];
}

/** The longest straight line that a trip asks of a vehicle, from its origin to its return home. */
export function longestLegMetres({ origin, once, repeated, home }: Trip): number {
  const path = [origin, ...[...once, ...repeated].map(({ place }) => place)];
  const last = path[path.length - 1];
  const closing = Math.max(geodesicMetres(last, home), geodesicMetres(last, repeated[0]?.place ?? home));
  return path.slice(1).reduce((longest, to, index) => Math.max(longest, geodesicMetres(path[index], to)), closing);
}
