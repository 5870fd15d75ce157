import { InputError } from '../../errors';
import { quote } from '../../mission/quote';
import type { Findings } from './findings';
import { PointTable, type Properties } from './points';
import type { Table } from './table/table';
import { childText, descendantsOf, readXml, type XmlElement } from './xml';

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

export function tableFromKml(text: string, findings: Findings): Table {
  const points = new PointTable('line');
  readXml(text, ['placemark', ...OTHER_FEATURES.keys()], (feature) => {
    const found = feature.name === 'placemark' ? descendantsOf(feature, 'point') : [];
    for (const point of found) {
      const [lon, lat] = tupleOf(point);
      points.add(point.line, lat, lon, propertiesOf(feature));
    }
    if (found.length > 0) return;
    const shape = [...SHAPES].find(([name]) => descendantsOf(feature, name).length > 0)?.[1];
    points.skip(OTHER_FEATURES.get(feature.name) ?? shape ?? 'placemark with no position', childText(feature, 'name'));
  });
  return points.finish(findings);
}
