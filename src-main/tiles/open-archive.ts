import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, messageOf } from '@shared/common/errors';
import { errorCode } from '../files/faults';
import type { Archive } from './archive';
import { openMbtiles } from './mbtiles';
import { openPmtiles } from './pmtiles';

const PMTILES_VERSION = 3;
const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'it is no longer there'],
  ['EACCES', 'you may not read it'],
  ['EISDIR', 'it is a folder'],
  ['SQLITE_BUSY', 'another program has locked it'],
]);

/** Names the file and the cause. */
export function archiveProblem(path: string, error: unknown): string {
  const known = error instanceof InputError ? error.message : SYSTEM_CAUSES.get(errorCode(error));
  return `${basename(path)} cannot be shown: ${known ?? `it is damaged (${messageOf(error)})`}.`;
}

/** Opens an MBTiles or PMTiles file, whatever its name, to read only. */
export async function openArchive(path: string): Promise<Archive> {
  try {
    const file = await open(path, 'r');
    const { buffer } = await file.read(Buffer.alloc(16), 0, 16, 0).finally(() => file.close());
    const opening = buffer.toString('latin1');
    if (opening.startsWith('SQLite format 3')) return openMbtiles(path);
    if (!opening.startsWith('PM')) throw new InputError('it is not an MBTiles or PMTiles file');
    if (!opening.startsWith('PMTiles') || buffer[7] !== PMTILES_VERSION) {
      throw new InputError(`it is not in version ${PMTILES_VERSION} of PMTiles`);
    }
    return await openPmtiles(path);
  } catch (error) {
    throw new InputError(archiveProblem(path, error), { cause: error });
  }
}
