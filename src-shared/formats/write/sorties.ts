import type { LatLon } from '../../geo/distance';
import type { Mission } from '../../mission/schema';
import { stepLengths } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import { legsAfter, shifted, type ExportCall, type ExportFerry, type ExportRoute } from './export-plan';
import { isSameSpot } from './stays';

/** What a vehicle does between one launch and its return home: from one base call to the next, or its whole route. */
export interface Sortie {
  ferry: number;
  /** "sortie 2" or "catch-up". Absent for a whole route. */
  part?: string;
  home: LatLon;
  /** Where it starts: home, unless it is already under way. */
  origin: LatLon;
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

function separateSorties(mission: Mission, { ferry, offset, route, catchUp }: ExportFerry): Sortie[] {
  const calls = route.calls.map((call) => shifted(call, offset));
  const firstBase = calls.findIndex(({ site }) => !site);
  const home = calls[firstBase].place;
  const beforeBase = calls.slice(0, firstBase);
  const sortiesAlong = (stretches: Stretch[], name: (number: number) => string): Sortie[] =>
    stretches.map(({ base, calls: once }, index) => {
      const origin = base?.place ?? catchUp?.firstLeg.from ?? home;
      const launch = base?.depart ?? catchUp?.depart ?? 0;
      return { ferry, part: name(index + 1), home, origin, launch, once, repeated: [], offset };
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

export function sortiesOf(mission: Mission, exportFerry: ExportFerry): Sortie[] {
  if (hasSeparateSorties(mission, exportFerry.route)) return separateSorties(mission, exportFerry);
  const { ferry, offset, route, catchUp } = exportFerry;
  const home = mission.base ?? route.calls[0].place;
  const first = shifted(route.calls[0], offset);
  const origin = catchUp?.firstLeg.from ?? home;
  const launch = catchUp?.depart ?? first.arrive - travelOf(mission).seconds(home, first.place);
  const sortie = { ferry, home, origin, launch, once: catchUp?.calls ?? [], offset, ...routePart(route) };
  return callsIn(sortie).length === 0 && isSameSpot(origin, home) ? [] : [sortie];
}

/** Each of a sortie's calls once, in order. */
export function callsIn({ once, repeated, stay }: Sortie): ExportCall[] {
  return [...once, ...repeated, ...(stay ? [stay] : [])];
}

/** The longest straight line that a sortie asks of a vehicle, from its origin to its return home. */
export function longestStepMetres(mission: Mission, sortie: Sortie): number {
  const { origin, home } = sortie;
  const travel = travelOf(mission);
  const calls = callsIn(sortie);
  const legs = [
    travel.leg(origin, calls.at(0)?.place ?? home),
    ...legsAfter(calls),
    travel.leg(calls.at(-1)?.place ?? home, home),
  ];
  return legs.reduce((longest, { path }) => Math.max(longest, ...stepLengths(path)), 0);
}
