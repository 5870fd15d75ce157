import { booleanOpWithPolyTree, ClipType, FillRule, PolyTree64, type PolyPath64 } from 'clipper2-ts';
import { formatCount } from '../../common/format';
import { childrenOf } from '../../geo/decimetres';
import { destination, geodesicMetres, wrapLongitude, type LatLon } from '../../geo/distance';
import type { Flat } from '../../geo/plane';
import type { Mission, Zone } from '../../mission/schema';
import { activeZones } from '../../mission/zones';
import { withBowUnder } from './bow';
import { callsFromAfar, type ExportPlan } from './export-plan';
import { MOST_BOW_METRES } from './lines';

export const ZONE_COLOURS = { 'keep-out': '#a2458c', 'keep-in': '#2f7d6d', land: '#9a7b4f' };
/** Zones are written to about a centimetre. */
const PARTS_OF_A_DEGREE = 1e7;
const CIRCLE_SIDES = { least: 72, most: 1440 };

export interface CallMark {
  name: string;
  site: string;
  point: LatLon;
  /** From the site. */
  metres: number;
}

export interface ZoneArea {
  name: string;
  kind: Zone['kind'];
  colour: string;
  /** Each is an anticlockwise outline and its clockwise holes, all closed, and none across the 180th meridian. */
  polygons: LatLon[][][];
}

export function callMarksOf(exportPlan: ExportPlan): CallMark[] {
  return callsFromAfar(exportPlan).map(({ place, point }) => {
    return { name: `Call at ${place.id}`, site: place.id, point, metres: Math.round(geodesicMetres(place, point)) };
  });
}

/** A zone's closed rings, with enough points to be drawn straight in degrees. */
export function ringsOf({ polygon = [], centre, radius = 0 }: Zone): LatLon[][] {
  if (!centre)
    return polygon.map((ring) =>
      withBowUnder(
        ring.map(([lon, lat]) => ({ lat, lon })),
        MOST_BOW_METRES,
      ),
    );
  const needed = Math.ceil(Math.PI * Math.sqrt(radius / (2 * MOST_BOW_METRES)));
  const sides = Math.min(CIRCLE_SIDES.most, Math.max(CIRCLE_SIDES.least, needed));
  return [Array.from({ length: sides + 1 }, (_, side) => destination(centre, (360 * (side % sides)) / sides, radius))];
}

/** A ring whose longitudes run on past ±180 instead of jumping, from the turn nearest to `meridian`. One round a pole is closed over it. */
export function unwrapped(ring: LatLon[], meridian: number): LatLon[] {
  let lon = meridian;
  const points = ring.map((point) => ({ lat: point.lat, lon: (lon += wrapLongitude(point.lon - lon)) }));
  const [first] = points;
  if (Math.abs(lon - first.lon) < 180) return points;
  const lat = first.lat < 0 ? -90 : 90;
  return [...points, { lat, lon }, { lat, lon: first.lon }, first];
}

function* polygonsUnder(parent: PolyPath64, turn: number): Generator<LatLon[][]> {
  const ringOf = ({ polygon }: PolyPath64): LatLon[] =>
    [...(polygon ?? []), ...(polygon ?? []).slice(0, 1)].map(({ x, y }) => ({
      lat: y / PARTS_OF_A_DEGREE,
      lon: (x - turn * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE,
    }));
  for (const outline of childrenOf(parent)) {
    yield [outline, ...childrenOf(outline)].map(ringOf);
    for (const hole of childrenOf(outline)) yield* polygonsUnder(hole, turn);
  }
}

/** Clipping to the world also mends a ring that crosses itself, which map software would refuse. */
function polygonsOf(zone: Zone): LatLon[][][] {
  const onGrid = ({ lat, lon }: LatLon): Flat => ({
    x: Math.round(lon * PARTS_OF_A_DEGREE),
    y: Math.round(lat * PARTS_OF_A_DEGREE),
  });
  const rings = ringsOf(zone).map((ring, _, [outline]) => unwrapped(ring, outline[0].lon));
  return [0, -360, 360].flatMap((turn) => {
    if (!rings.some((ring) => ring.some(({ lon }) => Math.abs(lon - turn) < 180))) return [];
    const world = [
      [-180, -90],
      [180, -90],
      [180, 90],
      [-180, 90],
    ].map(([lon, lat]) => onGrid({ lat, lon: lon + turn }));
    const tree = new PolyTree64();
    booleanOpWithPolyTree(
      ClipType.Intersection,
      rings.map((ring) => ring.map(onGrid)),
      [world],
      tree,
      FillRule.EvenOdd,
    );
    return [...polygonsUnder(tree, turn)];
  });
}

/** The zones that ferries obey. */
export function* zoneAreasOf(mission: Mission): Generator<ZoneArea> {
  for (const zone of activeZones(mission)) {
    const polygons = polygonsOf(zone);
    const colour = ZONE_COLOURS[zone.land ? 'land' : zone.kind];
    if (polygons.length > 0) yield { name: zone.id, kind: zone.kind, colour, polygons };
  }
}

export function summariseMap({ mission, routes, range }: ExportPlan): string {
  const { length } = activeZones(mission);
  const zones = length > 0 ? `, ${formatCount(length, 'zone')}` : '';
  const lines = range ? formatCount(range.sorties.length, 'sortie') : formatCount(routes.length, 'route');
  return `${formatCount(mission.sites.length, 'site')}, ${lines}${zones}`;
}
