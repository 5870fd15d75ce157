import type { Feature, Geometry, Position } from 'geojson';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { ExportPlan } from './export-plan';
import { routeLinesOf } from './lines';
import { callMarksOf, summariseMap, zoneAreasOf } from './map-features';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { trafficOf } from './properties';

function position({ lat, lon }: LatLon): Position {
  return [lon, lat];
}

function* features(exportPlan: ExportPlan, start?: number): Generator<Feature> {
  const { mission } = exportPlan;
  for (const place of placesOf(mission)) {
    const kind = place === mission.base ? 'base' : 'site';
    const properties = { name: place.id, kind, ...Object.fromEntries(trafficOf(place)) };
    yield { type: 'Feature', properties, geometry: { type: 'Point', coordinates: position(place) } };
  }
  for (const { name, kind, ferries, colour, figures, span, parts } of routeLinesOf(exportPlan, start)) {
    const lines = parts.map((part) => part.map(position));
    const geometry: Geometry =
      lines.length === 1
        ? { type: 'LineString', coordinates: lines[0] }
        : { type: 'MultiLineString', coordinates: lines };
    yield { type: 'Feature', properties: { name, kind, ferries, ...figures, ...span, stroke: colour }, geometry };
  }
  for (const { name, site, point, metres } of callMarksOf(exportPlan)) {
    const properties = { name, kind: 'call-point', site, metres, 'marker-size': 'small' };
    yield { type: 'Feature', properties, geometry: { type: 'Point', coordinates: position(point) } };
  }
  for (const { name, kind, colour, polygons } of zoneAreasOf(mission)) {
    const shapes = polygons.map((rings) => rings.map((ring) => ring.map(position)));
    const geometry: Geometry =
      shapes.length === 1 ? { type: 'Polygon', coordinates: shapes[0] } : { type: 'MultiPolygon', coordinates: shapes };
    const style = { stroke: colour, fill: colour, 'fill-opacity': kind === 'keep-in' ? 0 : 0.25 };
    yield { type: 'Feature', properties: { name, kind, ...style }, geometry };
  }
}

function* collection(exportPlan: ExportPlan, start?: number): Generator<string> {
  yield `{"type":"FeatureCollection","name":${JSON.stringify(exportPlan.mission.name)},"features":[`;
  let separator = '\n';
  for (const feature of features(exportPlan, start)) {
    yield separator + JSON.stringify(feature);
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** GeoJSON (RFC 7946): a point for each place and each call made from afar, a line for each route, and the zones. */
export function geojsonExport(exportPlan: ExportPlan, { start }: ExportOptions): Export {
  const summary = summariseMap(exportPlan);
  return { files: [{ name: 'routes.geojson', summary, text: () => collection(exportPlan, start) }], warnings: [] };
}
