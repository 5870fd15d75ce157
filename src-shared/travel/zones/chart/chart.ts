import { offGrid, STEPS_IN_A_METRE } from '../../../geo/decimetres';
import type { LatLon } from '../../../geo/distance';
import { flatDistance, partWay, type Flat, type Plane } from '../../../geo/plane';
import type { Zone } from '../../../mission/schema';
import { Anchor } from './anchor';
import { Corners } from './corners';
import { freeSpace } from './free-space';
import { BLOCKED, Mesh, type Located } from './mesh';
import { Router } from './router';

/** A longer step gets points on the way, since a geodesic would stray from the line that was found to be clear. */
const LONGEST_STEP = 100_000 * STEPS_IN_A_METRE;
/** Turning points are rounded to about a millimetre, which keeps files short. */
const PARTS_OF_A_DEGREE = 1e8;
/** Ways are kept so that an edit need not find them again. Past this many, they are all let go. */
const MOST_WAYS_KEPT = 100_000;

const keyOf = ({ position, basin }: Anchor): string => `${position.lat} ${position.lon} ${basin}`;

/** The space that some zones leave free, and the shortest ways through it. It knows nothing of sites or speeds. */
export class Chart {
  readonly mesh: Mesh;
  readonly router: Router;
  private readonly corners: Corners;
  private readonly ways = new Map<string, LatLon[]>();

  constructor(
    zones: readonly Zone[],
    clearance: number,
    private readonly plane: Plane,
  ) {
    this.mesh = new Mesh(freeSpace(zones, clearance, plane));
    this.corners = new Corners(this.mesh, (point) => this.positionOf(point));
    this.router = new Router(this.corners);
  }

  get cornerCount(): number {
    return this.corners.count;
  }

  pointOf(position: LatLon): Flat {
    const { x, y } = this.plane.flatten(position);
    return { x: x * STEPS_IN_A_METRE, y: y * STEPS_IN_A_METRE };
  }

  positionOf({ x, y }: Flat): LatLon {
    const { lat, lon } = this.plane.positionOf(offGrid({ x, y }));
    const rounded = (degrees: number): number => Math.round(degrees * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE;
    return { lat: rounded(lat), lon: rounded(lon) };
  }

  /** Undefined unless the position is in free space. */
  anchorAt(position: LatLon): Anchor | undefined {
    const point = this.mesh.locate(this.pointOf(position));
    return this.mesh.basinOf[point.triangle] === BLOCKED ? undefined : this.anchor(position, position, point);
  }

  /** The position itself if it is in the basin; otherwise with a lead to the nearest point that is. */
  anchorNear(position: LatLon, basin?: number): Anchor | undefined {
    const own = this.anchorAt(position);
    if (own && (basin ?? own.basin) === own.basin) return own;
    const shore = this.mesh.nearestShore(this.pointOf(position), basin);
    return shore && this.anchor(position, this.positionOf(shore), shore);
  }

  /** The whole path between two anchors of one basin, ends included. The way back is the same. */
  wayBetween(from: Anchor, to: Anchor): LatLon[] {
    const [fromKey, toKey] = [keyOf(from), keyOf(to)];
    if (fromKey === toKey) return [from.position, to.position];
    if (toKey < fromKey) return this.wayBetween(to, from).reverse();
    const key = `${fromKey} ${toKey}`;
    let turns = this.ways.get(key);
    if (!turns) {
      if (this.ways.size >= MOST_WAYS_KEPT) this.ways.clear();
      turns = this.turnsBetween(from, to);
      this.ways.set(key, turns);
    }
    return [from.position, ...turns, to.position];
  }

  private turnsBetween(from: Anchor, to: Anchor): LatLon[] {
    const passed = this.mesh.isClear(from.point, to.point) ? [] : this.router.cornersBetween(from, to);
    const points = [from.point, ...passed.map((corner) => this.corners.pointOf(corner)), to.point];
    const turns = from.leadMetres > 0 ? [from.entry] : [];
    for (let step = 0; step <= passed.length; step++) {
      const pieces = Math.ceil(flatDistance(points[step], points[step + 1]) / LONGEST_STEP);
      for (let piece = 1; piece < pieces; piece++) {
        turns.push(this.positionOf(partWay(points[step], points[step + 1], piece / pieces)));
      }
      if (step < passed.length) turns.push(this.corners.positions[passed[step]]);
    }
    return to.leadMetres > 0 ? [...turns, to.entry] : turns;
  }

  private anchor(position: LatLon, entry: LatLon, point: Located): Anchor {
    return new Anchor(this.corners, position, entry, point, this.mesh.basinOf[point.triangle]);
  }
}
