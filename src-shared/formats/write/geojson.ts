import type { Feature, Geometry, Position } from 'geojson';
import { formatCount } from '../../common/format';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { ExportPlan } from './export-plan';
import { routeLinesOf } from './lines';
import type { Export } from './output';
import { trafficOf } from './properties';

function position({ lat, lon }: LatLon): Position {
  return [lon, lat];
}

function* features(exportPlan: ExportPlan): Generator<Feature> {
  const { mission } = exportPlan;
  for (const place of placesOf(mission)) {
    const kind = place === mission.base ? 'base' : 'site';
    const properties = { name: place.id, kind, ...Object.fromEntries(trafficOf(place)) };
    yield { type: 'Feature', properties, geometry: { type: 'Point', coordinates: position(place) } };
  }
  for (const { name, kind, ferries, colour, figures, parts } of routeLinesOf(exportPlan)) {
    const lines = parts.map((part) => part.map(position));
    const geometry: Geometry =
      lines.length === 1
        ? { type: 'LineString', coordinates: lines[0] }
        : { type: 'MultiLineString', coordinates: lines };
    yield { type: 'Feature', properties: { name, kind, ferries, ...figures, stroke: colour }, geometry };
  }
}

function* collection(exportPlan: ExportPlan): Generator<string> {
  yield `{"type":"FeatureCollection","name":${JSON.stringify(exportPlan.mission.name)},"features":[`;
  let separator = '\n';
  for (const feature of features(exportPlan)) {
    yield separator + JSON.stringify(feature);
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** GeoJSON (RFC 7946): a point for each place and a line for each route. */
export function geojsonExport(exportPlan: ExportPlan): Export {
  const summary = `${formatCount(exportPlan.mission.sites.length, 'site')}, ${formatCount(exportPlan.routes.length, 'route')}`;
  return { files: [{ name: 'routes.geojson', summary, text: () => collection(exportPlan) }], warnings: [] };
}
