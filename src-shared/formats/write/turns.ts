import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import { distanceToSegment, flatDistance, Plane, turnOf, type Flat } from '../../geo/plane';
import { hasZones } from '../../mission/zones';
import type { Leg } from '../../travel/leg';
import type { Travel } from '../../travel/model';
import { travelOf } from '../../travel/travel';
import { withBowUnder } from './bow';
import { cornerFor } from './flat';
import { wayKey, type Grounded } from './groundwork';

/** Metres by which merged turning points may lie outside the plan's path. Each is tried only if the last did not fit. */
export const BULGES = [2, 10, 30, 100];
/** The cosine of the sharpest turn that merging may make: a right angle. */
const SHARPEST = -1e-9;

interface Corner extends Flat {
  position: LatLon;
  /** No part of the path that it stands for is further from it. */
  bulge: number;
}

function merged([a, b, c, d]: Corner[], plane: Plane, mostBulge: number): Corner | undefined {
  if (turnOf(a, b, c) * turnOf(b, c, d) <= 0) return undefined;
  const cosine = ((b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y)) / (flatDistance(a, b) * flatDistance(c, d));
  const corner = cosine >= SHARPEST ? cornerFor(a, b, c, d) : undefined;
  if (!corner) return undefined;
  const bulge = distanceToSegment(corner, b, c) + Math.max(b.bulge, c.bulge);
  return bulge <= mostBulge ? { ...corner, position: plane.positionOf(corner), bulge } : undefined;
}

/**
 * A path with fewer turning points. Two that bend the same way become one, further out from what they go round, if
 * that is within `mostBulge` metres of the path and breaks no zone.
 */
function withFewerTurns(path: readonly LatLon[], mostBulge: number, travel: Travel): LatLon[] {
  const plane = new Plane(path[0]);
  let corners = path.map((position): Corner => ({ ...plane.flatten(position), position, bulge: 0 }));
  // Each pass merges pairs, so that a bend is thinned evenly.
  for (let before = Infinity; corners.length < before;) {
    before = corners.length;
    const kept = [corners[0]];
    for (let next = 1; next < corners.length; next++) {
      const four = [kept[kept.length - 1], ...corners.slice(next, next + 3)];
      const corner = four.length === 4 ? merged(four, plane, mostBulge) : undefined;
      const isClear = corner && !travel.zoneBrokenBy([four[0], corner, four[3]].map(({ position }) => position));
      kept.push(isClear ? corner : corners[next]);
      if (isClear) next++;
    }
    corners = kept;
  }
  return corners.map(({ position }) => position);
}

/** A leg's turning points, as an autopilot or a plotter is given them. */
export function turnsOn(grounded: Grounded, { path }: Leg, bulge = BULGES[0]): LatLon[] {
  const { mission, groundwork } = grounded;
  if (!hasZones(mission)) return path.slice(1, -1);
  const mostBow = Math.max(1, (mission.fleet.clearance ?? 0) / 10);
  return remembered(groundwork.paths, `turns ${bulge} ${wayKey({ path })}`, () =>
    withBowUnder(withFewerTurns(path, bulge, travelOf(mission)), mostBow).slice(1, -1),
  );
}
