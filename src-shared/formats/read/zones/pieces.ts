import { EndType, FillRule, inflatePaths, intersect, JoinType, union } from 'clipper2-ts';
import { InputError } from '../../../common/errors';
import { sumOf } from '../../../common/lists';
import { STEPS_IN_A_METRE, type Region } from '../../../geo/decimetres';
import { wrapLongitude } from '../../../geo/distance';
import type { Sheet } from '../../../land/sheet';
import type { Zone } from '../../../mission/schema';
import { simplifyRing } from '../../../travel/zones/chart/simplify';
import type { Position } from '../gis/layer';
import { filled } from './repair';
import type { Polygon, Shape } from './shapes';
import type { Surroundings } from './surroundings';

export type Outline = Pick<Zone, 'polygon' | 'centre' | 'radius'>;

/** What is kept of a shape. */
export interface Piece {
  shape: Shape;
  region: Region;
  /** The file's own figures, if nothing had to change. */
  exact?: Outline;
  /** The pieces that were joined to make this one. */
  members?: Piece[];
  wasCut?: boolean;
  wasRepaired?: boolean;
}

/** A shape with more vertices than this is cut at the edge of the surroundings. */
const MOST_KEPT_WHOLE = 5000;

export function verticesIn(region: readonly unknown[][]): number {
  return sumOf(region, (ring) => ring.length + 1);
}

function isSame(a: Position, b: Position | undefined): boolean {
  return a[0] === b?.[0] && a[1] === b[1];
}

/** Without repeated corners, the closing one among them. */
function cornersOf(ring: Position[]): Position[] {
  return ring.filter((corner, index) => !isSame(corner, ring[(index + 1) % ring.length]));
}

function polygonPiece(shape: Shape, area: Polygon, kind: Zone['kind'], around: Surroundings): Piece | undefined {
  const all = area.rings.map(cornersOf);
  const rings = all.filter((ring) => ring.length >= 3);
  if (rings.length === 0 || (rings[0] !== all[0] && !area.isUnordered))
    throw new InputError('it has fewer than three corners');
  const seen = rings.map((ring) => around.window.ring(ring, area.hasGeodesicEdges));
  const pieces = seen.map((ring) => ring.pieces);
  if (!around.mayMeet(pieces.flat())) return undefined;
  const { region, wasValid } = filled(pieces, kind, area.isUnordered);
  const isInView = seen.every(({ whole }) => whole);
  if (region.length === 0 && isInView) throw new InputError('it has no area');
  // Cutting a ring to the window rounds it, which is no fault of the file's.
  const wasRepaired = (isInView && !wasValid) || rings.length < all.length;
  const reachesEdge = around.reachesEdge(region);
  const near = reachesEdge ? intersect(region, around.outline, FillRule.NonZero) : region;
  if (near.length === 0) return undefined;
  if (!isInView || (reachesEdge && verticesIn(region) > MOST_KEPT_WHOLE))
    return { shape, region: near, wasCut: true, wasRepaired };
  // Adding 0 turns -0 into 0, as storing it does.
  const polygon = seen.map(({ whole = [] }) => [...whole, whole[0]].map(([x, y]): Position => [x + 0, y + 0]));
  return { shape, region, wasRepaired, exact: wasValid && !area.isUnordered ? { polygon } : undefined };
}

/** Nothing for a shape that is not near the mission. One that is no area is an `InputError`. */
export function pieceOf(shape: Shape, kind: Zone['kind'], around: Surroundings): Piece | undefined {
  const { area } = shape;
  if ('rings' in area) return polygonPiece(shape, area, kind, around);
  const region = around.window.circle(area);
  if (!around.mayMeet(region)) return undefined;
  const centre = { lat: Math.max(-90, Math.min(90, area.centre[1])) + 0, lon: wrapLongitude(area.centre[0]) + 0 };
  return { shape, region, exact: { centre, radius: area.radius } };
}

/** A zone for each separate part. With a `tolerance` in metres, it has fewer vertices and gives ferries no more room. */
export function outlinesOf(piece: Piece, kind: Zone['kind'], sheet: Sheet, tolerance: number): Outline[] {
  const { exact, region } = piece;
  const asOutlines = (rings: Region): Outline[] => sheet.polygonsOf(rings).map((polygon) => ({ polygon }));
  if (exact && (tolerance === 0 || exact.centre)) return [exact];
  if (tolerance === 0) return asOutlines(region);
  const steps = tolerance * STEPS_IN_A_METRE;
  const simple = union(
    region.map((ring) => simplifyRing(ring, steps)),
    FillRule.NonZero,
  );
  const offset = (kind === 'keep-out' ? 1 : -1) * (steps + 2);
  const safe = inflatePaths(simple, offset, JoinType.Miter, EndType.Polygon, 2);
  if (verticesIn(safe) < verticesIn(region) && safe.length > 0) return asOutlines(safe);
  return outlinesOf(piece, kind, sheet, 0);
}
