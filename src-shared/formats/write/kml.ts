import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Place } from '../../mission/schema';
import { routeCaveat } from './caveat';
import type { ExportPlan } from './export-plan';
import { routeLinesOf, type RouteLine } from './lines';
import { callMarksOf, summariseMap, zoneAreasOf, type CallMark, type ZoneArea } from './map-features';
import type { ExportOptions } from './options';
import type { Export } from './output';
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

/** KML spells a colour as opacity, blue, green, red. */
function spell(colour: string, opacity = 'ff'): string {
  return opacity + colour.replace(/#(..)(..)(..)/, '$3$2$1');
}

function callMark({ name, site, point, metres }: CallMark): string {
  const data = extendedData([
    ['kind', 'call-point'],
    ['site', site],
    ['metres', metres],
  ]);
  const style = '<Style><IconStyle><scale>0.5</scale></IconStyle><LabelStyle><scale>0</scale></LabelStyle></Style>';
  return `<Placemark>${element('name', name)}${style}${data}<Point>${coordinates([point])}</Point></Placemark>`;
}

function zoneMark({ name, kind, colour, polygons }: ZoneArea): string {
  const fill = `<PolyStyle><color>${spell(colour, kind === 'keep-in' ? '00' : '40')}</color></PolyStyle>`;
  const style = `<Style><LineStyle><color>${spell(colour)}</color></LineStyle>${fill}</Style>`;
  const boundary = (ring: LatLon[], index: number): string => {
    const tag = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${tag}><LinearRing>${coordinates(ring)}</LinearRing></${tag}>`;
  };
  const shapes = polygons.map(
    (rings) => `<Polygon><tessellate>1</tessellate>${rings.map(boundary).join('')}</Polygon>`,
  );
  const geometry = shapes.length === 1 ? shapes[0] : `<MultiGeometry>${shapes.join('')}</MultiGeometry>`;
  return `<Placemark>${element('name', name)}${style}${extendedData([['kind', kind]])}${geometry}</Placemark>`;
}

function* folderIfAny<Item>(name: string, items: Iterable<Item>, mark: (item: Item) => string): Generator<string> {
  let opening = `  <Folder>\n    <name>${name}</name>\n`;
  for (const item of items) {
    yield `${opening}    ${mark(item)}\n`;
    opening = '';
  }
  if (!opening) yield '  </Folder>\n';
}

function lineMark({ name, kind, colour, figures, span, parts }: RouteLine): string {
  const style = `<Style><LineStyle><color>${spell(colour)}</color><width>${kind === 'route' || kind === 'sortie' ? 3 : 1.5}</width></LineStyle></Style>`;
  const data = extendedData([['kind', kind], ...Object.entries({ ...figures, ...span })]);
  const lines = parts.map((part) => `<LineString><tessellate>1</tessellate>${coordinates(part)}</LineString>`);
  const geometry = lines.length === 1 ? lines[0] : `<MultiGeometry>${lines.join('')}</MultiGeometry>`;
  return `<Placemark>${element('name', name)}${style}${data}${geometry}</Placemark>`;
}

function* document(exportPlan: ExportPlan, start?: number): Generator<string> {
  const { mission } = exportPlan;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n';
  yield `  ${element('name', mission.name)}\n  ${element('description', routeCaveat(mission))}\n`;
  yield '  <Folder>\n    <name>Sites</name>\n';
  for (const place of placesOf(mission)) yield `    ${placemark(place, place === mission.base ? 'base' : 'site')}\n`;
  yield '  </Folder>\n  <Folder>\n    <name>Routes</name>\n';
  for (const line of routeLinesOf(exportPlan, start)) yield `    ${lineMark(line)}\n`;
  yield '  </Folder>\n';
  yield* folderIfAny('Calls', callMarksOf(exportPlan), callMark);
  yield* folderIfAny('Zones', zoneAreasOf(mission), zoneMark);
  yield '</Document>\n</kml>\n';
}

/** KML 2.2: a folder each of sites, routes, calls made from afar, and zones. */
export function kmlExport(exportPlan: ExportPlan, { start }: ExportOptions): Export {
  const summary = summariseMap(exportPlan);
  return { files: [{ name: 'routes.kml', summary, text: () => document(exportPlan, start) }], warnings: [] };
}
