import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { isRecord } from '../../common/json';
import { readNumber } from '../../common/numbers';
import { quote } from '../../common/text';
import type { Findings } from './findings';
import { PointTable } from './points';
import type { Table } from './table/table';

interface Item {
  /** Where it is in the file. */
  line: number;
  /** The number that the ground station shows. */
  number: number;
  command: unknown;
  frame: unknown;
  lat: unknown;
  lon: unknown;
}

/** MAVLink's waypoint, its four loiters, and the spline waypoint. */
const VISITS = new Set<unknown>([16, 17, 18, 19, 31, 82]);
/** The frames whose coordinates are latitude and longitude, not metres from somewhere. */
const GLOBAL_FRAMES = new Set<unknown>([0, 3, 5, 6, 10, 11]);
const OTHER_COMMANDS = new Map<unknown, string>([
  [20, 'return'],
  [21, 'landing'],
  [85, 'landing'],
  [22, 'take-off'],
  [84, 'take-off'],
]);
const WAYPOINT_COLUMNS = 12;

/** A position of 0, 0 means "wherever the vehicle is". */
function isPlaced({ lat, lon }: Pick<Item, 'lat' | 'lon'>): boolean {
  return Boolean(lat) || Boolean(lon);
}

function tableFromItems(
  points: PointTable,
  home: Pick<Item, 'line' | 'lat' | 'lon'> | undefined,
  items: Item[],
  findings: Findings,
): Table {
  const seen = new Set<string>();
  let repeats = 0;
  for (const item of items) {
    const name = `WP ${item.number}`;
    const position = JSON.stringify([item.lat, item.lon]);
    if (!VISITS.has(item.command)) points.skip(OTHER_COMMANDS.get(item.command) ?? 'other command', '');
    else if (!GLOBAL_FRAMES.has(item.frame) || !isPlaced(item)) points.skip('waypoint with no position', name);
    else if (seen.has(position)) repeats++;
    else {
      seen.add(position);
      points.add(item.line, item.lat, item.lon, [['name', name]]);
    }
  }
  if (repeats > 0)
    findings.warn(`Merged ${formatCount(repeats, 'repeat visit')} with the first waypoint at each position.`);
  if (seen.size > 0 && home && isPlaced(home))
    points.add(home.line, home.lat, home.lon, [
      ['name', 'Home'],
      ['kind', 'base'],
    ]);
  return points.finish(findings);
}

export function tableFromWaypoints(text: string, findings: Findings): Table {
  const lines = text.split('\n', 200_000);
  const items = lines.flatMap((written, index): Item[] => {
    const line = written.trim();
    if (!line || /^(?:#|QGC\s+WPL|```)/i.test(line)) return [];
    const cells = line.split(/\s/.test(line.replace(/, +/g, ',')) ? /\s+/ : /[,;] */, WAYPOINT_COLUMNS + 1);
    if (cells.length !== WAYPOINT_COLUMNS) {
      throw new InputError(
        `Line ${index + 1} has ${cells.length > WAYPOINT_COLUMNS ? 'too many values' : formatCount(cells.length, 'value')}, and a mission item needs ${WAYPOINT_COLUMNS}.`,
      );
    }
    const [number, frame, command, lat, lon] = [0, 2, 3, 8, 9].map((column) => {
      const value = /^nan$/i.test(cells[column]) ? 0 : readNumber(cells[column].replace(',', '.'));
      if (value === undefined)
        throw new InputError(`Line ${index + 1}, column ${column + 1}: ${quote(cells[column])} is not a number.`);
      return value;
    });
    return [{ line: index + 1, number, frame, command, lat, lon }];
  });
  if (lines.length === 200_000)
    throw new InputError('The file has more items than any vehicle takes, and is past the limit.');
  const home = items[0]?.number === 0 && items[0].command !== 22 ? items.shift() : undefined;
  return tableFromItems(new PointTable('line'), home, items, findings);
}

export function tableFromPlan(plan: Record<string, unknown>, findings: Findings): Table {
  const { mission } = plan;
  if (!isRecord(mission) || !Array.isArray(mission.items))
    throw new InputError('The QGroundControl plan has no list mission.items.');
  const points = new PointTable('item');
  const items = mission.items.flatMap((item: unknown, index): Item[] => {
    if (!isRecord(item)) throw new InputError(`Item ${index + 1} is not an object.`);
    if (item.type === 'ComplexItem') {
      points.skip('pattern', typeof item.complexItemType === 'string' ? item.complexItemType : '');
      return [];
    }
    // Older versions keep the position apart from the other parameters.
    const [lat, lon]: unknown[] = Array.isArray(item.coordinate)
      ? item.coordinate
      : Array.isArray(item.params)
        ? item.params.slice(4)
        : [];
    const [number, command, frame] = [item.doJumpId, item.command, item.frame].map((value) =>
      typeof value === 'object' ? NaN : Number(value),
    );
    return [{ line: index + 1, number: number || index + 1, command, frame, lat, lon }];
  });
  const [lat, lon]: unknown[] = Array.isArray(mission.plannedHomePosition) ? mission.plannedHomePosition : [];
  return tableFromItems(points, { line: 0, lat, lon }, items, findings);
}
