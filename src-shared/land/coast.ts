import { difference, FillRule, intersect } from 'clipper2-ts';
import { offGrid, type Region } from '../geo/decimetres';
import { wrapLongitude } from '../geo/distance';
import { partWay, Plane } from '../geo/plane';
import type { PackedWorld, WorldPart } from '../geo/world-pack';
import type { LandArea } from '../mission/schema';
import { covers, outlineOf, widened } from './area';
import { Sheet } from './sheet';

/** Degrees. It never crosses the 180th meridian. */
type Window = Record<'west' | 'south' | 'east' | 'north', number>;
type Corner = [lon: number, lat: number];

/** Metres by which windows reach past the area, so that their own edges are cut away with the rest. */
const SPARE = 10_000;
const SAMPLES_OF_A_SIDE = 32;
/** Degrees by which windows overlap, so that no crack is left between them. */
const OVERLAP = 0.001;
/** The data's edges are straight in degrees. Those longer than this are split, to stay so as geodesics. */
const LONGEST_STEP = 0.1;

/** The built-in map's land within an area, less its lakes, on the `Sheet` at the area's centre. */
export function coastWithin(world: PackedWorld, area: LandArea): Region {
  const sheet = new Sheet(area.centre);
  const pieces = windowsOver(widened(area, SPARE)).flatMap((window) => {
    const read = (...parts: WorldPart[]): Region =>
      parts
        .flatMap((part) => ringsWithin(world, part, window))
        .map((ring) => inShortSteps(ring).flatMap(([lon, lat]) => sheet.pointOf({ lat, lon }) ?? []))
        .filter((ring) => ring.length > 2);
    return difference(read('land', 'cutLand'), read('lakes'), FillRule.EvenOdd);
  });
  return intersect(pieces, [outlineOf(area)], FillRule.NonZero);
}

function windowsOver(area: LandArea): Window[] {
  const plane = new Plane(area.centre);
  const corners = outlineOf(area).map(offGrid);
  const rim = corners.flatMap((from, side) =>
    Array.from({ length: SAMPLES_OF_A_SIDE }, (_, step) =>
      plane.positionOf(partWay(from, corners[(side + 1) % 4], step / SAMPLES_OF_A_SIDE)),
    ),
  );
  const [hasSouthPole, hasNorthPole] = [-90, 90].map((lat) => covers(area, [{ lat, lon: 0 }]));
  const south = hasSouthPole ? -90 : Math.min(...rim.map(({ lat }) => lat));
  const north = hasNorthPole ? 90 : Math.max(...rim.map(({ lat }) => lat));
  const between = (west: number, east: number): Window => ({ west, south, east, north });
  if (hasSouthPole || hasNorthPole) return [between(-180, OVERLAP), between(0, 180)];
  const lons = rim.map(({ lon }) => rim[0].lon + wrapLongitude(lon - rim[0].lon));
  const [west, east] = [Math.min(...lons), Math.max(...lons)].map(wrapLongitude);
  return west < east ? [between(west, east)] : [between(west, 180), between(-180, east)];
}

function ringsWithin(world: PackedWorld, part: WorldPart, { west, south, east, north }: Window): Corner[][] {
  const near = (world.parts.get(part) ?? []).filter(
    (outline) => outline.west < east && outline.east > west && outline.south < north && outline.north > south,
  );
  return near.map((outline) => {
    let points: ArrayLike<number> = world.pointsOf(outline);
    points = keepSide(keepSide(points, 1, south, 1), 1, north, -1);
    points = keepSide(keepSide(points, 0, west, 1), 0, east, -1);
    return Array.from({ length: points.length / 2 }, (_, index): Corner => {
      const lon = points[2 * index];
      return [Math.abs(lon) === 180 ? lon + Math.sign(lon) * OVERLAP : lon, points[2 * index + 1]];
    });
  });
}

/** The part of a ring, given as pairs of numbers, on one side of a meridian or a parallel. A continent's is long. */
function keepSide(points: ArrayLike<number>, axis: 0 | 1, limit: number, side: 1 | -1): number[] {
  const kept: number[] = [];
  for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
    const before = side * (points[from + axis] - limit);
    const after = side * (points[to + axis] - limit);
    if (before >= 0 !== after >= 0) {
      const start = points[from + 1 - axis];
      const across = start + ((points[to + 1 - axis] - start) * before) / (before - after);
      kept.push(axis === 0 ? limit : across, axis === 0 ? across : limit);
    }
    if (after >= 0) kept.push(points[to], points[to + 1]);
  }
  return kept;
}

function inShortSteps(ring: Corner[]): Corner[] {
  return ring.flatMap(([lon, lat], index) => {
    const [nextLon, nextLat] = ring[(index + 1) % ring.length];
    const steps = Math.ceil(Math.hypot(nextLon - lon, nextLat - lat) / LONGEST_STEP);
    return Array.from({ length: steps }, (_, step): Corner => {
      return [lon + ((nextLon - lon) * step) / steps, lat + ((nextLat - lat) * step) / steps];
    });
  });
}
