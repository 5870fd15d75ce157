import type { LatLon } from '../../geo/distance';
import type { Mission } from '../../mission/schema';
import { stepLengths } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import { legsAfter, shifted, type ExportCall, type ExportFerry, type ExportRoute } from './export-plan';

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
  offset: number;
}

/** Whether a base call ends a sortie, as a change of battery does. */
export function hasSeparateSorties({ base, fleet }: Mission, route: ExportRoute): boolean {
  return base !== undefined && fleet.endurance !== undefined && route.calls.some(({ site }) => !site);
}

/** The stretches of calls between base calls, each with the base call before it, if there is one. */
function splitAtBase(calls: ExportCall[]): { base?: ExportCall; calls: ExportCall[] }[] {
  const stretches: { base?: ExportCall; calls: ExportCall[] }[] = [{ calls: [] }];
  for (const call of calls) {
    if (call.site) stretches[stretches.length - 1].calls.push(call);
    else stretches.push({ base: call, calls: [] });
  }
  return stretches.filter((stretch) => stretch.calls.length > 0);
}

function separateSorties(mission: Mission, { ferry, offset, route, catchUp }: ExportFerry): Sortie[] {
  const calls = route.calls.map((call) => shifted(call, offset));
  const firstBase = calls.findIndex(({ site }) => !site);
  const [home, beforeBase] = [calls[firstBase].place, calls.slice(0, firstBase)];
  const sortiesThrough = (through: ExportCall[], name: (number: number, count: number) => string): Sortie[] =>
    splitAtBase(through).map(({ base, calls: once }, index, { length }) => {
      const origin = base?.place ?? catchUp?.firstLeg.from ?? home;
      const launch = base?.depart ?? catchUp?.depart ?? 0;
      return { ferry, part: name(index + 1, length), home, origin, launch, once, repeated: [], offset };
    });
  const leadIn = catchUp ? [...catchUp.calls, ...beforeBase] : [];
  const fromBase = [...calls.slice(firstBase), ...beforeBase.map((call) => shifted(call, route.period))];
  return [
    ...sortiesThrough(leadIn, (number, count) => (count > 1 ? `catch-up ${number}` : 'catch-up')),
    ...sortiesThrough(fromBase, (number) => `sortie ${number}`),
  ];
}

export function sortiesOf(mission: Mission, exportFerry: ExportFerry): Sortie[] {
  if (hasSeparateSorties(mission, exportFerry.route)) return separateSorties(mission, exportFerry);
  const { ferry, offset, route, catchUp } = exportFerry;
  const home = mission.base ?? route.calls[0].place;
  const sortie = { ferry, home, once: catchUp?.calls ?? [], repeated: route.calls, offset };
  if (catchUp) return [{ ...sortie, origin: catchUp.firstLeg.from, launch: catchUp.depart }];
  const first = shifted(route.calls[0], offset);
  return [{ ...sortie, origin: home, launch: first.arrive - travelOf(mission).seconds(home, first.place) }];
}

/** The longest straight line that a sortie asks of a vehicle, from its origin to its return home. */
export function longestStepMetres(mission: Mission, { origin, once, repeated, home }: Sortie): number {
  const travel = travelOf(mission);
  const calls = [...once, ...repeated];
  const legs = [
    travel.leg(origin, calls[0].place),
    ...legsAfter(calls),
    travel.leg(calls[calls.length - 1].place, home),
  ];
  return legs.reduce((longest, { path }) => Math.max(longest, ...stepLengths(path)), 0);
}
