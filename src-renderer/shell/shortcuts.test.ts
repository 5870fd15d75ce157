import { COMMANDS } from '@shared/bridge/app';
import { expect, test } from 'vitest';
import { commandFor } from './shortcuts';

const press = (key: string, held = {}) =>
  commandFor({ key, ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...held });

test('every shortcut in the native menu is listed, and runs the same command in the page', () => {
  for (const [command, { shortcut }] of Object.entries(COMMANDS)) {
    const keys = shortcut.split('+');
    expect(press(keys.at(-1)!, { metaKey: true, shiftKey: keys.includes('Shift') })).toBe(command);
  }
});

test('Shift counts with letters, and not with the signs that need it', () => {
  expect(press('Z', { ctrlKey: true, shiftKey: true })).toBe('redo');
  expect(press('?', { shiftKey: true })).toBe('shortcuts');
  expect(press('/', { shiftKey: true })).toBe('filter-sites');
  expect(press('a', { ctrlKey: true })).toBeUndefined();
  expect(press('a', { altKey: true })).toBeUndefined();
});
