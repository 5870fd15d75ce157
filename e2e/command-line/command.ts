import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect } from 'vitest';
import { builtEntry } from '../../src-main/setup/paths';
import { temporaryFolder } from '../../src-main/temporary-folder';

let folder: string;
beforeEach(() => void (folder = temporaryFolder()));

/** A path in the running test's own folder. */
export const inFolder = (name: string): string => join(folder, name);

export function file(name: string, text: string): string {
  writeFileSync(inFolder(name), text);
  return inFolder(name);
}

/** Runs the built command in the test's folder. A stack trace fails the test. */
export function runCommand(args: string[], input?: string, nodeFlags: string[] = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, builtEntry('cli'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    input,
    maxBuffer: 1e8,
  });
  expect(stderr).not.toMatch(/^\s+at /m);
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
