import { area, difference, EndType, FillRule, inflatePaths, JoinType, union } from 'clipper2-ts';
import { onGrid, STEPS_IN_A_METRE, type Region } from '../../../geo/decimetres';
import { flatDistance, type Flat, type Plane } from '../../../geo/plane';
import type { Zone } from '../../../mission/schema';
import { CHART_REACH, flattenCircle, flattenRing } from './outlines';
import { simplifyRing } from './simplify';

/**
 * Metres by which each step may move an edge, either way. Zones grow by all of these beyond the clearance, so the
 * result lies between the clearance and twice their sum outside it, which a plan's contract allows up to 6 m.
 */
const ERRORS = { simplifying: 1.2, arcs: 0.4, simplifyingAgain: 1.3, rounding: 0.25 };
const MARGIN = ERRORS.simplifying + ERRORS.arcs + ERRORS.simplifyingAgain + ERRORS.rounding;
/** No point that keeps this much more than the clearance is left out of free space. */
export const WIDEST_MARGIN = 6;
const CIRCLE = { margin: 3.5, sag: 3 };

/** Where a ferry may be: inside the keep-in zone or the chart, outside all others, and clear of every edge. Holes run clockwise. */
export function freeSpace(zones: readonly Zone[], clearance: number, plane: Plane): Region {
  const keepIn = zones.find(({ kind }) => kind === 'keep-in');
  const keepOuts = zones.filter((zone) => zone !== keepIn).flatMap((zone) => withClearance(zone, clearance, plane));
  const allowed = keepIn ? withClearance(keepIn, clearance, plane) : [wholeChart()];
  return difference(allowed, keepOuts, FillRule.Positive);
}

function wholeChart(): Flat[] {
  const side = CHART_REACH * STEPS_IN_A_METRE;
  return [
    { x: -side, y: -side },
    { x: side, y: -side },
    { x: side, y: side },
    { x: -side, y: side },
  ];
}

/** A keep-out grown by the clearance, or a keep-in shrunk by it. */
function withClearance({ kind, polygon, centre, radius = 0 }: Zone, clearance: number, plane: Plane): Region {
  const grows = kind === 'keep-out';
  if (centre) {
    const reached = grows ? radius + clearance + CIRCLE.margin : radius - clearance - (CIRCLE.margin - CIRCLE.sag);
    return [flattenCircle(centre, reached, CIRCLE.sag, plane).map(onGrid)];
  }
  const flat = (polygon ?? []).map((ring) => flattenRing(ring, plane)).filter((ring) => ring.length > 0);
  const scale = flat.flat().reduce((most, vertex) => Math.max(most, plane.scaleAt(vertex)), 1);
  const rings = flat.map((ring) => simplifyRing(ring.map(onGrid), ERRORS.simplifying * STEPS_IN_A_METRE));
  const offset = (clearance * scale + MARGIN) * STEPS_IN_A_METRE;
  return offsetRings(rings, grows ? offset : -offset).map((ring) =>
    simplifyRing(ring, ERRORS.simplifyingAgain * STEPS_IN_A_METRE),
  );
}

/** Rings may cross themselves and each other, or run either way: a point is inside if it is within an odd number. */
function offsetRings(rings: Flat[][], offset: number): Region {
  const inflate = (paths: Flat[][], by: number, ends: EndType): Region =>
    inflatePaths(paths, by, JoinType.Round, ends, 2, ERRORS.arcs * STEPS_IN_A_METRE);
  const filled = union(rings, FillRule.EvenOdd);
  const grown = inflate(filled, offset, EndType.Polygon);
  if (isSound(rings, filled)) return grown;
  // Filling drops whatever has no area, such as a jetty drawn as a line there and back. Ferries still keep clear of it.
  const edges = inflate(
    rings.map((ring) => [...ring, ring[0]]),
    Math.abs(offset),
    EndType.Round,
  );
  return offset > 0 ? union(grown, edges, FillRule.Positive) : difference(grown, edges, FillRule.Positive);
}

/** Whether filling the rings has kept all of their edges. */
function isSound(rings: Flat[][], filled: Region): boolean {
  const lengthOf = (region: Region): number =>
    region.reduce(
      (sum, ring) => ring.reduce((length, to, index) => length + flatDistance(ring.at(index - 1) ?? to, to), sum),
      0,
    );
  return rings.every((ring) => area(ring) !== 0) && Math.abs(lengthOf(rings) - lengthOf(filled)) < 1;
}
