import { area, booleanOpWithPolyTree, ClipType, FillRule, PolyTree64, type PolyPath64 } from 'clipper2-ts';
import { InputError } from '../common/errors';
import { quote } from '../common/text';
import { childrenOf, offGrid, onGrid, type Region } from '../geo/decimetres';
import type { LatLon } from '../geo/distance';
import { flatDistance, Plane, type Flat } from '../geo/plane';
import type { Ring, Zone } from '../mission/schema';

/** About a centimetre, so that a vertex comes back to its own point of the grid. */
const PARTS_OF_A_DEGREE = 1e7;
/** The plane stretches without limit towards the horizon, so a zone must lie within this many metres on it. */
const FARTHEST = 5_000_000;
/** A ring thinner than this many steps is left over from rounding. */
const SLIVER = 2;

/** A plane on which zones are cut and joined. A vertex that no cut touches comes back exactly as it was. */
export class Sheet {
  private readonly plane: Plane;
  private readonly originals = new Map<string, Ring[number]>();

  constructor(centre: LatLon) {
    this.plane = new Plane(centre);
  }

  /** Undefined for a position that is too far round the Earth. */
  pointOf(position: LatLon): Flat | undefined {
    const ray = this.plane.rayTo(position);
    const { x, y } = this.plane.whereRayMeets(ray);
    if (ray[2] <= 0 || Math.abs(x) > FARTHEST || Math.abs(y) > FARTHEST) return undefined;
    return onGrid({ x, y });
  }

  /** A polygon zone's rings, to be filled by the even-odd rule. Undefined if all of it is too far away. */
  regionOf({ id, polygon = [] }: Zone): Region | undefined {
    const rings = polygon.map((ring) => ring.slice(1).map(([lon, lat]) => this.pointOf({ lat, lon })));
    if (rings.every((ring) => ring.every((point) => !point))) return undefined;
    return rings.map((ring) =>
      ring.map((point) => {
        if (!point) throw new InputError(`Zone ${quote(id)} is too large to cut. Keep only its part near the mission.`);
        return point;
      }),
    );
  }

  /** Lets `polygonsOf` give this zone's vertices back unchanged. */
  remember({ polygon = [] }: Zone, region: Region): void {
    region.forEach((ring, index) =>
      ring.forEach(({ x, y }, vertex) => this.originals.set(`${x} ${y}`, polygon[index][vertex + 1])),
    );
  }

  /** Each separate part of a region as a zone's polygon, the largest first. */
  polygonsOf(region: Region): Ring[][] {
    const tree = new PolyTree64();
    booleanOpWithPolyTree(ClipType.Union, region, null, tree, FillRule.NonZero);
    const parts: Region[] = [];
    const visit = (outline: PolyPath64): void => {
      const holes = childrenOf(outline);
      if (!isSliver(outline.poly ?? [])) {
        parts.push([outline, ...holes].map(({ poly }) => poly ?? []).filter((ring) => !isSliver(ring)));
      }
      holes.flatMap(childrenOf).forEach(visit);
    };
    childrenOf(tree).forEach(visit);
    return parts
      .map((rings) => ({ rings, size: Math.abs(area(rings[0])) }))
      .sort((a, b) => b.size - a.size)
      .map(({ rings }) => rings.map((ring) => [...ring, ring[0]].map((point) => this.cornerAt(point))));
  }

  private cornerAt({ x, y }: Flat): Ring[number] {
    const original = this.originals.get(`${x} ${y}`);
    if (original) return original;
    const { lat, lon } = this.plane.positionOf(offGrid({ x, y }));
    // Adding 0 turns -0 into 0, as storing it does.
    const rounded = (degrees: number): number => Math.round(degrees * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE + 0;
    return [rounded(lon), rounded(lat)];
  }
}

function isSliver(ring: Flat[]): boolean {
  const length = ring.reduce((sum, to, index) => sum + flatDistance(ring.at(index - 1) ?? to, to), 0);
  return 2 * Math.abs(area(ring)) <= SLIVER * length;
}
