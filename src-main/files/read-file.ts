import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf } from '@shared/common/errors';
import { checkFileSize } from '@shared/formats/read/limits';
import { packParts, partsBeside, shapefilePartOf } from '@shared/formats/read/shapefile-parts';
import { errorCode } from './faults';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You have no permission to read this file.'],
]);

/** Puts the file's name before the message of an `InputError`. */
export async function aboutFile<Value>(path: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${path === '-' ? 'standard input' : path}: ${error.message}`)
      : error;
  }
}

/** Pipes have no size to ask for, so the limit is also kept while reading. */
async function readOne(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    const stream: AsyncIterable<Buffer> =
      path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 });
    for await (const chunk of stream) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new InputError(CAUSES.get(errorCode(error)) ?? messageOf(error));
  }
}

/** A file's bytes, or standard input's for `-`. A part of a shapefile comes packed with the parts beside it. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const bytes = await readOne(path);
  if (!shapefilePartOf(path)) return bytes;
  const folder = dirname(path);
  const names = partsBeside(basename(path), await readdir(folder).catch(() => []));
  if (names.length < 2) return bytes;
  const parts = new Map<string, Uint8Array>();
  let size = 0;
  for (const name of names) {
    const part = name === basename(path) ? bytes : await aboutFile(name, () => readOne(join(folder, name)));
    size += part.length;
    checkFileSize(size, 'Together, the shapefile’s parts are');
    parts.set(name, part);
  }
  return packParts(parts);
}
