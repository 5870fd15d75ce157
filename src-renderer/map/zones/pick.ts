import { wrapLongitude, type LatLon } from '@shared/geo/distance';
import { distanceToSegment } from '@shared/geo/plane';
import type { Zone } from '@shared/mission/schema';
import { nearestCopy, type Projection } from '../geometry/projection';
import { outlineOf, type Outline } from './outline';

const EDGE_PIXELS = 5;

function relate({ rings }: Outline, x: number, y: number, slack: number): 'edge' | 'inside' | undefined {
  let isInside = false;
  for (const ring of rings) {
    for (let at = 2; at < ring.length; at += 2) {
      const [fromX, fromY, toX, toY] = [ring[at - 2], ring[at - 1], ring[at], ring[at + 1]];
      if (Math.min(fromY, toY) > y + slack || Math.max(fromY, toY) < y - slack) continue;
      if (distanceToSegment({ x, y }, { x: fromX, y: fromY }, { x: toX, y: toY }) <= slack) return 'edge';
      if (fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY)) isInside = !isInside;
    }
  }
  return isInside ? 'inside' : undefined;
}

/**
 * The zone that a position points at: one whose edge is there, or else the smallest that covers it. A keep-in zone
 * covers the whole mission, so only its edge counts.
 */
export function zoneAt(
  zones: readonly Zone[],
  position: LatLon,
  projection: Projection,
  scale: number,
): Zone | undefined {
  const slack = EDGE_PIXELS / scale;
  const [anyX, y] = projection.project(position.lat, position.lon);
  let smallest: { zone: Zone; size: number } | undefined;
  for (const zone of zones) {
    const outline = outlineOf(projection, zone);
    const [left, top, right, bottom] = outline.box;
    const x = nearestCopy(projection, anyX, (left + right) / 2);
    if (x < left - slack || x > right + slack || y < top - slack || y > bottom + slack) continue;
    const relation = relate(outline, x, y, slack);
    if (relation === 'edge') return zone;
    const size = (right - left) * (bottom - top);
    if (relation && zone.kind !== 'keep-in' && size < (smallest?.size ?? Infinity)) smallest = { zone, size };
  }
  return smallest?.zone;
}

/** Two opposite corners of the box round a zone, for a map to fit or to reveal. */
export function cornersAround(projection: Projection, zone: Zone): LatLon[] {
  const [left, top, right, bottom] = outlineOf(projection, zone).box;
  return [projection.unproject(left, top), projection.unproject(right, bottom)].map(({ lat, lon }) => ({
    lat,
    lon: wrapLongitude(lon),
  }));
}
