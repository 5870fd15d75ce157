import { damaged, viewOf, withinBounds } from '../bytes';

export type Value = null | number | string | Uint8Array;

export interface StoredRow {
  rowid: number | string;
  values: Value[];
}

const SUBJECT = 'database';
const FILE_HEADER_BYTES = 100;
const INTERIOR = 5;
const LEAF = 13;
const ENCODINGS = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be'];
/** The bytes of each serial type below 12: null, six integers, a float, and the constants 0 and 1. */
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];
const MOST_COLUMNS = 2000;

/** An id may have more digits than a number keeps. */
function exactly(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** Reads SQLite's integers of varying length, one after another. */
class Varints {
  constructor(
    private readonly view: DataView,
    public at: number,
  ) {}

  next(): number {
    let value = 0;
    for (let length = 1; length < 9; length++) {
      const byte = this.view.getUint8(this.at++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    throw damaged(SUBJECT);
  }

  /** Unlike a length, it may take all 64 bits. */
  nextRowid(): number | string {
    let value = 0n;
    for (let length = 1; length < 9; length++) {
      const byte = this.view.getUint8(this.at++);
      value = (value << 7n) | BigInt(byte & 127);
      if (byte < 128) return exactly(value);
    }
    return exactly(BigInt.asIntN(64, (value << 8n) | BigInt(this.view.getUint8(this.at++))));
  }
}

/** One pass over a table. A sound file has no page twice and no more rows' bytes than its own, so damage cannot loop. */
interface Scan {
  seen: Set<number>;
  unreadBytes: number;
}

/** The b-trees of an SQLite file, as https://www.sqlite.org/fileformat.html lays them out. */
export class SqlitePages {
  private readonly pageBytes: number;
  private readonly usableBytes: number;
  private readonly decoder: InstanceType<typeof TextDecoder>;

  constructor(private readonly bytes: Uint8Array) {
    if (bytes.length < FILE_HEADER_BYTES) throw damaged(SUBJECT);
    const header = viewOf(bytes);
    this.pageBytes = header.getUint16(16) === 1 ? 65_536 : header.getUint16(16);
    this.usableBytes = this.pageBytes - bytes[20];
    const encoding = ENCODINGS[header.getUint32(56)];
    if (this.usableBytes < 480 || !encoding) throw damaged(SUBJECT);
    this.decoder = new TextDecoder(encoding);
  }

  /** Whether changes go first to a second file, the write-ahead log. */
  get hasLog(): boolean {
    return this.bytes[18] === 2;
  }

  /** A table's rows, in the order of their rowids. */
  *rows(rootPage: number): Generator<StoredRow> {
    const scan = { seen: new Set<number>(), unreadBytes: this.bytes.length };
    const pending = [rootPage];
    for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
      const page = this.page(number, scan);
      const start = number === 1 ? FILE_HEADER_BYTES : 0;
      const cells = withinBounds(SUBJECT, () => this.cellOffsets(page, start));
      if (page[start] === LEAF) {
        for (const at of cells) yield withinBounds(SUBJECT, () => this.row(page, at, scan));
        continue;
      }
      const view = viewOf(page);
      pending.push(view.getUint32(start + 8));
      for (const at of cells.toReversed()) pending.push(withinBounds(SUBJECT, () => view.getUint32(at)));
    }
  }

  private page(number: number, { seen }: Scan): Uint8Array {
    const start = (number - 1) * this.pageBytes;
    if (!(number >= 1) || start + this.pageBytes > this.bytes.length || seen.has(number)) throw damaged(SUBJECT);
    seen.add(number);
    return this.bytes.subarray(start, start + this.usableBytes);
  }

  private cellOffsets(page: Uint8Array, start: number): number[] {
    if (page[start] !== LEAF && page[start] !== INTERIOR) throw damaged(SUBJECT);
    const view = viewOf(page);
    const first = start + (page[start] === LEAF ? 8 : 12);
    return Array.from({ length: view.getUint16(start + 3) }, (_, cell) => view.getUint16(first + 2 * cell));
  }

  private row(page: Uint8Array, at: number, scan: Scan): StoredRow {
    const varints = new Varints(viewOf(page), at);
    const size = varints.next();
    const rowid = varints.nextRowid();
    scan.unreadBytes -= size;
    if (scan.unreadBytes < 0) throw damaged(SUBJECT);
    return { rowid, values: this.values(this.payload(page, varints.at, size, scan)) };
  }

  /** How much of a row stays on its own page. The rest is on a chain of overflow pages. */
  private localBytes(size: number): number {
    const most = this.usableBytes - 35;
    if (size <= most) return size;
    const least = Math.floor(((this.usableBytes - 12) * 32) / 255) - 23;
    const fitted = least + ((size - least) % (this.usableBytes - 4));
    return fitted <= most ? fitted : least;
  }

  private payload(page: Uint8Array, start: number, size: number, scan: Scan): Uint8Array {
    const local = page.subarray(start, start + this.localBytes(size));
    if (local.length === size) return local;
    const payload = new Uint8Array(size);
    payload.set(local);
    let next = viewOf(page).getUint32(start + local.length);
    for (let filled = local.length; filled < size; filled += this.usableBytes - 4) {
      const overflow = this.page(next, scan);
      payload.set(overflow.subarray(4, 4 + size - filled), filled);
      next = viewOf(overflow).getUint32(0);
    }
    return payload;
  }

  private values(payload: Uint8Array): Value[] {
    const types = new Varints(viewOf(payload), 0);
    const headerEnd = types.next();
    const values: Value[] = [];
    for (let at = headerEnd; types.at < headerEnd;) {
      const type = types.next();
      const size = type < 12 ? FIXED_SIZES[type] : Math.floor((type - 12) / 2);
      if (!(at + size <= payload.length) || values.length === MOST_COLUMNS) throw damaged(SUBJECT);
      values.push(this.value(type, payload.subarray(at, at + size)));
      at += size;
    }
    return values;
  }

  private value(type: number, bytes: Uint8Array): Value {
    if (type >= 12) return type % 2 === 0 ? bytes : this.decoder.decode(bytes);
    if (type === 0) return null;
    if (type >= 8) return type - 8;
    if (type === 7) return viewOf(bytes).getFloat64(0);
    if (type === 6) return exactly(viewOf(bytes).getBigInt64(0));
    const signedFirst = viewOf(bytes).getInt8(0);
    return bytes.subarray(1).reduce((sum, byte) => sum * 256 + byte, signedFirst);
  }
}
