import type { Mission } from '../../mission/schema';
import { hasCalendar } from '../../plan/calendar';
import type { Leg, Point } from '../../travel/leg';
import { spellDay } from './dates/days';
import {
  isFromAfar,
  isUnderWay,
  type DateRange,
  type ExportCall,
  type ExportFerry,
  type ExportRoute,
  type TimedSortie,
} from './export-plan';
import { berthAt, positionKey, wayBetween, type Grounded } from './groundwork';
import { isSameSpot } from './stays';
import { callsAtBase, sortiesInLaps } from './timed-sorties';

/** What a vehicle does between one launch and its return home: from one base call to the next, or its whole route. */
export interface Sortie {
  ferry: number;
  /** "sortie 2", "launch" or "catch-up". Absent for a whole route. */
  part?: string;
  /** In a range of dates, what its file is called. */
  name?: string;
  home: Point;
  /** Where it starts: home, unless it is already under way. */
  origin: Point;
  /** With no base, a ferry that is under way set out from wherever an earlier route began. */
  wasLaunchedElsewhere?: boolean;
  /** From there to its first call, or with no calls to home. */
  wayOut: Leg;
  /** From its last call. */
  wayHome: Leg;
  /** When to start it, in its first lap. */
  launch: number;
  /** Calls made once. */
  once: ExportCall[];
  /** The calls made after them on every lap, with times that count from `offset`. */
  repeated: ExportCall[];
  /** In place of those, the call that it never leaves. */
  stay?: ExportCall;
  offset: number;
  /** The period of `repeated`, if `once` is a launch that leads into it. */
  periodAfterLaunch?: number;
  /** Its laps begin where its launch joins the route, and it starts that many seconds sooner. */
  folded?: { sooner: number };
}

/** Whether a base call ends a sortie, as a change of battery or a rest does. */
export function hasSeparateSorties(mission: Mission, route: ExportRoute): boolean {
  return (mission.fleet.endurance !== undefined || hasCalendar(mission)) && callsAtBase(route);
}

/**
 * Where a ferry is launched: the base, or the open water nearest to one ashore, wherever the plan calls at it from.
 * With no base, it is where its launch, or else its route, makes its first call.
 */
export function homeOf(grounded: Grounded, { route: { calls }, leadIn }: ExportFerry): Point {
  const { base } = grounded.mission;
  if (!base) return (leadIn?.kind === 'launch' ? leadIn.calls : calls)[0].point;
  return calls.some((call) => !call.site && !isFromAfar(call)) ? base : berthAt(grounded, base);
}

/** Where a ferry is at time 0. */
function originOf({ leadIn }: ExportFerry, home: Point): Point {
  return leadIn?.kind === 'catch-up' ? leadIn.firstLeg.from : home;
}

/** `planned` is the plan's leg to the first call. The plan's own legs serve wherever they have the right ends. */
export function waysOf(
  grounded: Grounded,
  [origin, home]: Point[],
  calls: ExportCall[],
  planned?: Leg,
): Pick<Sortie, 'wayOut' | 'wayHome'> {
  const way = (from: Point, to: Point, own?: Leg): Leg =>
    own && positionKey(own.from) === positionKey(from) && positionKey(own.to) === positionKey(to)
      ? own
      : wayBetween(grounded, from, to);
  const last = calls.at(-1);
  return {
    wayOut: way(origin, calls.at(0)?.point ?? home, planned),
    wayHome: way(last?.point ?? home, home, last?.leg),
  };
}

/** A sortie of the timetable, as a vehicle makes it: from home and back. */
function separateSortie(grounded: Grounded, timed: TimedSortie, part: string): Sortie {
  const { exportFerry, before, calls: once, leaves } = timed;
  const { ferry, offset, leadIn } = exportFerry;
  const home = homeOf(grounded, exportFerry);
  const origin = before ? home : originOf(exportFerry, home);
  const planned = before?.leg ?? leadIn?.firstLeg;
  const ways = waysOf(grounded, [origin, home], once, planned);
  const isFromHome = before !== undefined || !isUnderWay(exportFerry);
  const launch = leaves - (isFromHome ? ways.wayOut.seconds - (planned?.seconds ?? 0) : 0);
  return { ferry, part, home, origin, ...ways, launch, once, repeated: [], offset };
}

