import { formatCount } from '../../common/format';
import type { Findings } from './findings';
import { MOST_ROWS, tooManyRows } from './limits';
import { PointTable } from './points';
import type { Table } from './table/table';
import { childOf, childText, readXml, type XmlElement } from './xml';

function leavesOf(element: XmlElement): [string, string][] {
  return element.children.flatMap((child) =>
    child.children.length > 0 ? leavesOf(child) : [[child.writtenName, child.text]],
  );
}

function positionKey({ attributes }: XmlElement): string {
  return ['lat', 'lon']
    .map((axis) => attributes.get(axis) ?? '')
    .map((text) => (Number.isNaN(Number(text)) ? text : Number(text).toFixed(6)))
    .join();
}

export function tableFromGpx(text: string, findings: Findings): Table {
  const points = new PointTable('line');
  const routePoints: XmlElement[] = [];
  const [positions, namedPositions] = [new Set<string>(), new Set<string>()];
  const add = (point: XmlElement): void => {
    const [name, extensions] = [childText(point, 'name'), childOf(point, 'extensions')];
    // Other programs' extensions have ids and codes of their own, which must not displace the name that the operator sees.
    const extras = extensions ? leavesOf(extensions).filter(([key]) => !name || !/id$|code|name/i.test(key)) : [];
    const kind = ['base', 'call-point', 'turning-point'].find((own) => own === childText(point, 'type')) ?? '';
    points.add(point.line, point.attributes.get('lat'), point.attributes.get('lon'), [
      ...extras,
      ['name', name],
      ['comment', childText(point, 'cmt')],
      ['description', childText(point, 'desc')],
      ['kind', kind],
    ]);
    positions.add(positionKey(point));
    namedPositions.add(`${positionKey(point)} ${name}`);
  };
  let trackPoints = 0;
  readXml(text, ['wpt', 'rtept', 'trkpt'], (point) => {
    if (point.name === 'wpt') add(point);
    else if (point.name === 'trkpt') trackPoints++;
    else if (routePoints.push(point) > MOST_ROWS) throw tooManyRows();
  });
  if (trackPoints > 0) points.skip(`track with ${trackPoints.toLocaleString('en-US')} points`, '');
  let repeats = 0;
  for (const point of routePoints) {
    const name = childText(point, 'name');
    if (name ? namedPositions.has(`${positionKey(point)} ${name}`) : positions.has(positionKey(point))) repeats++;
    else add(point);
  }
  if (repeats > 0)
    findings.warn(`Merged ${formatCount(repeats, 'route point')} with the identical points before them.`);
  return points.finish(findings);
}
