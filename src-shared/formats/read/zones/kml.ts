import { InputError } from '../../../common/errors';
import { quote } from '../../../common/text';
import type { Position } from '../gis/layer';
import { propertiesOf } from '../kml';
import { childText, descendantsOf, readXml, type XmlElement } from '../xml';
import type { Polygon, ShapeList } from './shapes';
import { nameAmong, numberIn, ownFields } from './values';

/** Tuples are parted by spaces. People also type spaces beside the commas. */
function positionsOf(element: XmlElement): Position[] {
  const text = childText(element, 'coordinates').replace(/\s+/g, ' ');
  const tuples = text.replace(/ ?, ?/g, ',').split(' ').filter(Boolean);
  return tuples.map((tuple) => {
    const parts = tuple.replace(/,$/, '').split(',', 5);
    const [lon, lat] = parts.map(numberIn);
    if (lon === undefined || lat === undefined || parts.length > 3)
      throw new InputError(`${quote(tuple)} is not a longitude and a latitude`);
    return [lon, lat];
  });
}

function polygonOf(polygon: XmlElement): Polygon {
  const holes = descendantsOf(polygon, 'innerboundaryis').flatMap((inner) => descendantsOf(inner, 'linearring'));
  const isHole = new Set(holes);
  const outlines = descendantsOf(polygon, 'linearring').filter((ring) => !isHole.has(ring));
  if (outlines.length === 0) throw new InputError('it has no outer boundary');
  return { rings: [...outlines, ...holes].map(positionsOf) };
}

/** Heights in KML only draw a shape, and do not say where a zone begins, so they are not read. */
export function addKml(text: string, list: ShapeList): void {
  readXml(text, ['placemark', 'networklink'], (feature) => {
    const properties = propertiesOf(feature);
    const about = { name: childText(feature, 'name') || nameAmong(properties), where: `line ${feature.line}` };
    // In an archive, the linked files are read in their turn.
    if (feature.name === 'networklink') {
      if (/^\w+:/.test(descendantsOf(feature, 'href')[0]?.text.trim() ?? '')) list.skip('network link', about.name);
      return;
    }
    list.record(about, () => {
      const polygons = descendantsOf(feature, 'polygon').map(polygonOf);
      if (polygons.length === 0)
        polygons.push(...descendantsOf(feature, 'linearring').map((ring) => ({ rings: [positionsOf(ring)] })));
      if (polygons.length > 0) return polygons.map((area) => ({ area, ...ownFields(properties) }));
      const lines = descendantsOf(feature, 'linestring');
      for (const line of lines) list.line(about, positionsOf(line));
      const isPoint = descendantsOf(feature, 'point').length > 0;
      if (lines.length === 0) list.skip(isPoint ? 'point' : 'placemark with no shape', about.name);
      return [];
    });
  });
}