function separateSorties(grounded: Grounded, exportFerry: ExportFerry): Sortie[] {
  const home = homeOf(grounded, exportFerry);
  const beginsAway = !isSameSpot(originOf(exportFerry, home), home);
  const all = sortiesInLaps(exportFerry, 1).filter(({ calls }) => calls.length > 0 || beginsAway);
  const [once, repeated] = [all.filter(({ before }) => !before?.lap), all.filter(({ before }) => before?.lap)];
  const kind = exportFerry.leadIn?.kind ?? 'launch';
  return [
    ...once.map((timed, index) => separateSortie(grounded, timed, once.length > 1 ? `${kind} ${index + 1}` : kind)),
    ...repeated.map((timed, index) => separateSortie(grounded, timed, `sortie ${index + 1}`)),
  ];
}

/** What a ferry does once it is on its route. One that stays at the base has only to get there. */
function routePart({ calls, neverMoves }: ExportRoute): Pick<Sortie, 'repeated' | 'stay'> {
  if (!neverMoves) return { repeated: calls };
  return { repeated: [], stay: calls.every(({ site }) => site) ? { ...calls[0], isStay: true } : undefined };
}

export function sortiesOf(grounded: Grounded, exportFerry: ExportFerry): Sortie[] {
  if (hasSeparateSorties(grounded.mission, exportFerry.route)) return separateSorties(grounded, exportFerry);
  const { ferry, offset, route, leadIn } = exportFerry;
  const home = homeOf(grounded, exportFerry);
  const origin = originOf(exportFerry, home);
  // A launch's first wait at the base is spent before the vehicle sets out.
  const wait = leadIn?.kind === 'launch' && !leadIn.calls[0].site ? leadIn.calls[0] : undefined;
  const parts = { once: leadIn?.calls.slice(wait ? 1 : 0) ?? [], ...routePart(route) };
  const calls = callsIn(parts);
  if (calls.length === 0 && isSameSpot(origin, home)) return [];
  const ways = waysOf(grounded, [origin, home], calls, wait?.leg ?? leadIn?.firstLeg);
  const firstArrival = parts.once.at(0)?.arrive ?? route.calls[0].arrive + offset;
  const launch = leadIn?.kind === 'catch-up' ? leadIn.depart : firstArrival - ways.wayOut.seconds;
  const wasLaunchedElsewhere = isUnderWay(exportFerry) && !grounded.mission.base;
  const periodAfterLaunch = leadIn?.kind === 'launch' ? route.period : undefined;
  return [{ ferry, home, origin, wasLaunchedElsewhere, ...ways, launch, offset, periodAfterLaunch, ...parts }];
}

/** The sorties of a range of dates, in order of leaving. */
export function datedSorties(grounded: Grounded, { sorties }: DateRange): Sortie[] {
  return sorties.map((timed) => ({
    ...separateSortie(grounded, timed, `sortie on ${spellDay(timed.day)}`),
    name: timed.name,
  }));
}

/** Seconds from a sortie's launch to its return, if it is one trip from the base. */
export function secondsAway({ part, once, launch, origin, home, wayHome }: Sortie): number {
  return part && origin === home && once.length > 0 ? once[once.length - 1].depart + wayHome.seconds - launch : 0;
}

/** Each of a sortie's calls once, in order. */
export function callsIn({ once, repeated, stay }: Pick<Sortie, 'once' | 'repeated' | 'stay'>): ExportCall[] {
  return [...once, ...repeated, ...(stay ? [stay] : [])];
}

/** For a listing of whole laps: a ferry's way to its first call, and its way home from where a lap ends. */
export function joiningWays(grounded: Grounded, exportFerry: ExportFerry): { out: Leg; back: Leg } {
  const { leadIn, route } = exportFerry;
  const [home, first] = [homeOf(grounded, exportFerry), route.calls[0].point];
  const out =
    leadIn?.kind === 'catch-up' ? leadIn.firstLeg : wayBetween(grounded, home, leadIn?.calls[0].point ?? first);
  return { out, back: wayBetween(grounded, first, home) };
}
