import { Inflate } from 'fflate';
import { InputError } from '../../common/errors';
import { damaged } from './bytes';
import { checkFileSize } from './limits';

/** The files of an archive by name, in its order. Each is unpacked when asked for. */
export type Archive = Map<string, () => Uint8Array>;

interface Entry {
  method: number;
  isEncrypted: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, end64: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
const OVERFLOWED = 0xffffffff;
/** Deflate grows at most a thousandfold, so one step past the declared size stays small. */
const STEP_BYTES = 8192;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Reading past the end of a view, and faults in the deflated stream, both mean damage. */
function guarded<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : damaged('archive');
  }
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const unpacked = new Uint8Array(size);
  let end = 0;
  const stream = new Inflate((chunk) => {
    if (end + chunk.length > size)
      throw new InputError(
        'The archive unpacks to more than the size it declares, so it is damaged or past the limit.',
      );
    unpacked.set(chunk, end);
    end += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES)
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  return unpacked;
}

function unpack(bytes: Uint8Array, view: DataView, entry: Entry): Uint8Array {
  if (entry.isEncrypted) throw new InputError('The archive is protected by a password. Save it without one.');
  if (entry.method !== STORED && entry.method !== DEFLATED)
    throw new InputError('The archive uses a compression other than deflate. Unpack it first.');
  const start = entry.offset + 30 + view.getUint16(entry.offset + 26, true) + view.getUint16(entry.offset + 28, true);
  const packed = bytes.subarray(start, start + entry.packedSize);
  const unpacked = entry.method === STORED ? packed : inflate(packed, entry.size);
  if (crcOf(unpacked) !== entry.crc) throw damaged('archive');
  return unpacked;
}

function directoryOffset(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURES.end) if (--end < view.byteLength - 66_000) throw damaged('archive');
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURES.end64) return view.getUint32(end + 16, true);
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

function readEntry(view: DataView, at: number, extraStart: number, extraEnd: number): Entry {
  let wide = extraStart;
  while (wide < extraEnd && view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
  // A Zip64 field holds, in this order, whichever of the three did not fit.
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = view.getUint32(at + field, true);
    if (value !== OVERFLOWED || wide >= extraEnd) return value;
    const long = view.getBigUint64(wide + 4, true);
    wide += 8;
    return Number(long);
  });
  return {
    isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
    method: view.getUint16(at + 10, true),
    crc: view.getUint32(at + 16, true),
    size,
    packedSize,
    offset,
  };
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9;
}

/** fflate's own reader trusts declared sizes and checks no sums, so the directory is read here. */
export function openZip(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const archive: Archive = new Map();
  const decoder = new TextDecoder();
  guarded(() => {
    for (let at = directoryOffset(view), total = 0; view.getUint32(at, true) === SIGNATURES.entry;) {
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      const nameEnd = at + 46 + nameLength;
      const entry = readEntry(view, at, nameEnd, nameEnd + extraLength);
      total += Math.max(entry.size, entry.packedSize);
      checkFileSize(total, 'Unpacked, the archive is');
      const name = decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
      if (!/\/$|(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store)/.test(name))
        archive.set(name, () => guarded(() => unpack(bytes, view, entry)));
      at = nameEnd + extraLength + commentLength;
    }
  });
  return archive;
}
