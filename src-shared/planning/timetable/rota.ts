import { append } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import { movedStop } from '../../plan/calendar';
import type { Route, Stop } from '../../plan/schema';
import { travelOf } from '../../travel/travel';
import type { Problem } from '../problem/problem';
import { legsOfWalk } from './walk-legs';

export interface RotaCall {
  site: number;
  dwell: number;
  /** Without this, it is made at the site's own berth. */
  at?: LatLon;
}

export interface RotaSortie {
  /** From 0. */
  ferry: number;
  /** It leaves a little sooner or later if true legs need that, to stay within its shift. */
  leaves: number;
  opens: number;
  closes: number;
  calls: RotaCall[];
}

/** Who sails when, for one period. Each ferry's sorties are in order. */
export interface Rota {
  period: number;
  sorties: RotaSortie[];
}

/** A sortie's stops from the base on, with times that count from its leaving. */
interface Trip {
  sortie: RotaSortie;
  leaves: number;
  stops: Stop[];
  seconds: number;
}

function tripOf(problem: Problem, sortie: RotaSortie): Trip {
  const { base, places, overhead } = problem;
  const { calls, leaves } = sortie;
  const walk = [base, ...calls.map(({ site }) => site)];
  const points = calls.flatMap(({ at }) => at ?? []);
  const { legs, fields } = legsOfWalk(
    problem,
    walk,
    points.length > 0 ? [travelOf(problem.mission).berthOf(places[base]), ...points] : undefined,
  );
  let seconds = 0;
  const stops = walk.map((place, stop): Stop => {
    const [arrive, dwell] = [seconds, stop === 0 ? 0 : calls[stop - 1].dwell];
    seconds += (stop === 0 ? 0 : overhead[place]) + dwell + legs[stop];
    return { site: places[place].id, arrive, dwell, ...fields?.[stop] };
  });
  return { sortie, leaves, stops, seconds };
}

/** A search's legs differ from the true ones by a little, which these two passes take up. */
function fitIntoShifts(trips: Trip[], turnaround: number): void {
  for (let [index, next] = [trips.length - 1, Infinity]; index >= 0; index--) {
    const trip = trips[index];
    next = trip.leaves = Math.min(trip.leaves, Math.min(trip.sortie.closes, next - turnaround) - trip.seconds);
  }
  let free = -Infinity;
  for (const trip of trips) {
    trip.leaves = Math.max(trip.leaves, trip.sortie.opens, free);
    free = trip.leaves + trip.seconds + turnaround;
  }
}

/** A route begins with an arrival at the base, so it begins with the first of the period. What comes before is launch. */
export function routeOfSorties(problem: Problem, planned: RotaSortie[], period: number, offsets: number[]): Route {
  const trips = planned.map((sortie) => tripOf(problem, sortie));
  fitIntoShifts(trips, problem.overhead[problem.base]);
  const last = trips[trips.length - 1];
  let returned = last.leaves + last.seconds - period;
  const sorties = trips.map(({ leaves, seconds, stops: [home, ...calls] }) => {
    const stay = { ...home, arrive: returned, dwell: Math.max(0, leaves - returned) };
    returned = leaves + seconds;
    return [stay, ...calls.map((call) => movedStop(call, leaves))];
  });
  const [first, ...later] = sorties;
  const stops = first[0].arrive >= 0 ? sorties : [...later, first.map((stop) => movedStop(stop, period))];
  return { period, offsets, stops: stops.flat() };
}

/** The ferries of a rota, in groups that have no site in common. */
function crewsOf({ sorties }: Rota): number[][] {
  const leaders = new Map<number, number>();
  const leaderOf = (ferry: number): number => {
    const above = leaders.get(ferry);
    return above === undefined ? ferry : leaderOf(above);
  };
  const firstAt = new Map<number, number>();
  for (const { ferry, calls } of sorties) {
    for (const { site } of calls) {
      const [own, other] = [leaderOf(ferry), leaderOf(firstAt.get(site) ?? ferry)];
      if (own !== other) leaders.set(Math.max(own, other), Math.min(own, other));
      firstAt.set(site, ferry);
    }
  }
  const crews = new Map<number, number[]>();
  for (const ferry of [...new Set(sorties.map((sortie) => sortie.ferry))].sort((a, b) => a - b))
    append(crews, leaderOf(ferry), ferry);
  return [...crews.values()];
}

/** A site may be on one route only. So ferries that have sites in common share a route, and take each other's part in turn. */
export function routesOfRota(problem: Problem, rota: Rota): Route[] {
  const { period } = rota;
  const sortiesOf = new Map<number, RotaSortie[]>();
  for (const sortie of rota.sorties) append(sortiesOf, sortie.ferry, sortie);
  return crewsOf(rota).map((crew) => {
    const offsets = crew.map((_, turn) => turn * period);
    const sorties = crew.flatMap((ferry, turn) =>
      (sortiesOf.get(ferry) ?? []).map(({ leaves, opens, closes, calls }) => {
        const by = offsets[turn];
        return { ferry, leaves: leaves + by, opens: opens + by, closes: closes + by, calls };
      }),
    );
    return routeOfSorties(problem, sorties, crew.length * period, offsets);
  });
}
