import { damaged, viewOf } from '../bytes';
import { checkCellCount, MOST_ROWS, tooManyRows } from '../limits';
import type { Feature } from './layer';

interface Field {
  name: Uint8Array;
  type: string;
  /** Within a record. */
  start: number;
  length: number;
}

export type Decode = (bytes: Uint8Array) => string;

const SUBJECT = 'shapefile’s .dbf';
const DESCRIPTOR_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const SPACE = 0x20;
const ENOUGH_TO_GUESS = 50_000;

/** Up to the first NUL, and without the spaces that pad it. */
function trimmed(bytes: Uint8Array): Uint8Array {
  let end = bytes.includes(0) ? bytes.indexOf(0) : bytes.length;
  while (end > 0 && bytes[end - 1] === SPACE) end--;
  return bytes.subarray(0, end);
}

function valueOf(type: string, text: string): string | number {
  if (type === 'D') return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1/$2/$3');
  if (type !== 'N' && type !== 'F') return text;
  if (/^\**$/.test(text)) return '';
  // An id may have more digits than a number keeps.
  const longInteger = /^(\d{16,})(?:\.0*)?$/.exec(text)?.[1];
  return longInteger ?? (Number.isFinite(Number(text)) ? Number(text) : text);
}

/** A dBASE table, in which a shapefile keeps its features' properties. */
export class Dbf {
  readonly recordCount: number;
  /** dBASE's own number for the code page, or 0. */
  readonly languageDriver: number;
  private readonly fields: Field[] = [];
  private readonly headerBytes: number;
  private readonly recordBytes: number;

  constructor(private readonly bytes: Uint8Array) {
    if (bytes.length < DESCRIPTOR_BYTES) throw damaged(SUBJECT);
    const view = viewOf(bytes);
    this.recordCount = view.getUint32(4, true);
    this.headerBytes = view.getUint16(8, true);
    this.recordBytes = view.getUint16(10, true);
    this.languageDriver = bytes[29];
    if (this.headerBytes + this.recordCount * this.recordBytes > bytes.length) throw damaged(SUBJECT);
    // A record starts with the mark of deletion.
    let start = 1;
    for (let at = DESCRIPTOR_BYTES; at + DESCRIPTOR_BYTES <= this.headerBytes; at += DESCRIPTOR_BYTES) {
      if (bytes[at] === END_OF_FIELDS) break;
      const length = bytes[at + 16];
      const name = trimmed(bytes.subarray(at, at + 11));
      this.fields.push({ name, type: String.fromCharCode(bytes[at + 11]), start, length });
      start += length;
    }
    if (start > this.recordBytes) throw damaged(SUBJECT);
    if (this.recordCount > MOST_ROWS) throw tooManyRows();
    checkCellCount(this.recordCount * this.fields.length);
  }

  /** The names and texts that are not ASCII, one to a line, from which to guess the encoding. */
  foreignText(): Uint8Array {
    const found: number[] = [];
    const note = (text: Uint8Array): void => {
      if (text.some((byte) => byte > 127)) found.push(...text.filter((byte) => byte >= SPACE), 10);
    };
    for (const { name } of this.fields) note(name);
    const texts = this.fields.filter(({ type }) => type === 'C');
    for (let record = 0; record < this.recordCount && found.length < ENOUGH_TO_GUESS; record++)
      for (const field of texts) note(this.cell(record, field));
    return Uint8Array.from(found);
  }

  isDeleted(record: number): boolean {
    return this.bytes[this.headerBytes + record * this.recordBytes] === DELETED;
  }

  propertiesReader(decode: Decode): (record: number) => Feature['properties'] {
    const fields = this.fields.filter(({ type }) => 'CNFDL'.includes(type));
    const names = fields.map(({ name }) => decode(name));
    return (record) =>
      fields.map((field, column) => [names[column], valueOf(field.type, decode(this.cell(record, field)).trim())]);
  }

  private cell(record: number, { start, length }: Field): Uint8Array {
    const at = this.headerBytes + record * this.recordBytes + start;
    return trimmed(this.bytes.subarray(at, at + length));
  }
}
