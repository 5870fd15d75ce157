import { InputError } from '../../common/errors';
import { isRecord } from '../../common/json';
import { quote } from '../../common/text';
import type { Findings } from './findings';
import { PointTable } from './points';
import type { Table } from './table/table';

const SHAPES = new Map<unknown, string>([
  ['LineString', 'line'],
  ['MultiLineString', 'line'],
  ['Polygon', 'shape'],
  ['MultiPolygon', 'shape'],
]);
const TYPES = /^(?:Feature|FeatureCollection|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon))$/i;
const IN_DEGREES = /CRS:?8[34]h?$|\b(?:4326|4979|4258|4269|4283|7844|4167|4674|4617|6668)$/i;
const WEB_MERCATOR = /\b(?:3857|900913|102100)$/;
const EQUATOR_RADIUS = 6_378_137;

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function isGeoJson(json: unknown): boolean {
  const first: unknown = Array.isArray(json) ? json[0] : json;
  return (
    isRecord(first) &&
    (Array.isArray(first.features) ||
      (typeof first.type === 'string' &&
        TYPES.test(first.type) &&
        ('geometry' in first || 'coordinates' in first || 'geometries' in first || 'features' in first)))
  );
}

function positionsOf(geometry: unknown): unknown[] {
  if (!isRecord(geometry)) return [];
  if ('x' in geometry) return [[geometry.x, geometry.y]];
  if (/^point$/i.test(String(geometry.type))) return [geometry.coordinates];
  return geometry.type === 'MultiPoint'
    ? listOf(geometry.coordinates)
    : listOf(geometry.geometries).flatMap(positionsOf);
}

/** GeoJSON from before 2016 or from desktop GIS, and Esri's JSON, may be in any projection. */
function declaredSystem(json: unknown): string {
  if (!isRecord(json)) return '';
  const system = isRecord(json.crs) ? json.crs.properties : json.spatialReference;
  const name = isRecord(system) && (system.name ?? system.code ?? system.latestWkid ?? system.wkid ?? system.wkt);
  return typeof name === 'string' || typeof name === 'number' ? String(name) : '';
}

function fromWebMercator([x, y]: unknown[]): unknown[] {
  if (typeof x !== 'number' || typeof y !== 'number') return [x, y];
  return [x / EQUATOR_RADIUS, Math.atan(Math.sinh(y / EQUATOR_RADIUS))].map((radians) =>
    Number(((radians * 180) / Math.PI).toFixed(9)),
  );
}

function zoneOf(name: string): string | undefined {
  if (!name || IN_DEGREES.test(name) || WEB_MERCATOR.test(name)) return undefined;
  const code = /\b(?:326|327|258|269)\d\d$/.exec(name)?.[0];
  if (code) return `EPSG:${code}`;
  throw new InputError(
    `The coordinates are projected, or on another datum: ${quote(name)}. Export the layer again as WGS84 (EPSG:4326).`,
  );
}

export function tableFromGeoJson(json: unknown, findings: Findings): Table {
  const system = declaredSystem(json);
  const utmZone = zoneOf(system);
  const points = new PointTable('feature');
  const features = isRecord(json) ? ('features' in json ? listOf(json.features) : [json]) : listOf(json);
  for (const [index, feature] of features.entries()) {
    if (!isRecord(feature)) throw new InputError(`Feature ${index + 1} is not an object.`);
    const geometry = 'geometry' in feature ? feature.geometry : feature;
    const properties = [feature.properties, feature.attributes].find(isRecord) ?? {};
    const positions = positionsOf(geometry);
    for (const position of positions) {
      const [lon, lat] = WEB_MERCATOR.test(system) ? fromWebMercator(listOf(position)) : listOf(position);
      if (typeof lon === 'object' && lon !== null)
        throw new InputError(`Feature ${index + 1}: a point's coordinates must be two numbers.`);
      points.add(index + 1, lat, lon, [...Object.entries(properties), ['feature id', feature.id]]);
    }
    if (positions.length > 0) continue;
    const name = [properties.name, properties.Name, properties.id, feature.id].find(
      (value) => typeof value === 'string',
    );
    points.skip(SHAPES.get(isRecord(geometry) && geometry.type) ?? 'feature with no position', name ?? '');
  }
  return { ...points.finish(findings), utmZone };
}
