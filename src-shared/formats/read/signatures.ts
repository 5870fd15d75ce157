import { viewOf } from './bytes';

export type BinaryFormat = 'xls' | 'shp' | 'sqlite';

const READABLE: [signature: RegExp, format: BinaryFormat][] = [
  // eslint-disable-next-line no-control-regex -- a compound file, as Excel 5 to 2003 wrote
  [/^\xd0\xcf\x11\xe0/, 'xls'],
  // eslint-disable-next-line no-control-regex -- the first record of Excel 2 to 4
  [/^\x09[\0\x02\x04\x08][\x04-\x10]\0/, 'xls'],
  [/^\0\0'\n/, 'shp'],
  [/^SQLite format/, 'sqlite'],
];
const FOREIGN: [signature: string, what: string, offset?: number][] = [
  ['\x1f\x8b', 'compressed with gzip'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['Rar!\x1a', 'a RAR archive'],
  ['ustar', 'a tar archive', 257],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['II*\0', 'an image'],
  ['MM\0*', 'an image'],
  ['PMTiles', 'a file of map tiles'],
  ['{\\rtf', 'a word processor’s document'],
  ['CDF\x01', 'a NetCDF data set'],
  ['CDF\x02', 'a NetCDF data set'],
  ['\x89HDF', 'an HDF or NetCDF data set'],
  ['PAR1\x15', 'a Parquet table'],
  ['fgb\x03', 'a FlatGeobuf layer'],
  ['\0\x01\0\0Standard ', 'an Access database'],
];

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 300));
}

/** A binary format that has a reader. */
export function binaryFormatOf(bytes: Uint8Array): BinaryFormat | undefined {
  const start = startOf(bytes);
  return READABLE.find(([signature]) => signature.test(start))?.[1];
}

/** What a file is, if it is of a well-known kind that has no reader. */
export function foreignKindOf(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  return FOREIGN.find(([signature, , offset]) => start.startsWith(signature, offset))?.[1];
}

/** dBASE has no signature: a version and a date, then the sizes of a header that describes fields. */
export function isDbase(bytes: Uint8Array): boolean {
  if (bytes.length < 65 || bytes[2] > 12 || bytes[3] > 31) return false;
  const headerBytes = viewOf(bytes).getUint16(8, true);
  return bytes[7] === 0 && bytes[42] === 0 && headerBytes > 64 && /[CNFDLMI]/.test(String.fromCharCode(bytes[43]));
}
