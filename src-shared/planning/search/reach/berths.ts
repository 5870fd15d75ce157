import { RADIANS, wrapLongitude, type LatLon } from '../../../geo/distance';
import type { Berths } from '../../../travel/model';
import type { AssignedWalk } from '../../timetable/timetable';

/** Passes along a walk that has no berths yet. Each call's best depends on its neighbours', so one is not enough. */
const FIRST_PASSES = 3;

/** The berth of a place that is the least detour between two others. */
export function cheapestBerth(berths: Berths, place: number, before: number, after: number): number {
  const choices = berths.choices[place];
  let cheapest = place;
  let least = Infinity;
  for (let choice = 0; choice < choices.length; choice++) {
    const seconds = berths.seconds(before, choices[choice]) + berths.seconds(after, choices[choice]);
    if (seconds >= least) continue;
    cheapest = choices[choice];
    least = seconds;
  }
  return cheapest;
}

/** For each call, the berth nearest to where it is made; or, if that is not said, one that keeps the walk short. */
export function berthsOf(berths: Berths, { walk, at }: AssignedWalk): number[] {
  const chosen = Array.from(walk);
  if (at) return chosen.map((place, stop) => nearestBerth(berths, place, at[stop]));
  for (let pass = 0; pass < FIRST_PASSES; pass++) {
    for (let stop = 0; stop < chosen.length; stop++) {
      const [before, after] = [chosen[(stop + chosen.length - 1) % chosen.length], chosen[(stop + 1) % chosen.length]];
      chosen[stop] = cheapestBerth(berths, walk[stop], before, after);
    }
  }
  return chosen;
}

export function positionsOf({ positions }: Berths, berths: Iterable<number>): LatLon[] {
  return Array.from(berths, (berth) => positions[berth]);
}

function nearestBerth({ choices, positions }: Berths, place: number, { lat, lon }: LatLon): number {
  const narrowing = Math.cos(lat * RADIANS);
  const apart = (berth: number): number =>
    (positions[berth].lat - lat) ** 2 + (wrapLongitude(positions[berth].lon - lon) * narrowing) ** 2;
  return choices[place].reduce((nearest, berth) => (apart(berth) < apart(nearest) ? berth : nearest));
}
