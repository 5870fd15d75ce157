import { InputError } from '../../../common/errors';
import { isRecord, listOf } from '../../../common/json';
import { statedFloor } from './heights';
import type { Shape, ShapeList } from './shapes';
import { checkedRadius, nameAmong, numberIn, ownFields, positionIn, ringsIn } from './values';

type Json = Record<string, unknown>;
type Volume = Pick<Shape, 'area' | 'floor'>;

export function featuresIn(json: unknown): unknown[] {
  if (!isRecord(json)) return listOf(json).flatMap((item) => (isRecord(item) ? featuresIn(item) : [item]));
  return 'features' in json ? listOf(json.features) : [json];
}

/** ED-318 is GeoJSON whose geometries have a vertical layer. */
export function hasLayers(json: unknown): boolean {
  const isLayered = (geometry: unknown): boolean =>
    isRecord(geometry) && (isRecord(geometry.layer) || listOf(geometry.geometries).some(isLayered));
  return featuresIn(json).some((feature) => isRecord(feature) && isLayered(feature.geometry));
}

/** ED-318 gives a name in several languages. */
function nameOf(properties: Json, id: unknown): string {
  const names = listOf(properties.name).filter(isRecord);
  const name = names.find(({ lang }) => typeof lang === 'string' && /^en/i.test(lang)) ?? names.at(0);
  return nameAmong([['name', name?.text], ...Object.entries(properties)]) || nameAmong([['id', id]]);
}

function volumesOf(geometry: unknown, radius: unknown, other: (line?: unknown) => void, outer?: Json): Volume[] {
  if (!isRecord(geometry)) throw new InputError('its geometry is not an object');
  const layer = isRecord(geometry.layer) ? geometry.layer : outer;
  const floor = layer && statedFloor(numberIn(layer.lower), layer.uom ?? 'm', layer.lowerReference);
  const { coordinates, extent } = geometry;
  // Esri's JSON has no types.
  if ('rings' in geometry) return [{ area: { rings: ringsIn(geometry.rings), isUnordered: true } }];
  const esriType = 'x' in geometry || 'points' in geometry ? 'multipoint' : 'paths' in geometry ? 'paths' : '';
  switch (typeof geometry.type === 'string' ? geometry.type.toLowerCase() : esriType) {
    case 'polygon':
      return [{ area: { rings: ringsIn(coordinates) }, floor }];
    case 'multipolygon':
      if (listOf(coordinates).length === 0) throw new InputError('it has no list of corners');
      return listOf(coordinates).map((rings) => ({ area: { rings: ringsIn(rings) }, floor }));
    case 'geometrycollection':
      return listOf(geometry.geometries).flatMap((member) => volumesOf(member, radius, other, layer));
    case 'point':
    case 'circle': {
      const stated = isRecord(extent) ? (extent.radius ?? 0) : (geometry.radius ?? radius);
      if (stated === undefined || stated === null) break;
      return [{ area: { centre: positionIn(coordinates), radius: checkedRadius(numberIn(stated)) }, floor }];
    }
    case 'multipoint':
      break;
    case 'linestring':
      other(coordinates ?? []);
      return [];
    case 'multilinestring':
    case 'paths':
      for (const line of listOf(coordinates ?? geometry.paths)) other(line);
      return [];
    default:
      throw new InputError('its geometry is of no known type');
  }
  other();
  return [];
}

/** GeoJSON, ED-318 and Esri's JSON. A point with a radius is a circle, in metres. */
export function addGeoJson(json: unknown, list: ShapeList): void {
  for (const [index, feature] of featuresIn(json).entries()) {
    const record = isRecord(feature) ? feature : {};
    const properties = [record.properties, record.attributes].find(isRecord) ?? {};
    const about = { name: nameOf(properties, record.id), where: `feature ${index + 1}` };
    const geometry = 'geometry' in record ? record.geometry : feature;
    if (geometry === null) {
      list.skip('feature with no shape', about.name);
      continue;
    }
    const other = (line?: unknown): void =>
      line === undefined ? list.skip('point', about.name) : list.line(about, listOf(line).map(positionIn));
    const stated = {
      ...ownFields(Object.entries(properties)),
      isTimed: listOf(properties.limitedApplicability).length > 0,
    };
    list.record(about, () => volumesOf(geometry, properties.radius, other).map((volume) => ({ ...volume, ...stated })));
  }
}
