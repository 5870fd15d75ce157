import { areaPaths, difference, FillRule, intersect, union } from 'clipper2-ts';
import { InputError } from '../../../common/errors';
import { sumOf } from '../../../common/lists';
import { STEPS_IN_A_METRE, type Region } from '../../../geo/decimetres';
import { turnOf } from '../../../geo/plane';
import type { Zone } from '../../../mission/schema';

/** A difference of less than a square metre is rounding. */
const SAME_AREA = STEPS_IN_A_METRE ** 2;
/** Untangling takes time for each crossing, and a ring whose corners are out of order has millions. */
const TANGLE = { sampledEdges: 60, mostCrossings: 3000 };

/** Estimates the crossings from a sample of the edges. */
function isTangled(rings: Region): boolean {
  const count = sumOf(rings, (ring) => ring.length);
  if (count * count < 2 * TANGLE.mostCrossings) return false;
  const [starts, ends] = [rings.flat(), rings.flatMap((ring) => [...ring.slice(1), ...ring.slice(0, 1)])];
  const stride = Math.ceil(count / TANGLE.sampledEdges);
  let [crossings, crossedEdges] = [0, 0];
  for (let edge = 0; edge < count; edge += stride) {
    const [a, b, before] = [starts[edge], ends[edge], crossings];
    for (let other = 0; other < count; other++) {
      const [c, d] = [starts[other], ends[other]];
      if (turnOf(a, b, c) * turnOf(a, b, d) < 0 && turnOf(c, d, a) * turnOf(c, d, b) < 0) crossings++;
    }
    if (crossings > before) crossedEdges++;
  }
  return crossedEdges > TANGLE.sampledEdges / 6 && (crossings * stride) / 2 > TANGLE.mostCrossings;
}

/** What a ring encloses, whichever way it runs and however often it loops. */
function inside(pieces: Region): Region {
  return union(pieces, FillRule.NonZero);
}

export interface Filled {
  region: Region;
  /** Whether the rings enclose just what they would if none crossed itself or another. */
  wasValid: boolean;
}

/** The area of a polygon whose rings, each in its pieces, may be invalid. What is in doubt is closed to ferries. */
export function filled(rings: Region[], kind: Zone['kind'], isUnordered = false): Filled {
  const all = rings.flat();
  if (isTangled(all)) throw new InputError('its edges cross each other thousands of times');
  const matches = (region: Region, stated: number): boolean => Math.abs(areaPaths(region) - stated) <= SAME_AREA;
  if (isUnordered) {
    const region = union(all, kind === 'keep-out' ? FillRule.NonZero : FillRule.EvenOdd);
    return { region, wasValid: matches(region, Math.abs(areaPaths(all))) };
  }
  const [outline, ...holes] = rings.map(inside);
  const stated = sumOf(rings, (pieces) => Math.abs(areaPaths(pieces)) * (pieces === rings[0] ? 1 : -1));
  const region = holes.length > 0 ? difference(outline, holes.flat(), FillRule.NonZero) : outline;
  if (matches(region, stated)) return { region, wasValid: true };
  // A "hole" that lies outside the outline is another outline, and one that holds the outline has changed places with it.
  const overlap = intersect(outline, holes.flat(), FillRule.NonZero);
  const isApart = Math.abs(areaPaths(overlap)) <= SAME_AREA;
  const keepsStrays = kind === 'keep-out' || isApart || region.length === 0;
  const strays = keepsStrays ? difference(holes.flat(), outline, FillRule.NonZero) : [];
  const mended = union(region, strays, FillRule.NonZero);
  return { region: mended.length > 0 ? mended : outline, wasValid: false };
}
