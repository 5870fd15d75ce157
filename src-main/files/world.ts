import { readFile } from 'node:fs/promises';
import worldPath from 'virtual:world?asset';
import { PackedWorld } from '@shared/geo/world-pack';

/** The built-in map's coasts, lakes and borders. */
export async function readWorld(): Promise<PackedWorld> {
  return new PackedWorld(await readFile(worldPath));
}
