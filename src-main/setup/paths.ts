import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module is two folders down both as source and once built. */
export const PACKAGE_ROOT = join(fileURLToPath(import.meta.url), '..', '..', '..');

export function builtEntry(name: 'cli' | 'upkeep-process' | 'planner-process' | 'planner-worker'): string {
  return join(PACKAGE_ROOT, 'out', 'main', `${name}.js`);
}

/** Where downloads and compiled code are kept, for all of a user's copies of Ferrydeck. */
export function cacheFolder(): string {
  const { FERRYDECK_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (FERRYDECK_CACHE) return FERRYDECK_CACHE;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'ferrydeck');
  return join(LOCALAPPDATA || XDG_CACHE_HOME || join(homedir(), '.cache'), 'ferrydeck');
}
