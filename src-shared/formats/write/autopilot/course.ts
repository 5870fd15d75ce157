import type { LatLon } from '../../../geo/distance';
import { wayBetween, type Grounded } from '../groundwork';
import { callsIn, type Sortie } from '../sorties';
import { turnsOn } from '../turns';
import type { Autopilot } from './vehicles';

/** A sortie with the turning points that a vehicle is given. */
export interface Course extends Sortie {
  turnsOut: LatLon[];
  /** After each of its calls. The last call has some only if a lap follows it. */
  turnsAfter: LatLon[][];
  turnsHome: LatLon[];
  bulge: number;
}

export function repeats({ repeated }: Sortie, { laps }: Autopilot): boolean {
  return repeated.length > 0 && laps !== 1;
}

export function courseOf(grounded: Grounded, sortie: Sortie, autopilot: Autopilot, bulge: number): Course {
  const calls = callsIn(sortie);
  const turnsAfter = calls.map(({ leg }, index) =>
    index + 1 < calls.length || repeats(sortie, autopilot) ? turnsOn(grounded, leg, bulge) : [],
  );
  // The jump comes after the lap's last turn, so that is where the way home begins.
  const lastTurn = turnsAfter.at(-1)?.at(-1);
  const lapEndsAtHome = sortie.wayHome.path === calls.at(-1)?.leg.path;
  const wayHome = !lastTurn ? sortie.wayHome : lapEndsAtHome ? undefined : wayBetween(grounded, lastTurn, sortie.home);
  return {
    ...sortie,
    turnsOut: turnsOn(grounded, sortie.wayOut, bulge),
    turnsAfter,
    turnsHome: wayHome ? turnsOn(grounded, wayHome, bulge) : [],
    bulge,
  };
}

export function countTurns({ turnsOut, turnsAfter, turnsHome }: Course): number {
  return turnsAfter.reduce((count, turns) => count + turns.length, turnsOut.length + turnsHome.length);
}

/** Every line that the vehicle follows: from its origin round to home, and from the end of a lap to the next. */
export function tracksOf(course: Course, autopilot: Autopilot): LatLon[][] {
  const { origin, turnsOut, turnsAfter, turnsHome, home, repeated } = course;
  const calls = callsIn(course).flatMap(({ point }, index) => [point, ...turnsAfter[index]]);
  const again = repeats(course, autopilot) ? [[calls[calls.length - 1], repeated[0].point]] : [];
  return [[origin, ...turnsOut, ...calls, ...turnsHome, home], ...again];
}
