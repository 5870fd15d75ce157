import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createLog, logFile } from './log';
import { temporaryFolder } from './temporary-folder';

it('records an error with its time and stack, in two files of bounded size', () => {
  const home = temporaryFolder();
  const log = createLog(home);
  for (let i = 0; i < 1000; i++) log('x'.repeat(10_000));
  log('Saving failed', new Error('no room'));
  expect(readFileSync(logFile(home), 'utf8')).toMatch(/Z Saving failed: Error: no room\n\s+at /);
  expect(readdirSync(home).map((name) => statSync(join(home, name)).size < 1_010_000)).toEqual([true, true]);
});

it('does not throw when it cannot write', () => {
  expect(() => createLog(join(temporaryFolder(), 'missing'))('Started')).not.toThrow();
});
