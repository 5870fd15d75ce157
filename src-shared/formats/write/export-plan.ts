import { InputError } from '../../common/errors';
import { sumOf } from '../../common/lists';
import { quote } from '../../common/text';
import { placesOf } from '../../mission/places';
import type { Mission, Place, Site } from '../../mission/schema';
import type { CatchUp } from '../../plan/catch-up';
import { ferriesOf, overheadOn } from '../../plan/ferries';
import { catchUpLegFinder, legFinder } from '../../plan/legs';
import type { Plan, Route, Stop } from '../../plan/schema';
import { metresAlong, type Leg, type Point } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import { positionKey, type Grounded } from './groundwork';
import type { ExportSource } from './source';
import { endOfLaps, endOfStays, isStay, neverMoves } from './stays';

export interface ExportCall {
  place: Place;
  /** Where the call is made: the place itself, or a point within its reach. */
  point: Point;
  /** Undefined at the base. */
  site: Site | undefined;
  arrive: number;
  overhead: number;
  dwell: number;
  /** The last moment to leave for the next call: after the overhead, the dwell and any wait. */
  depart: number;
  /** To the next call. */
  leg: Leg;
  /** The ferry never leaves: `depart` is only where a listing ends. */
  isStay?: boolean;
}

/** A route, with times that count from a ferry's offset. */
export interface ExportRoute {
  routeIndex: number;
  calls: ExportCall[];
  period: number;
  metres: number;
  /** Its ferry has nowhere to go, though it may call at the sites on its spot by turns. */
  neverMoves: boolean;
  /** It never moves, and is listed as one long call rather than as laps. */
  isStay: boolean;
  /** The numbers of the ferries that share it. */
  ferries: number[];
}

export interface ExportFerry {
  ferry: number;
  offset: number;
  route: ExportRoute;
  leadIn?: LeadIn;
  /** For a ferry that stays: when its stay ends, in a listing of that many laps. */
  stayEnd?: (laps: number) => number;
  /** With a range of dates: the calls that are listed, in place of laps. */
  callsInRange?: NumberedCall[];
}

/** The calls that a ferry makes once, on its way into its route. Their times count from time 0. */
interface LeadIn {
  /** A launch begins at its first call. A catch-up is for a ferry that is already under way. */
  kind: 'launch' | 'catch-up';
  /** From where the ferry is to its first call, which may be its route's. */
  firstLeg: Leg;
  /** The last moment to set out on that. */
  depart: number;
  calls: ExportCall[];
}

/** A plan spelled out, ferry by ferry: what every format is written from. */
export interface ExportPlan extends Grounded {
  /** The mission as it is now. */
  current: Mission;
  plan: Plan;
  routes: ExportRoute[];
  exportFerries: ExportFerry[];
  /** Present once `withinDates` has cut it to a range. */
  range?: DateRange;
}

export interface NumberedCall extends ExportCall {
  /** From 1. A lead-in's calls are lap 0. */
  lap: number;
  /** From 1 in each lap. */
  number: number;
  /** In a range of dates: the name of the sortie that it begins or is part of. */
  sortie?: string;
}

/** A sortie as the timetable has it: from one base call to the next. Its times count from time 0. */
export interface TimedSortie {
  exportFerry: ExportFerry;
  /** The base call that it leaves from. Absent when the ferry is already under way. */
  before?: NumberedCall;
  calls: NumberedCall[];
  /** The base call that ends it. */
  after: NumberedCall;
  leaves: number;
  returns: number;
}

export interface NamedSortie extends TimedSortie {
  /** The local date on which it leaves, in days since 1970. */
  day: number;
  /** From 1, among its ferry's sorties of that day. */
  numberInDay: number;
  /** 2027-03-01-0800-ferry-1 */
  name: string;
}

export interface DateRange {
  /** In days since 1970. */
  first: number;
  last: number;
  /** In seconds from time 0, and no earlier. */
  begins: number;
  ends: number;
  /** In order of leaving. */
  sorties: NamedSortie[];
  /** If there are none, the next day that has one. */
  next?: number;
}

type NextCall = Pick<Stop, 'site' | 'arrive' | 'at'>;

function callMaker(mission: Mission): (stops: Stop[], after: NextCall, route?: Route) => ExportCall[] {
  const places = new Map(placesOf(mission).map((place) => [place.id, place]));
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const legsOf = legFinder(mission);
  return (stops, after, route) => {
    const stranger = [...stops, after].find(({ site }) => !places.has(site));
    if (stranger) throw new InputError(`A ferry calls at ${quote(stranger.site)}, which is not in this mission.`);
    return legsOf(stops, after).map((leg, index) => {
      const { site: id, arrive, dwell } = stops[index];
      const site = sites.get(id);
      const next = stops[index + 1] ?? after;
      const overhead = route ? overheadOn(route, site) : (site?.overhead ?? 0);
      const depart = Math.max(arrive + overhead + dwell, next.arrive - leg.seconds);
      return { place: places.get(id) as Place, point: leg.from, site, arrive, overhead, dwell, depart, leg };
    });
  };
}

export function legsAfter(calls: readonly ExportCall[]): Leg[] {
  return calls.map(({ leg }) => leg);
}

