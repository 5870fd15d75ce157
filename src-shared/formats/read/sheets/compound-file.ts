import { damaged, viewOf, withinBounds } from '../bytes';

const SUBJECT = 'workbook';
const FIRST_SPECIAL_SECTOR = 0xfffffffa;
const HEADER_TABLE = { start: 76, length: 109 };
const ENTRY_BYTES = 128;
const STREAM_ENTRY = 2;
const MINI_SECTOR_BYTES = 64;
/** A stream shorter than this is kept in small sectors, within the root's own stream. */
const MINI_STREAM_BYTES = 4096;

function integersOf(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(4 * index, true));
}

/** Sectors of one size, and the table that says which follows which. */
class Sectors {
  table: number[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly size: number,
  ) {}

  get count(): number {
    return Math.ceil(this.bytes.length / this.size);
  }

  at(sector: number): Uint8Array {
    if (!(sector < this.count)) throw damaged(SUBJECT);
    return this.bytes.subarray(sector * this.size, (sector + 1) * this.size);
  }

  joined(sectors: number[]): Uint8Array {
    const bytes = new Uint8Array(sectors.length * this.size);
    for (const [index, sector] of sectors.entries()) bytes.set(this.at(sector), index * this.size);
    return bytes;
  }

  chain(first: number): Uint8Array {
    const sectors: number[] = [];
    for (let sector = first; sector < FIRST_SPECIAL_SECTOR; sector = this.table[sector])
      if (sectors.push(sector) > this.count) throw damaged(SUBJECT);
    return this.joined(sectors);
  }
}

/** The header lists the first sectors of the table, and a chain of further sectors lists the rest. */
function tableSectors(header: Uint8Array, sectors: Sectors): number[] {
  const listed = integersOf(header.subarray(HEADER_TABLE.start, HEADER_TABLE.start + 4 * HEADER_TABLE.length));
  const count = viewOf(header).getUint32(44, true);
  if (count > sectors.count) throw damaged(SUBJECT);
  for (let next = viewOf(header).getUint32(68, true); listed.length < count;) {
    const more = integersOf(sectors.at(next));
    if (more.length < 2) throw damaged(SUBJECT);
    next = more.pop() ?? Infinity;
    listed.push(...more);
  }
  return listed.slice(0, count);
}

function findStream(bytes: Uint8Array, names: string[]): Uint8Array | undefined {
  const header = viewOf(bytes);
  const sectorBytes = 2 ** header.getUint16(30, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw damaged(SUBJECT);
  const sectors = new Sectors(bytes.subarray(sectorBytes), sectorBytes);
  sectors.table = integersOf(sectors.joined(tableSectors(bytes, sectors)));
  const directory = sectors.chain(header.getUint32(48, true));
  const decoder = new TextDecoder('utf-16le');
  const entries = new Map<string, DataView>();
  for (let at = directory.length - ENTRY_BYTES; at >= 0; at -= ENTRY_BYTES) {
    const [name] = decoder.decode(directory.subarray(at, at + 64)).split('\0');
    if (directory[at + 66] === STREAM_ENTRY) entries.set(name.toLowerCase(), viewOf(directory.subarray(at)));
  }
  const entry = names.map((name) => entries.get(name.toLowerCase())).find(Boolean);
  if (!entry) return undefined;
  const size = entry.getUint32(120, true);
  let holder = sectors;
  if (size < MINI_STREAM_BYTES) {
    holder = new Sectors(sectors.chain(viewOf(directory).getUint32(116, true)), MINI_SECTOR_BYTES);
    holder.table = integersOf(sectors.chain(header.getUint32(60, true)));
  }
  const stream = holder.chain(entry.getUint32(116, true));
  if (stream.length < size) throw damaged(SUBJECT);
  return stream.subarray(0, size);
}

/** The first of the named streams that an old Office file has. Every chain is bounded, so that damage cannot loop. */
export function compoundStream(bytes: Uint8Array, names: string[]): Uint8Array | undefined {
  return withinBounds(SUBJECT, () => findStream(bytes, names));
}
