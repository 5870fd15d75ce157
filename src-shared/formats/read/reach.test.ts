import { describe, expect, it } from 'vitest';
import { applyPatch } from '../../mission/patch';
import type { Mission } from '../../mission/schema';
import { read, said } from './test-support';
import { planUpdate } from './update';

describe('a reach in a site list', () => {
  it.each([
    ['reach', '1500'],
    ['Reach (km)', '1.5'],
    ['radio_range_m', '1500'],
    ['Reach', '1.5 km'],
  ])('is read from %s', (header, cell) =>
    expect(read(`id,lat,lon,${header}\nA,46,7,${cell}\nB,46,8,`).sites.map(({ reach }) => reach)).toEqual([
      1500,
      undefined,
    ]),
  );

  it('is not a river’s reach or a sensor’s range', () => {
    const list = 'id,lat,lon,Reach,Range (m)\nA,46,7,3,20';
    expect(read(list).sites).toEqual([{ id: 'A', lat: 46, lon: 7 }]);
    expect(said(list)).toContain('Did not take column "Reach"');
  });

  it.each([
    ['-5', 'negative'],
    ['300 km', 'past the limit'],
  ])('of %s is refused', (cell, cause) => expect(() => read(`id,lat,lon,reach (m)\nA,46,7,${cell}`)).toThrow(cause));

  it('updates a mission, which keeps its zones and the reach of a base that moves', () => {
    const mission: Mission = {
      format: 'ferrydeck-mission',
      version: 2,
      name: 'Bay',
      fleet: { count: 1, speed: 4 },
      base: { id: 'Quay', lat: 46, lon: 7.1, reach: 40 },
      sites: [{ id: 'A', lat: 46, lon: 7, rate: 1 }],
      zones: [{ id: 'Rock', kind: 'keep-out', centre: { lat: 46.1, lon: 7 }, radius: 50 }],
    };
    const list = read('id,kind,lat,lon,reach (m)\nA,site,46,7,300\nQuay,base,46,7.2,');
    expect(applyPatch(mission, planUpdate(mission, list, { removeAbsent: true }).patch).mission).toEqual({
      ...mission,
      base: { ...mission.base, lon: 7.2 },
      sites: [{ ...mission.sites[0], reach: 300 }],
    });
  });
});
