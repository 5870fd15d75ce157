import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import config from '../electron-builder.config.js';

test("Windows and macOS open Ferrydeck's own files with it, and only offer it for others", () => {
  const [own] = config.win.fileAssociations;
  expect(config.win.fileAssociations.map(({ ext }) => ext)).toEqual(['ferrydeck']);
  const [macOwn, shared] = config.mac.fileAssociations;
  expect([macOwn.ext, macOwn.rank, shared.rank]).toEqual(['ferrydeck', 'Owner', 'Alternate']);
  expect(shared.ext).toEqual(expect.arrayContaining(['json', 'csv', 'gpx']));

  const installer = readFileSync('resources/installer.nsh', 'utf8');
  const found = (pattern) => [...installer.matchAll(pattern)].map((match) => match[1]);
  expect(found(/\$\{ACTION\} (\w+)/g)).toEqual(shared.ext);
  expect(found(/OpenWithProgids" "(.+?)"/g)).toEqual([own.name, own.name]);
});