export function exportPlanOf(source: ExportSource): ExportPlan {
  const { mission, plan, catchUps = [], ferryNumbers = [], current = mission } = source;
  const { groundwork = { paths: new Map(), fences: new Map() } } = source;
  const makeCalls = callMaker(mission);
  const routes = plan.routes.map((route, routeIndex): ExportRoute => {
    const [{ site, arrive, at }] = route.stops;
    const calls = makeCalls(route.stops, { site, at, arrive: arrive + route.period }, route);
    const places = calls.map(({ point }) => point);
    const metres = metresAlong(legsAfter(calls));
    const stillness = { neverMoves: neverMoves(route, places), isStay: isStay(route, places) };
    return { routeIndex, calls, period: route.period, metres, ...stillness, ferries: [] };
  });
  const leadInOf = (catchUp: CatchUp | undefined, launch: Stop[], route: Route, offset: number): LeadIn | undefined => {
    const joins = { ...route.stops[0], arrive: route.stops[0].arrive + offset };
    const calls = makeCalls(catchUp?.stops ?? launch, joins);
    if (catchUp) {
      const [firstLeg] = catchUpLegFinder(mission)(catchUp, route);
      return {
        kind: 'catch-up',
        firstLeg,
        depart: Math.max(0, (calls.at(0) ?? joins).arrive - firstLeg.seconds),
        calls,
      };
    }
    if (calls.length === 0) return undefined;
    const [{ point, arrive }] = calls;
    return { kind: 'launch', firstLeg: travelOf(mission).along([point, point]), depart: arrive, calls };
  };
  const exportFerries = ferriesOf(plan).map(({ number, routeIndex, offset, launch }): ExportFerry => {
    const ferry = ferryNumbers[number - 1] ?? number;
    const route = routes[routeIndex];
    route.ferries.push(ferry);
    const catchUp = catchUps.find((other) => other.ferry === number);
    return {
      ferry,
      offset,
      route,
      leadIn: leadInOf(catchUp, launch, plan.routes[routeIndex], offset),
      stayEnd: route.isStay ? (laps) => endOfStays(exportFerries, laps) : undefined,
    };
  });
  return { mission, current, groundwork, plan, routes, exportFerries: exportFerries.sort((a, b) => a.ferry - b.ferry) };
}

/** Whether a call is made from somewhere other than its place. */
export function isFromAfar({ place, point }: ExportCall): boolean {
  return point.lat !== place.lat || point.lon !== place.lon;
}

/** Each call of the range, or else of the routes and lead-ins. */
function everyCall({ routes, exportFerries, range }: ExportPlan): ExportCall[] {
  if (range) return exportFerries.flatMap(({ callsInRange = [] }) => callsInRange);
  return [...routes.flatMap(({ calls }) => calls), ...exportFerries.flatMap(({ leadIn }) => leadIn?.calls ?? [])];
}

/** One call for each point, other than a place itself, that calls are made from. */
export function callsFromAfar(exportPlan: ExportPlan): ExportCall[] {
  const calls = everyCall(exportPlan).filter(isFromAfar);
  return [...new Map(calls.map((call) => [`${positionKey(call.point)} ${call.place.id}`, call])).values()];
}

export function shifted(call: ExportCall, seconds: number): ExportCall {
  return { ...call, arrive: call.arrive + seconds, depart: call.depart + seconds };
}

/** One call at each stop, for the whole stay. Sites on one spot keep their shares of the link. */
function stayCalls({ route, offset }: ExportFerry, end: number): NumberedCall[] {
  return route.calls.map((call, index) => {
    const arrive = offset + route.calls[0].arrive;
    const dwell = ((end - arrive) * call.dwell) / route.period;
    return { ...call, arrive, dwell, depart: end, isStay: true, lap: 1, number: index + 1 };
  });
}

function leadInCalls({ leadIn }: ExportFerry): NumberedCall[] {
  return (leadIn?.calls ?? []).map((call, index) => ({ ...call, lap: 0, number: index + 1 }));
}

function* lapCalls({ route, offset }: ExportFerry, skipped: number, laps: number): Generator<NumberedCall> {
  for (let done = skipped; done < laps; done++) {
    for (const [index, call] of route.calls.entries()) {
      yield { ...shifted(call, offset + done * route.period), lap: done + 1, number: index + 1 };
    }
  }
}

/** A ferry's calls in order, with times that count from time 0. */
export function* callsOf(exportFerry: ExportFerry, laps: number): Generator<NumberedCall> {
  const { stayEnd, callsInRange } = exportFerry;
  if (callsInRange) return yield* callsInRange;
  yield* leadInCalls(exportFerry);
  yield* stayEnd ? stayCalls(exportFerry, stayEnd(laps)) : lapCalls(exportFerry, 0, laps);
}

/** The same without end, from the start or after some laps. */
export function* endlessCallsOf(exportFerry: ExportFerry, skippedLaps: number): Generator<NumberedCall> {
  if (skippedLaps === 0) yield* leadInCalls(exportFerry);
  yield* lapCalls(exportFerry, skippedLaps, Infinity);
}

export function countCalls(exportFerries: ExportFerry[], laps: number): number {
  return sumOf(
    exportFerries,
    ({ leadIn, route, callsInRange }) =>
      callsInRange?.length ?? (leadIn?.calls.length ?? 0) + (route.isStay ? 1 : laps) * route.calls.length,
  );
}

/** When a ferry is back at its route's first stop after that many laps, or its stay or the range's last call ends. */
export function finishTime(exportFerry: ExportFerry, laps: number): number {
  if (exportFerry.callsInRange) return exportFerry.callsInRange.at(-1)?.depart ?? 0;
  return exportFerry.stayEnd?.(laps) ?? endOfLaps(exportFerry, laps);
}

export function isUnderWay({ leadIn }: ExportFerry): boolean {
  return leadIn?.kind === 'catch-up';
}

/** From where a ferry starts, through its lead-in's calls, to its route. */
export function leadInLegs({ leadIn }: ExportFerry): Leg[] {
  return [...(leadIn?.kind === 'catch-up' ? [leadIn.firstLeg] : []), ...legsAfter(leadIn?.calls ?? [])];
}
