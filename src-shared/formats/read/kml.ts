import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import type { Findings } from './findings';
import { checkPointCount } from './limits';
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
const DECIMAL_COMMAS = /^-?\d{1,3},\d+,-?\d{1,2},\d+(?:,-?\d+(?:,\d+)?)?$/;

interface FoundPoint {
  line: number;
  coordinates: string;
  properties: Properties;
}

export function propertiesOf(placemark: XmlElement): Properties {
  const data = [...descendantsOf(placemark, 'data'), ...descendantsOf(placemark, 'simpledata')];
  return [
    ...data.map((item) => [item.attributes.get('name') ?? '', childText(item, 'value') || item.text.trim()] as const),
    ['name', childText(placemark, 'name')],
  ];
}

/** Longitude, latitude and perhaps altitude. People type spaces after the commas, or in place of them. */
function partsOf(text: string): string[] {
  const parts = text
    .slice(0, 300)
    .split(text.includes(',') ? ',' : /\s+/)
    .map((part) => part.trim());
  return parts.at(-1) === '' ? parts.slice(0, -1) : parts;
}

/**
 * A script under a European locale writes 7,5,46,25 for 7.5,46.25. A whole number of degrees would shift the rest, so
 * every point must have as many parts, and one point alone must have fractions too long for a latitude or a height.
 */
function haveDecimalCommas(tuples: string[][]): boolean {
  const [first] = tuples;
  const isAlike = (parts: string[]): boolean => parts.length === first.length && DECIMAL_COMMAS.test(parts.join());
  return (
    tuples.length > 0 && tuples.every(isAlike) && (tuples.length > 1 || Math.min(first[1].length, first[3].length) >= 4)
  );
}

/** Some programs write a fourth number, such as a measure or a time. A second position nearby is not that. */
function hasExtraNumber(parts: string[]): boolean {
  const [lon, lat, third, fourth] = parts.map(Number);
  const isSecondPosition = Math.abs(third - lon) < 1 && Math.abs(fourth - lat) < 1;
  const hasNoDecimalCommas = parts.join().includes('.') || (third === 0 && fourth === 0);
  return parts.length === 4 && hasNoDecimalCommas && !isSecondPosition;
}

function addPoints(found: FoundPoint[], points: PointTable, findings: Findings): void {
  const tuples = found
    .map(({ coordinates }) => partsOf(coordinates))
    .map((parts) => (hasExtraNumber(parts) ? parts.slice(0, 3) : parts));
  const hasCommas = haveDecimalCommas(tuples);
  const mended = (parts: string[]): string[] => [0, 2].map((at) => `${parts[at]}.${parts[at + 1]}`);
  if (hasCommas) {
    findings.warn(
      `The coordinates have decimal commas, so ${quote(found[0].coordinates)} was read as ${mended(tuples[0])}.`,
    );
  }
  for (const [index, { line, coordinates, properties }] of found.entries()) {
    const parts = hasCommas ? mended(tuples[index]) : tuples[index];
    if (parts.length === 1 || parts.length > 3 || parts.some((part) => /\d\s+-?\d/.test(part))) {
      throw new InputError(`Line ${line}: ${quote(coordinates)} is not one longitude and latitude, such as 7.5,46.25.`);
    }
    points.add(line, parts[1], parts[0], properties);
  }
}

/** `follow` gives the text of a linked file in the same archive, once. No other link is ever followed. */
export function tableFromKml(text: string, findings: Findings, follow?: (link: string) => string | undefined): Table {
  const points = new PointTable('line');
  const documents = [text];
  const found: FoundPoint[] = [];
  const positions = new Set<string>();
  const visit = (feature: XmlElement): void => {
    const linked =
      feature.name === 'networklink' ? follow?.(descendantsOf(feature, 'href')[0]?.text.trim() ?? '') : undefined;
    if (linked !== undefined) {
      documents.push(linked);
      return;
    }
    const own = feature.name === 'placemark' ? descendantsOf(feature, 'point') : [];
    const properties = own.length > 0 ? propertiesOf(feature) : [];
    for (const point of own) {
      const coordinates = childText(point, 'coordinates');
      checkPointCount(found.push({ line: point.line, coordinates, properties }), positions.add(coordinates).size);
    }
    if (own.length > 0) return;
    const shape = [...SHAPES].find(([name]) => descendantsOf(feature, name).length > 0)?.[1];
    points.skip(OTHER_FEATURES.get(feature.name) ?? shape ?? 'placemark with no position', childText(feature, 'name'));
  };
  for (const kml of documents) readXml(kml, ['placemark', ...OTHER_FEATURES.keys()], visit);
  addPoints(found, points, findings);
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
