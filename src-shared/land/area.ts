import { onGrid } from '../geo/decimetres';
import type { LatLon } from '../geo/distance';
import { Plane, type Flat } from '../geo/plane';
import { spanOf } from '../geo/span';
import { LIMITS, type LandArea } from '../mission/schema';

/** Metres of land beyond the outermost places: the distance from their middle to the farthest, within these limits. */
const MARGIN = { least: 50_000, most: 150_000 };
/** More is added once a place is nearer to the edge than this part of the margin. */
const NEAR_THE_EDGE = 0.5;

function marginFor(places: readonly LatLon[]): number {
  return Math.min(MARGIN.most, Math.max(MARGIN.least, spanOf(places).radius));
}

/** Undefined if a place is beyond the horizon of `centre`. */
function around(places: readonly LatLon[], centre: LatLon, margin: number): LandArea | undefined {
  const plane = new Plane(centre);
  const box = { centre, west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const place of places) {
    const ray = plane.rayTo(place);
    if (ray[2] <= 0) return undefined;
    const { x, y } = plane.whereRayMeets(ray);
    [box.west, box.east] = [Math.min(box.west, Math.floor(x)), Math.max(box.east, Math.ceil(x))];
    [box.south, box.north] = [Math.min(box.south, Math.floor(y)), Math.max(box.north, Math.ceil(y))];
  }
  return widened(box, Math.round(margin));
}

export function widened({ centre, west, south, east, north }: LandArea, metres: number): LandArea {
  return { centre, west: west - metres, south: south - metres, east: east + metres, north: north + metres };
}

function holds(outer: LandArea, inner: LandArea | undefined): boolean {
  if (!inner) return false;
  return (
    outer.west <= inner.west && outer.south <= inner.south && outer.east >= inner.east && outer.north >= inner.north
  );
}

/** Whether some positions are all within an area, by a margin. */
export function covers(area: LandArea, positions: readonly LatLon[], margin = 0): boolean {
  return holds(area, around(positions, area.centre, margin));
}

/** Whether the places have room enough round them. */
export function suffices(area: LandArea | undefined, places: readonly LatLon[]): boolean {
  return places.length === 0 || (area !== undefined && covers(area, places, NEAR_THE_EDGE * marginFor(places)));
}

export function withinLimit(area: LandArea): LandArea {
  const limited = (metres: number): number => Math.max(-LIMITS.landReach, Math.min(LIMITS.landReach, metres));
  const [west, south, east, north] = [area.west, area.south, area.east, area.north].map(limited);
  return { centre: area.centre, west, south, east, north };
}

/** For places that are within the extent that zones allow. */
export function freshArea(places: readonly LatLon[]): LandArea {
  const { lat, lon } = spanOf(places).middle;
  const area = around(places, { lat: Number(lat.toFixed(4)) + 0, lon: Number(lon.toFixed(4)) + 0 }, marginFor(places));
  if (!area) throw new Error('The places are too far apart for one area');
  return area;
}

/** The area with room for the places as well. Undefined if they have gone too far for that. */
export function grownArea(area: LandArea, places: readonly LatLon[]): LandArea | undefined {
  const wanted = around(places, area.centre, marginFor(places));
  if (!wanted) return undefined;
  const grown = withinLimit({
    centre: area.centre,
    west: Math.min(area.west, wanted.west),
    south: Math.min(area.south, wanted.south),
    east: Math.max(area.east, wanted.east),
    north: Math.max(area.north, wanted.north),
  });
  return suffices(grown, places) ? grown : undefined;
}

/** On the grid of the `Sheet` at its centre, anticlockwise. */
export function outlineOf({ west, south, east, north }: LandArea): Flat[] {
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  return corners.map(([x, y]) => onGrid({ x, y }));
}
