import { mkdirSync, statSync } from 'node:fs';

/** Makes a folder and its parents, unless it is there. Windows refuses even a recursive `mkdir` of a drive's root. */
export function makeFolder(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  mkdirSync(path, { recursive: true });
}
