import type { Zone } from '@shared/mission/schema';
import { expect, test } from 'vitest';
import { filterRows, summariseRows, zoneRows } from './zone-rows';

const zone = (id: string, rest: Partial<Zone> = {}): Zone => ({
  id,
  kind: 'keep-out',
  centre: { lat: 0, lon: 0 },
  radius: 1,
  ...rest,
});
const land = Array.from({ length: 300 }, (_, index) => zone(`Land ${index}`, { land: true, off: index === 7 }));
const own = [zone('Área', { kind: 'keep-in' }), zone('Range', { off: true })];
const channels = [{ id: 'Channel 1', line: [], width: 50, removed: [] }];

test('all the land is one entry, with its channels under it', () => {
  const rows = zoneRows({ zones: [own[0], ...land, own[1]], channels });
  expect(rows.map(({ name, detail, state }) => [name, detail, state])).toEqual([
    ['Land', '300 pieces', 'mixed'],
    ['Channel 1', 'Through land', 'on'],
    ['Área', 'Keep within', 'on'],
    ['Range', 'Off', 'off'],
  ]);
  expect(summariseRows(rows)).toBe('Land, 1 channel, 2 others (1 off)');
  expect(filterRows(rows, 'area').map(({ name }) => name)).toEqual(['Área']);
});

test('the folded list says what is switched off', () => {
  expect(summariseRows(zoneRows({}))).toBe('None');
  expect(summariseRows(zoneRows({ zones: own }))).toBe('2 (1 off)');
  expect(summariseRows(zoneRows({ zones: [land[7]] }))).toBe('Land (off)');
});
