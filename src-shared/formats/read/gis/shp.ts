import { InputError } from '../../../common/errors';
import { damaged, viewOf, withinBounds } from '../bytes';
import type { Geometry, Position } from './layer';

const SUBJECT = 'shapefile’s .shp';
const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;
const NULL_SHAPE = 0;
const MULTIPATCH = 31;
/** By a type's last digit. Its tens add heights or measures, which come after the positions. */
const KINDS = new Map<number, Geometry['kind']>([
  [1, 'points'],
  [8, 'points'],
  [3, 'lines'],
  [5, 'polygons'],
]);

function kindOf(type: number): Geometry['kind'] | undefined {
  if (type === MULTIPATCH) return 'polygons';
  return type < 30 ? KINDS.get(type % 10) : undefined;
}

function positionsIn(record: DataView, start: number, count: number): Position[] {
  if (start + 16 * count > record.byteLength) throw damaged(SUBJECT);
  return Array.from({ length: count }, (_, index) => {
    const at = start + 16 * index;
    return [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
  });
}

function partsIn(record: DataView, type: number): Position[][] {
  const partCount = record.getUint32(36, true);
  // A multipatch also lists each part's type.
  const start = 44 + partCount * (type === MULTIPATCH ? 8 : 4);
  const positions = positionsIn(record, start, record.getUint32(40, true));
  const starts = Array.from({ length: partCount }, (_, part) => record.getUint32(44 + 4 * part, true));
  if (starts.some((first, part) => first < starts[part - 1])) throw damaged(SUBJECT);
  return starts.map((first, part) => positions.slice(first, starts[part + 1]));
}

function geometriesIn(record: DataView): Geometry[] {
  const type = record.getInt32(0, true);
  if (type === NULL_SHAPE) return [];
  const kind = kindOf(type);
  if (!kind) throw damaged(SUBJECT);
  if (kind !== 'points') return [{ kind, parts: partsIn(record, type) }];
  const points = type % 10 === 1 ? positionsIn(record, 4, 1) : positionsIn(record, 40, record.getUint32(36, true));
  // The format writes "no data" as any number below −1e38.
  return [{ kind, parts: [points.filter(([x, y]) => x > -1e38 && y > -1e38)] }];
}

/** Lengths and offsets are big-endian, and count 16-bit words. */
function bytesAt(view: DataView, at: number): number {
  return 2 * withinBounds(SUBJECT, () => view.getUint32(at));
}

/** An edited shapefile may have gaps and records out of order, which only its index shows. */
function* recordOffsets(shp: DataView, shx: DataView | undefined): Generator<number> {
  if (shx) {
    if (shx.byteLength < bytesAt(shx, 24)) throw damaged('shapefile’s .shx');
    for (let at = HEADER_BYTES; at < bytesAt(shx, 24); at += 8) yield bytesAt(shx, at);
    return;
  }
  for (let at = HEADER_BYTES; at < bytesAt(shp, 24); at += RECORD_HEADER_BYTES + bytesAt(shp, at + 4)) yield at;
}

/** A .shx has the same header, and is told from a .shp by its first entry, which is the first record's offset. */
function isIndex(view: DataView): boolean {
  return view.byteLength > HEADER_BYTES && bytesAt(view, HEADER_BYTES) === HEADER_BYTES;
}

export function declaredKind(shp: Uint8Array): Geometry['kind'] | undefined {
  return shp.length < HEADER_BYTES ? undefined : kindOf(viewOf(shp).getInt32(32, true));
}

/** For each record in order, what reads its geometries. */
export function* readShapes(shp: Uint8Array, shx?: Uint8Array): Generator<() => Geometry[]> {
  const view = viewOf(shp);
  if (shp.length < HEADER_BYTES || view.getInt32(0) !== FILE_CODE) throw damaged(SUBJECT);
  if (isIndex(view)) throw new InputError('This is a shapefile’s index, the .shx. The positions are in its .shp.');
  let unread = shp.length;
  for (const offset of recordOffsets(view, shx?.length ? viewOf(shx) : undefined)) {
    const start = offset + RECORD_HEADER_BYTES;
    const length = bytesAt(view, offset + 4);
    unread -= RECORD_HEADER_BYTES + length;
    if (start + length > shp.length || unread < 0) throw damaged(SUBJECT);
    yield () => withinBounds(SUBJECT, () => geometriesIn(viewOf(shp.subarray(start, start + length))));
  }
}
