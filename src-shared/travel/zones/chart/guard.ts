import Flatbush from 'flatbush';
import type { LatLon } from '../../../geo/distance';
import { distanceToSegment, partWay, stepsOf, type Flat, type Plane } from '../../../geo/plane';
import type { Zone } from '../../../mission/schema';
import { CHART_REACH, flattenZone, withShortSteps } from './outlines';

/** Metres by which a path may come closer than the clearance before it counts as a breach. */
const TOLERANCE = 0.5;
const CIRCLE_SAG = 0.1;

interface Edge {
  from: Flat;
  to: Flat;
  zone: Zone;
}

/**
 * Judges paths against zones as they were given. It shares nothing with the search for ways but the plane, so it also
 * serves for a plan that was made before the zones changed, or by another program.
 */
export class Guard {
  private readonly edges: Edge[];
  private readonly index: Flatbush | undefined;
  private readonly keepIn: Zone | undefined;

  constructor(
    zones: readonly Zone[],
    private readonly clearance: number,
    private readonly plane: Plane,
  ) {
    this.keepIn = zones.find(({ kind }) => kind === 'keep-in');
    this.edges = zones.flatMap((zone) =>
      flattenZone(zone, CIRCLE_SAG, plane)
        .flatMap(stepsOf)
        .map(([from, to]) => ({ from, to, zone })),
    );
    if (this.edges.length === 0) return;
    this.index = new Flatbush(this.edges.length);
    for (const { from, to } of this.edges) this.index.add(...boxOf(from, to, 0));
    this.index.finish();
  }

  /** The first zone that a path enters, leaves or comes within the clearance of. A path may be a single position. */
  zoneBrokenBy(path: readonly LatLon[]): Zone | undefined {
    const flat = withShortSteps(path).map((position) => this.flatten(position));
    const margin = this.clearance - TOLERANCE;
    // A path that stays clear of every edge is on one side of each throughout, so its start speaks for all of it.
    const atStart = this.zoneAround(flat[0], Math.max(0, -margin));
    if (atStart) return atStart;
    for (let step = 0; step < Math.max(1, flat.length - 1); step++) {
      const [from, to] = [flat[step], flat[step + 1] ?? flat[step]];
      const zone = margin > 0 ? this.zoneNear(from, to, margin) : this.zoneCrossed(from, to, -margin);
      if (zone) return zone;
    }
    return undefined;
  }

  /** The zone that a position is on the wrong side of, whatever the clearance. */
  zoneHolding(position: LatLon): Zone | undefined {
    return this.zoneAround(this.flatten(position), TOLERANCE);
  }

  /** The zone with an edge nearest to a position, or nearly so. */
  zoneNearest(position: LatLon): Zone | undefined {
    const { x, y } = this.flatten(position);
    return this.index && this.edges[this.index.neighbors(x, y, 1)[0]].zone;
  }

  /** A position beyond the chart is put at its edge. */
  private flatten(position: LatLon): Flat {
    const [east, north, up] = this.plane.rayTo(position);
    const least = (Math.max(Math.abs(east), Math.abs(north), 1) * this.plane.depth) / CHART_REACH;
    return this.plane.whereRayMeets([east, north, Math.max(up, least)]);
  }

  private edgesNear(from: Flat, to: Flat, distance: number): Edge[] {
    return (this.index?.search(...boxOf(from, to, distance)) ?? []).map((edge) => this.edges[edge]);
  }

  /** The zone that a point is on the wrong side of, by more than `depth`. */
  private zoneAround(point: Flat, depth: number): Zone | undefined {
    const wrongSide = new Set(this.keepIn ? [this.keepIn] : []);
    for (const { from, to, zone } of this.edgesNear(point, { x: Infinity, y: point.y }, 0)) {
      if (from.y > point.y === to.y > point.y) continue;
      const crossesAt = from.x + ((point.y - from.y) * (to.x - from.x)) / (to.y - from.y);
      if (crossesAt > point.x && !wrongSide.delete(zone)) wrongSide.add(zone);
    }
    for (const { from, to, zone } of this.edgesNear(point, point, depth)) {
      if (distanceToSegment(point, from, to) < depth) wrongSide.delete(zone);
    }
    return [...wrongSide][0];
  }

  private zoneNear(from: Flat, to: Flat, margin: number): Zone | undefined {
    const isClose = (edge: Edge): boolean =>
      crossing(from, to, edge) !== undefined ||
      Math.min(
        distanceToSegment(edge.from, from, to),
        distanceToSegment(from, edge.from, edge.to),
        distanceToSegment(to, edge.from, edge.to),
      ) < margin;
    const progress = (edge: Edge): number => crossing(from, to, edge) ?? 1;
    return this.edgesNear(from, to, margin)
      .filter(isClose)
      .sort((a, b) => progress(a) - progress(b))[0]?.zone;
  }

  /** With no clearance a path may run along an edge, so only a stretch that goes deeper than `depth` counts. */
  private zoneCrossed(from: Flat, to: Flat, depth: number): Zone | undefined {
    const cuts = this.edgesNear(from, to, 0)
      .flatMap((edge) => crossing(from, to, edge) ?? [])
      .sort((a, b) => a - b);
    if (cuts.length === 0 && this.edgesNear(from, from, depth).length === 0) return undefined;
    for (const [index, end] of [...cuts, 1].entries()) {
      const zone = this.zoneAround(partWay(from, to, ((cuts[index - 1] ?? 0) + end) / 2), depth);
      if (zone) return zone;
    }
    return undefined;
  }
}

function boxOf(a: Flat, b: Flat, margin: number): [number, number, number, number] {
  const [left, right] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
  return [left - margin, Math.min(a.y, b.y) - margin, right + margin, Math.max(a.y, b.y) + margin];
}

/** How far along a segment an edge crosses it, as a fraction. */
function crossing(from: Flat, to: Flat, edge: Edge): number | undefined {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const [edgeX, edgeY] = [edge.to.x - edge.from.x, edge.to.y - edge.from.y];
  const [apartX, apartY] = [edge.from.x - from.x, edge.from.y - from.y];
  const area = x * edgeY - y * edgeX;
  const along = (apartX * edgeY - apartY * edgeX) / area;
  const alongEdge = (apartX * y - apartY * x) / area;
  return along >= 0 && along <= 1 && alongEdge >= 0 && alongEdge <= 1 ? along : undefined;
}
