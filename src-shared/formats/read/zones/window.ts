import { onGrid, type Region } from '../../../geo/decimetres';
import { type LatLon, RADIANS, wrapLongitude } from '../../../geo/distance';
import { type Flat, Plane } from '../../../geo/plane';
import { Sheet } from '../../../land/sheet';
import { flattenCircle, withShortSteps } from '../../../travel/zones/chart/outlines';
import type { Position } from '../gis/layer';
import type { Circle } from './shapes';

/** Degrees of latitude each way. It is more than the places and their margin can take. */
const HALF_HEIGHT = 7.5;
/** An edge that is straight in degrees and spans no more than this is within a metre of its geodesic. */
const STRAIGHT_DEGREES = 0.08;
const CIRCLE_SAG = 0.5;

/** The same ring with no jump at the 180th meridian. One that goes round a pole is closed over it. */
function unwrapped(ring: Position[]): Position[] {
  let turns = 0;
  const path = [...ring, ring[0]].map(([lon, lat], index): Position => {
    const before = ring[Math.max(0, index - 1)][0];
    // An edge from one side of a world map to the other is meant to go the long way.
    if (Math.abs(lon - before) > 180 && Math.abs(lon - before) < 359.999) turns -= Math.sign(lon - before);
    return [lon + 360 * turns, lat];
  });
  const pole = 90 * Math.sign(ring[0][1]);
  return turns === 0 ? path.slice(0, -1) : [...path, [path[ring.length][0], pole], [path[0][0], pole]];
}

/** One step of Sutherland and Hodgman's clipping: the part of a ring on one side of a meridian or a parallel. */
function clipped(ring: Position[], axis: 0 | 1, limit: number, side: 1 | -1): Position[] {
  const room = (point: Position): number => side * (limit - point[axis]);
  if (ring.every((point) => room(point) >= 0)) return ring;
  return ring.flatMap((from, index): Position[] => {
    const to = ring[(index + 1) % ring.length];
    const share = room(from) / (room(from) - room(to));
    const cut: Position = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
    return [...(room(from) >= 0 ? [from] : []), ...(room(from) >= 0 === room(to) >= 0 ? [] : [cut])];
  });
}

function withStraightEdges(ring: Position[]): Position[] {
  return ring.flatMap(([lon, lat], index): Position[] => {
    const [nextLon, nextLat] = ring[(index + 1) % ring.length];
    const pieces = nextLon === lon ? 1 : Math.ceil(Math.hypot(nextLon - lon, nextLat - lat) / STRAIGHT_DEGREES);
    if (pieces === 1) return [[lon, lat]];
    const between = (from: number, to: number, at: number): number =>
      Number((from + ((to - from) * at) / pieces).toFixed(9));
    return Array.from({ length: pieces }, (_, at) => [between(lon, nextLon, at), between(lat, nextLat, at)]);
  });
}

export interface Seen {
  /** On the sheet. A ring round the world may come into view from both sides. */
  pieces: Region;
  /** With edges that are geodesics, if all of it is in view. */
  whole?: Position[];
}

/** The part of the Earth round a mission. Shapes are cut to it in degrees, since only then do they fit on a plane. */
export class Window {
  readonly sheet: Sheet;
  private readonly plane: Plane;
  private readonly halfWidth: number;

  constructor(readonly centre: LatLon) {
    this.sheet = new Sheet(centre);
    this.plane = new Plane(centre);
    const share = Math.sin(HALF_HEIGHT * RADIANS) / Math.cos(centre.lat * RADIANS);
    this.halfWidth = share < 1 ? Math.asin(share) / RADIANS : 180;
  }

  pointOf(position: LatLon): Flat {
    return onGrid(this.plane.flatten(position));
  }

  circle({ centre: [lon, lat], radius }: Circle): Region {
    return [flattenCircle({ lat, lon }, radius, Math.max(CIRCLE_SAG, radius / 1e5), this.plane).map(onGrid)];
  }

  /** `written` has no closing vertex. */
  ring(written: Position[], hasGeodesicEdges = false): Seen {
    const closed = (): LatLon[] => [...written, written[0]].map(([lon, lat]) => ({ lat, lon }));
    const stepped = (): Position[] =>
      withShortSteps(closed())
        .slice(0, -1)
        .map(({ lat, lon }) => [lon, lat]);
    const path = unwrapped(hasGeodesicEdges ? stepped() : written);
    const { centre, halfWidth } = this;
    const seen: Seen = { pieces: [] };
    for (const middle of [centre.lon - 360, centre.lon, centre.lon + 360]) {
      const band = clipped(clipped(path, 0, middle + halfWidth, 1), 0, middle - halfWidth, -1);
      const [north, south] = [Math.min(90, centre.lat + HALF_HEIGHT), Math.max(-90, centre.lat - HALF_HEIGHT)];
      const kept = clipped(clipped(band, 1, north, 1), 1, south, -1);
      if (kept.length === 0) continue;
      const corners = hasGeodesicEdges && kept === path ? kept : withStraightEdges(kept);
      seen.pieces.push(corners.map(([lon, lat]) => this.pointOf({ lat, lon })));
      if (kept !== path) continue;
      const own = hasGeodesicEdges || corners.length === written.length ? written : corners;
      seen.whole = own.map(([lon, lat]) => [wrapLongitude(lon), lat]);
    }
    return seen;
  }
}
