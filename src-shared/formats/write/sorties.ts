import type { Mission } from '../../mission/schema';
import type { Leg, Point } from '../../travel/leg';
import { isFromAfar, shifted, type ExportCall, type ExportFerry, type ExportRoute } from './export-plan';
import { berthAt, positionKey, wayBetween, type Grounded } from './groundwork';
import { isSameSpot } from './stays';

/** What a vehicle does between one launch and its return home: from one base call to the next, or its whole route. */
export interface Sortie {
  ferry: number;
  /** "sortie 2" or "catch-up". Absent for a whole route. */
  part?: string;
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
}

/** Whether a base call ends a sortie, as a change of battery does. */
export function hasSeparateSorties({ base, fleet }: Mission, route: ExportRoute): boolean {
  return base !== undefined && fleet.endurance !== undefined && route.calls.some(({ site }) => !site);
}

/** The calls up to a base call, with the base call before them, if there is one. */
interface Stretch {
  base?: ExportCall;
  calls: ExportCall[];
}

/** Leaves out stretches with no calls, unless it is the way home of a ferry that begins away from the base. */
function splitAtBase(calls: ExportCall[], beginsAway: boolean): Stretch[] {
  const stretches: Stretch[] = [{ calls: [] }];
  for (const call of calls) {
    if (call.site) stretches[stretches.length - 1].calls.push(call);
    else stretches.push({ base: call, calls: [] });
  }
  return stretches.filter((stretch) => stretch.calls.length > 0 || (beginsAway && !stretch.base));
}

/**
 * Where a route's ferries are launched: the base, or the open water nearest to one ashore, wherever the plan calls at it
 * from. With no base, it is where the first call is made.
 */
export function homeOf(grounded: Grounded, { calls }: ExportRoute): Point {
  const { base } = grounded.mission;
  if (!base) return calls[0].point;
  return calls.some((call) => !call.site && !isFromAfar(call)) ? base : berthAt(grounded, base);
}

/** `planned` is the plan's leg to the first call. The plan's own legs serve wherever they have the right ends. */
function waysOf(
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

function separateSorties(grounded: Grounded, { ferry, offset, route, catchUp }: ExportFerry): Sortie[] {
  const calls = route.calls.map((call) => shifted(call, offset));
  const firstBase = calls.findIndex(({ site }) => !site);
  const home = homeOf(grounded, route);
  const beforeBase = calls.slice(0, firstBase);
  const sortiesAlong = (stretches: Stretch[], name: (number: number) => string): Sortie[] =>
    stretches.map(({ base, calls: once }, index) => {
      const origin = base ? home : (catchUp?.firstLeg.from ?? home);
      const ways = waysOf(grounded, [origin, home], once, base?.leg ?? catchUp?.firstLeg);
      const launch = base ? base.depart - (ways.wayOut.seconds - base.leg.seconds) : (catchUp?.depart ?? 0);
      return { ferry, part: name(index + 1), home, origin, ...ways, launch, once, repeated: [], offset };
    });
  const leadIn = catchUp
    ? splitAtBase([...catchUp.calls, ...beforeBase], !isSameSpot(catchUp.firstLeg.from, home))
    : [];
  const fromBase = [...calls.slice(firstBase), ...beforeBase.map((call) => shifted(call, route.period))];
  return [
    ...sortiesAlong(leadIn, (number) => (leadIn.length > 1 ? `catch-up ${number}` : 'catch-up')),
    ...sortiesAlong(route.neverMoves ? [] : splitAtBase(fromBase, false), (number) => `sortie ${number}`),
  ];
}

/** What a ferry does once it is on its route. One that stays at the base has only to get there. */
function routePart({ calls, neverMoves }: ExportRoute): Pick<Sortie, 'repeated' | 'stay'> {
  if (!neverMoves) return { repeated: calls };
  return { repeated: [], stay: calls.every(({ site }) => site) ? { ...calls[0], isStay: true } : undefined };
}

export function sortiesOf(grounded: Grounded, exportFerry: ExportFerry): Sortie[] {
  if (hasSeparateSorties(grounded.mission, exportFerry.route)) return separateSorties(grounded, exportFerry);
  const { ferry, offset, route, catchUp } = exportFerry;
  const home = homeOf(grounded, route);
  const origin = catchUp?.firstLeg.from ?? home;
  const parts = { once: catchUp?.calls ?? [], ...routePart(route) };
  const calls = callsIn(parts);
  if (calls.length === 0 && isSameSpot(origin, home)) return [];
  const ways = waysOf(grounded, [origin, home], calls, catchUp?.firstLeg);
  const launch = catchUp?.depart ?? route.calls[0].arrive + offset - ways.wayOut.seconds;
  const wasLaunchedElsewhere = catchUp !== undefined && !grounded.mission.base;
  return [{ ferry, home, origin, wasLaunchedElsewhere, ...ways, launch, offset, ...parts }];
}

/** Each of a sortie's calls once, in order. */
export function callsIn({ once, repeated, stay }: Pick<Sortie, 'once' | 'repeated' | 'stay'>): ExportCall[] {
  return [...once, ...repeated, ...(stay ? [stay] : [])];
}

/** For a listing of whole laps: a ferry's way to its first call, and its way home from where a lap ends. */
export function joiningWays(grounded: Grounded, { catchUp, route }: ExportFerry): { out: Leg; back: Leg } {
  const [home, first] = [homeOf(grounded, route), route.calls[0].point];
  return { out: catchUp?.firstLeg ?? wayBetween(grounded, home, first), back: wayBetween(grounded, first, home) };
}
