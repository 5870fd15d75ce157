import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { leftoverWarning } from './leftovers';
import { FilesExist, replaceFile, writeWhole } from './write-whole';

let folder;
beforeEach(() => void (folder = temporaryFolder()));

const file = (name, ...pieces) => ({ name, text: () => pieces });
const contents = (path = folder) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));

test('makes the folder, and writes long files whole', async () => {
  const pieces = Array.from({ length: 30_000 }, (_, index) => `${index} 🛶\n`);
  await writeWhole(join(folder, 'a', 'b'), [file('long', ...pieces), file('empty')]);
  expect(contents(join(folder, 'a', 'b'))).toEqual({ long: pieces.join(''), empty: '' });
});

test('writes nothing while a file is in the way, until told to replace it', async () => {
  await replaceFile(join(folder, 'b'), new TextEncoder().encode('old'));
  const files = [file('a', 'new'), file('b', 'new')];
  await expect(writeWhole(folder, files)).rejects.toMatchObject({ names: ['b'] });
  expect(contents()).toEqual({ b: 'old' });
  await writeWhole(folder, files, { replace: true });
  expect(contents()).toEqual({ a: 'new', b: 'new' });
});

test('a disk that fills midway leaves the folder as it was', async () => {
  writeFileSync(join(folder, 'a'), 'old');
  function* filling() {
    yield 'x'.repeat(100_000);
    throw Object.assign(new Error('write failed'), { code: 'ENOSPC' });
  }
  const writing = writeWhole(folder, [file('a', 'new'), { name: 'b', text: filling }], { replace: true });
  await expect(writing).rejects.toThrow(/the disk is full. Nothing was written/);
  expect(contents()).toEqual({ a: 'old' });
});

test('a file that appears meanwhile is kept, and the files placed before it are taken back', async () => {
  writeFileSync(join(folder, 'a'), 'old');
  const overtaken = { name: 'c', text: () => (writeFileSync(join(folder, 'c'), 'theirs'), ['ours']) };
  const writing = writeWhole(folder, [file('a', 'new'), file('b', 'new'), overtaken], { replace: true });
  await expect(writing).rejects.toBeInstanceOf(FilesExist);
  expect(contents()).toEqual({ a: 'old', c: 'theirs' });
});

test('names a folder where a file should be, and a file where a folder should be', async () => {
  mkdirSync(join(folder, 'a'));
  writeFileSync(join(folder, 'b'), '');
  await expect(writeWhole(folder, [file('a')], { replace: true })).rejects.toThrow(/a is a folder/);
  await expect(writeWhole(join(folder, 'b'), [file('a')])).rejects.toThrow(/a file has that name/);
});

test("points out ferries' files that an export did not replace", async () => {
  await writeWhole(
    folder,
    ['ferry-1.plan', 'ferry-2-sortie-3.plan', 'ferry-2.gpx', 'mine.plan'].map((name) => file(name)),
  );
  expect(await leftoverWarning(folder, ['ferry-1.plan'])).toMatch(/holds ferry-2-sortie-3.plan from/);
  expect(await leftoverWarning(folder, ['ferry-2.gpx'])).toBeUndefined();
});
