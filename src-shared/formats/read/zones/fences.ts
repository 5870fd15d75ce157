import { InputError } from '../../../common/errors';
import { isRecord, listOf } from '../../../common/json';
import { quote } from '../../../common/text';
import type { Findings } from '../findings';
import type { Position } from '../gis/layer';
import type { Shape, ShapeList } from './shapes';
import { checkedRadius, numberIn, positionIn } from './values';

/** MAVLink's commands for the corner of a polygon, and for a circle. */
const FENCE_ITEMS = new Map<number, { kind: Shape['kind']; isCircle?: boolean }>([
  [5001, { kind: 'keep-in' }],
  [5002, { kind: 'keep-out' }],
  [5003, { kind: 'keep-in', isCircle: true }],
  [5004, { kind: 'keep-out', isCircle: true }],
]);

function latitudeFirst(value: unknown): Position {
  const [lat, lon] = positionIn(value);
  return [lon, lat];
}

function fenceName(kind: Shape['kind']): string {
  return kind === 'keep-in' ? 'Fence' : 'Exclusion';
}

/** A QGroundControl plan's fence. Version 1 has one polygon, to stay within. */
export function addPlanFence({ geoFence }: Record<string, unknown>, list: ShapeList): void {
  const fence = isRecord(geoFence) ? geoFence : {};
  const single = listOf(fence.polygon).length > 0 ? [{ polygon: fence.polygon }] : [];
  const items = [...single, ...listOf(fence.polygons), ...listOf(fence.circles)];
  if (items.length === 0) throw new InputError('The QGroundControl plan has no fence.');
  for (const [index, item] of items.entries()) {
    const { inclusion, polygon, circle } = isRecord(item) ? item : {};
    const kind = inclusion === false ? 'keep-out' : 'keep-in';
    list.record({ name: fenceName(kind), where: `fence ${index + 1}` }, () => {
      const area = isRecord(circle)
        ? { centre: latitudeFirst(circle.center), radius: checkedRadius(numberIn(circle.radius)) }
        : { rings: [listOf(polygon).map(latitudeFirst)], hasGeodesicEdges: true };
      return [{ area, kind, isFence: true }];
    });
  }
}

/** Mission Planner saves a newer fence as waypoints. Each corner says how many its polygon has. */
export function addWaypointFence(text: string, list: ShapeList): void {
  const items = text.split('\n').flatMap((line, index) => {
    const cells = line.trim().split(/\s+/);
    const item = FENCE_ITEMS.get(Number(cells[3]));
    return item ? [{ ...item, line: index + 1, size: numberIn(cells[4]), position: cells.slice(8, 10) }] : [];
  });
  if (items.length === 0) throw new InputError('The waypoints are a mission, and hold no fence.');
  for (let at = 0; at < items.length;) {
    const { kind, isCircle, line, size, position } = items[at];
    const first = at++;
    const goesOn = (next: (typeof items)[number]): boolean =>
      next.kind === kind && next.size === size && !next.isCircle;
    while (!isCircle && at < items.length && at - first < (size ?? 0) && goesOn(items[at])) at++;
    const corners = items.slice(first, at);
    list.record({ name: fenceName(kind), where: `line ${line}` }, () => {
      if (isCircle)
        return [{ area: { centre: latitudeFirst(position), radius: checkedRadius(size) }, kind, isFence: true }];
      if (corners.length !== size) throw new InputError('some of its corners are missing');
      const ring = corners.map((corner) => latitudeFirst(corner.position));
      return [{ area: { rings: [ring], hasGeodesicEdges: true }, kind, isFence: true }];
    });
  }
}

/** Two numbers and perhaps a height. Under a European locale, Mission Planner writes decimal commas. */
function pairOn(line: string): Position | undefined {
  const spaced = line
    .replace(/"/g, '')
    .replace(/[\s;]+/g, ' ')
    .replace(/ ?, | ,/g, ' ')
    .trim();
  const cells = spaced.includes(' ')
    ? spaced.split(' ', 4).map((cell) => cell.replace(',', '.'))
    : spaced.split(',', 4);
  const [first, second] = cells.map(numberIn);
  return first === undefined || second === undefined || cells.length > 3 ? undefined : [first, second];
}

function linesOf(text: string): { text: string; line: number }[] {
  return text
    .split('\n')
    .map((line, index) => ({ text: line.replace(/#.*/, '').trim(), line: index + 1 }))
    .filter((line) => /[^\s,;]/.test(line.text));
}

export function isCornerList(text: string): boolean {
  const lines = linesOf(text.slice(0, 2000)).slice(0, 8);
  return lines.filter((line) => pairOn(line.text)).length > lines.length / 2;
}

/** A `.poly` or a `.fen`. A `.fen` begins with its return point, and then closes its ring on its second line. */
export function addCornerList(text: string, fileName: string, list: ShapeList, findings: Findings): void {
  const points = linesOf(text).map(({ text: written, line }) => {
    const pair = pairOn(written);
    if (!pair) throw new InputError(`Line ${line}: ${quote(written)} is not a latitude and a longitude.`);
    return latitudeFirst(pair);
  });
  const closesOn = (index: number): boolean => String(points[index]) === String(points.at(-1));
  const isFence = !closesOn(0) && (closesOn(1) || /\.fen$/i.test(fileName));
  findings.guesses.format = isFence ? 'Mission Planner fence' : 'Mission Planner polygon';
  const area = { rings: [points.slice(isFence ? 1 : 0)], hasGeodesicEdges: true };
  list.record({ name: '', where: 'the polygon' }, () => [{ area }]);
}

/** OpenStreetMap's tools have another `.poly`: longitude first, in sections that close with END. A hole's begins with !. */
export function addOsmosisPolygon(text: string, list: ShapeList): void {
  const [title, ...lines] = linesOf(text);
  const polygons: Position[][][] = [];
  let ring: Position[] | undefined;
  for (const { text: written, line } of lines) {
    if (written === 'END') ring = undefined;
    else if (ring) {
      const pair = pairOn(written);
      if (!pair) throw new InputError(`Line ${line}: ${quote(written)} is not a longitude and a latitude.`);
      ring.push(pair);
    } else {
      ring = [];
      if (written.startsWith('!')) polygons.at(-1)?.push(ring);
      else polygons.push([ring]);
    }
  }
  if (ring) throw new InputError('The last section has no END. Was the file cut short?');
  list.record({ name: title?.text ?? '', where: 'the polygon' }, () => polygons.map((rings) => ({ area: { rings } })));
}
