import { formatCount } from '../../common/format';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Place } from '../../mission/schema';
import type { ExportPlan } from './export-plan';
import { routeLinesOf, type RouteLine } from './lines';
import { STRAIGHT_LINES, type Export } from './output';
import { trafficOf } from './properties';
import { degrees, element } from './text';

function coordinates(points: LatLon[]): string {
  return `<coordinates>${points.map(({ lat, lon }) => `${degrees(lon)},${degrees(lat)}`).join(' ')}</coordinates>`;
}

function extendedData(entries: [name: string, value: string | number][]): string {
  const data = entries.map(([name, value]) => `<Data name="${name}">${element('value', String(value))}</Data>`);
  return `<ExtendedData>${data.join('')}</ExtendedData>`;
}

/** It has no description, since Google Earth shows that as HTML. */
function placemark(place: Place, kind: 'site' | 'base'): string {
  const data = extendedData([['kind', kind], ...trafficOf(place)]);
  return `<Placemark>${element('name', place.id)}${data}<Point>${coordinates([place])}</Point></Placemark>`;
}

function lineMark({ name, kind, colour, figures, parts }: RouteLine): string {
  // KML spells a colour as opacity, blue, green, red.
  const spelled = colour.replace(/#(..)(..)(..)/, 'ff$3$2$1');
  const style = `<Style><LineStyle><color>${spelled}</color><width>${kind === 'route' ? 3 : 1.5}</width></LineStyle></Style>`;
  const data = extendedData([['kind', kind], ...Object.entries(figures)]);
  const lines = parts.map((part) => `<LineString><tessellate>1</tessellate>${coordinates(part)}</LineString>`);
  const geometry = lines.length === 1 ? lines[0] : `<MultiGeometry>${lines.join('')}</MultiGeometry>`;
  return `<Placemark>${element('name', name)}${style}${data}${geometry}</Placemark>`;
}

function* document(exportPlan: ExportPlan): Generator<string> {
  const { mission } = exportPlan;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n';
  yield `  ${element('name', mission.name)}\n  ${element('description', STRAIGHT_LINES)}\n`;
  yield '  <Folder>\n    <name>Sites</name>\n';
  for (const place of placesOf(mission)) yield `    ${placemark(place, place === mission.base ? 'base' : 'site')}\n`;
  yield '  </Folder>\n  <Folder>\n    <name>Routes</name>\n';
  for (const line of routeLinesOf(exportPlan)) yield `    ${lineMark(line)}\n`;
  yield '  </Folder>\n</Document>\n</kml>\n';
}

/** KML 2.2: a folder of sites and a folder of routes. */
export function kmlExport(exportPlan: ExportPlan): Export {
  const summary = `${formatCount(exportPlan.mission.sites.length, 'site')}, ${formatCount(exportPlan.routes.length, 'route')}`;
  return { files: [{ name: 'routes.kml', summary, text: () => document(exportPlan) }], warnings: [] };
}
