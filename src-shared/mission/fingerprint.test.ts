import { expect, it } from 'vitest';
import { missionFingerprint } from './fingerprint';
import type { Mission } from './schema';

const [a, b] = [
  { id: 'a', lat: 0, lon: 2, rate: 3 },
  { id: 'b', lat: 4, lon: 5, rate: 6 },
];
const mission: Mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'One',
  fleet: { count: 1, speed: 9 },
  sites: [a, b],
};

it('ignores the name, the order of keys, absent fields and the sign of zero', () => {
  const same = { ...mission, name: 'Two', base: undefined, sites: [{ rate: 3, lon: 2, lat: -0, id: 'a' }, b] };
  expect(missionFingerprint(same)).toBe(missionFingerprint(mission));
});

it('tells apart missions that differ in anything else', () => {
  const variants: Mission[] = [
    mission,
    { ...mission, sites: [b, a] },
    { ...mission, sites: [{ ...a, lon: 3, rate: 2 }, b] },
    { ...mission, sites: [{ ...a, id: 'A' }, b] },
    { ...mission, fleet: { count: 2, speed: 9 } },
    ...Array.from({ length: 20_000 }, (_, i) => ({ ...mission, sites: [a, { ...b, rate: 7 + i / 4 }] })),
  ];
  expect(new Set(variants.map(missionFingerprint)).size).toBe(variants.length);
});

it('keeps the value that stored plans hold', () => {
  expect(missionFingerprint(mission)).toMatchInlineSnapshot(`"8556da81ea9ebecc"`);
});
