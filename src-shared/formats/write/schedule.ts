import { InputError } from '../../common/errors';
import { sumOf } from '../../common/lists';
import { quote } from '../../common/text';
import { geodesicMetres, type LatLon } from '../../geo/distance';
import { metresBetween, placesOf } from '../../mission/places';
import type { Mission, Place, Site } from '../../mission/schema';
import { ferriesOf, overheadOn } from '../../plan/ferries';
import type { Plan, Route, Stop } from '../../plan/schema';
import type { ExportSource } from './source';

export interface Call {
  place: Place;
  /** Undefined at the base. */
  site: Site | undefined;
  arrive: number;
  overhead: number;
  dwell: number;
  /** The last moment to leave for the next call: after the overhead, the dwell and any wait. */
  depart: number;
  /** To the next call. */
  legMetres: number;
}

/** A route, with times that count from a ferry's offset. */
export interface Lap {
  routeIndex: number;
  calls: Call[];
  period: number;
  metres: number;
  /** The numbers of the ferries that share it. */
  ferries: number[];
}

export interface Itinerary {
  ferry: number;
  offset: number;
  lap: Lap;
  /** Present when the ferry is already under way. Its times count from time 0. */
  catchUp?: { from: LatLon; calls: Call[] };
}

/** A plan spelled out, ferry by ferry: what every format is written from. */
export interface Schedule {
  mission: Mission;
  plan: Plan;
  laps: Lap[];
  itineraries: Itinerary[];
}

export interface NumberedCall extends Call {
  /** From 1. Catch-up calls are lap 0. */
  lap: number;
  /** From 1 in each lap. */
  number: number;
}

type NextCall = Pick<Stop, 'site' | 'arrive'>;

function callMaker(mission: Mission): (stops: Stop[], after: NextCall, route?: Route) => Call[] {
  const places = new Map(placesOf(mission).map((place) => [place.id, place]));
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const metres = metresBetween(mission);
  return (stops, after, route) => {
    const stranger = [...stops, after].find(({ site }) => !places.has(site));
    if (stranger) throw new InputError(`A ferry calls at ${quote(stranger.site)}, which is not in this mission.`);
    return stops.map(({ site: id, arrive, dwell }, index) => {
      const [site, next] = [sites.get(id), stops[index + 1] ?? after];
      const overhead = route ? overheadOn(route, site) : (site?.overhead ?? 0);
      const legMetres = metres(id, next.site);
      const depart = Math.max(arrive + overhead + dwell, next.arrive - legMetres / mission.fleet.speed);
      return { place: places.get(id) as Place, site, arrive, overhead, dwell, depart, legMetres };
    });
  };
}

export function sumLegs(calls: Call[]): number {
  return sumOf(calls, ({ legMetres }) => legMetres);
}

export function scheduleOf({ mission, plan, catchUps = [], ferryNumbers = [] }: ExportSource): Schedule {
  const makeCalls = callMaker(mission);
  const laps = plan.routes.map((route, routeIndex): Lap => {
    const [{ site, arrive }] = route.stops;
    const calls = makeCalls(route.stops, { site, arrive: arrive + route.period }, route);
    return { routeIndex, calls, period: route.period, metres: sumLegs(calls), ferries: [] };
  });
  const itineraries = ferriesOf(plan).map(({ number, route, routeIndex, offset }): Itinerary => {
    const [ferry, lap] = [ferryNumbers[number - 1] ?? number, laps[routeIndex]];
    lap.ferries.push(ferry);
    const given = catchUps.find((catchUp) => catchUp.ferry === number);
    const joins = { site: route.stops[0].site, arrive: offset + route.stops[0].arrive };
    return { ferry, offset, lap, catchUp: given && { from: given.from, calls: makeCalls(given.stops, joins) } };
  });
  return { mission, plan, laps, itineraries: itineraries.sort((a, b) => a.ferry - b.ferry) };
}

export function shifted(call: Call, seconds: number): Call {
  return { ...call, arrive: call.arrive + seconds, depart: call.depart + seconds };
}

/** A ferry's calls in order, with times that count from time 0. */
export function* callsOf({ catchUp, lap, offset }: Itinerary, laps: number): Generator<NumberedCall> {
  for (const [index, call] of (catchUp?.calls ?? []).entries()) yield { ...call, lap: 0, number: index + 1 };
  for (let done = 0; done < laps; done++) {
    for (const [index, call] of lap.calls.entries()) {
      yield { ...shifted(call, offset + done * lap.period), lap: done + 1, number: index + 1 };
    }
  }
}

export function countCalls(itineraries: Itinerary[], laps: number): number {
  return sumOf(itineraries, ({ catchUp, lap }) => (catchUp?.calls.length ?? 0) + laps * lap.calls.length);
}

/** When a ferry is back at its route's first stop after that many laps. */
export function finishTime({ offset, lap }: Itinerary, laps: number): number {
  return offset + lap.calls[0].arrive + laps * lap.period;
}

/** When a ferry that is already under way must leave its position. */
export function leaveTime(from: LatLon, first: Call, speed: number): number {
  return Math.max(0, first.arrive - geodesicMetres(from, first.place) / speed);
}

/** Where a ferry goes, once each: from its position, through its catch-up calls, to its route. */
export function catchUpPath({ catchUp, lap }: Itinerary): LatLon[] {
  return catchUp ? [catchUp.from, ...catchUp.calls.map(({ place }) => place), lap.calls[0].place] : [];
}

/** A route's stops, and then the first again. */
export function lapPath({ calls }: Lap): LatLon[] {
  return [...calls, calls[0]].map(({ place }) => place);
}
