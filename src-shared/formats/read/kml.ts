import { InputError } from '../../errors';
import { quote } from '../../mission/quote';
import type { Findings } from './findings';
import { PointTable, type Properties } from './points';
import type { Table } from './table/table';
import { childText, descendantsOf, readXml, type XmlElement } from './xml';
import type { Archive } from './zip';

const SHAPES = new Map([
  ['linestring', 'line'],
  ['polygon', 'shape'],
  ['linearring', 'shape'],
  ['track', 'track'],
  ['model', 'model'],
]);
const OTHER_FEATURES = new Map([
  ['networklink', 'network link'],
  ['groundoverlay', 'overlay'],
  ['screenoverlay', 'overlay'],
]);

function propertiesOf(placemark: XmlElement): Properties {
  const data = [...descendantsOf(placemark, 'data'), ...descendantsOf(placemark, 'simpledata')];
  return [
    ...data.map((item) => [item.attributes.get('name') ?? '', childText(item, 'value') || item.text.trim()] as const),
    ['name', childText(placemark, 'name')],
  ];
}

/** Longitude, latitude and perhaps altitude. People type spaces after the commas, or in place of them. */
function tupleOf(point: XmlElement): string[] {
  const text = childText(point, 'coordinates');
  const parts = text
    .slice(0, 300)
    .split(text.includes(',') ? ',' : /\s+/)
    .map((part) => part.trim());
  if (parts.at(-1) === '') parts.pop();
  if (parts.length === 1 || parts.length > 3 || parts.some((part) => /\d\s+-?\d/.test(part))) {
    throw new InputError(`Line ${point.line}: ${quote(text)} is not one longitude and latitude, such as 7.5,46.25.`);
  }
  return parts;
}

/** `follow` gives the text of a linked file in the same archive, once. No other link is ever followed. */
export function tableFromKml(text: string, findings: Findings, follow?: (link: string) => string | undefined): Table {
  const points = new PointTable('line');
  const documents = [text];
  const visit = (feature: XmlElement): void => {
    const linked =
      feature.name === 'networklink' ? follow?.(descendantsOf(feature, 'href')[0]?.text.trim() ?? '') : undefined;
    if (linked !== undefined) return void documents.push(linked);
    const found = feature.name === 'placemark' ? descendantsOf(feature, 'point') : [];
    const properties = found.length > 0 ? propertiesOf(feature) : [];
    for (const point of found) {
      const [lon, lat] = tupleOf(point);
      points.add(point.line, lat, lon, properties);
    }
    if (found.length > 0) return;
    const shape = [...SHAPES].find(([name]) => descendantsOf(feature, name).length > 0)?.[1];
    points.skip(OTHER_FEATURES.get(feature.name) ?? shape ?? 'placemark with no position', childText(feature, 'name'));
  };
  for (const kml of documents) readXml(kml, ['placemark', ...OTHER_FEATURES.keys()], visit);
  return points.finish(findings);
}

/** The first KML file of an archive, and those in the archive that it links to, as GDAL writes its layers. */
export function tableFromKmz(files: Archive, decode: (bytes: Uint8Array) => string, findings: Findings): Table {
  const [first] = files.keys();
  const unread = new Map(files);
  const take = (name: string): string | undefined => {
    const unpack = unread.get(name);
    unread.delete(name);
    return unpack && decode(unpack());
  };
  const table = tableFromKml(take(first) ?? '', findings, (link) => take(link.replace(/^\.\//, '')));
  findings.warnAbout(
    [...unread.keys()].map(quote),
    'other KML file',
    (count) => `Read ${quote(first)}, and not the archive's ${count}`,
  );
  return table;
}
