import { InputError } from '../../common/errors';
import { isRecord, listOf } from '../../common/json';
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
export function declaredSystem(json: unknown): string {
  if (!isRecord(json)) return '';
  const system = isRecord(json.crs) ? json.crs.properties : json.spatialReference;
  const name = isRecord(system) && (system.name ?? system.code ?? system.latestWkid ?? system.wkid ?? system.wkt);
  return typeof name === 'string' || typeof name === 'number' ? String(name) : '';
}

export function tableFromGeoJson(json: unknown, findings: Findings): Table {
  const points = new PointTable('feature');
  const features = isRecord(json) ? ('features' in json ? listOf(json.features) : [json]) : listOf(json);
  for (const [index, feature] of features.entries()) {
    if (!isRecord(feature)) throw new InputError(`Feature ${index + 1} is not an object.`);
    const geometry = 'geometry' in feature ? feature.geometry : feature;
    const properties = [feature.properties, feature.attributes].find(isRecord) ?? {};
    const positions = positionsOf(geometry);
    for (const position of positions) {
      const [lon, lat] = listOf(position);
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
  return { ...points.finish(findings), system: declaredSystem(json) || undefined };
}
