import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyMission } from './samples/empty';
import type { Fleet, Mission } from './schema';
import { assessStability, type Fix } from './stability';

function missionOf(rates: number[], fleet: Partial<Fleet>, inboundRate?: number): Mission {
  const sites = rates.map((rate, index) => ({ id: `S${index}`, lat: 0, lon: index, rate, inboundRate }));
  return { ...emptyMission('Test'), sites, fleet: { count: 1, speed: 10, ...fleet } };
}

function fixed(mission: Mission, fix: Fix): Mission {
  if (fix.kind === 'ferries') return { ...mission, fleet: { ...mission.fleet, count: fix.count } };
  if (fix.kind === 'link-rate') return { ...mission, fleet: { ...mission.fleet, linkRate: fix.linkRate } };
  return {
    ...mission,
    sites: mission.sites.map((site) => (site.id === fix.site ? { ...site, rate: fix.rate } : site)),
  };
}

test('an instant link, or no sites, is stable', () => {
  expect(assessStability(missionOf([1e15], {}))).toMatchObject({ stable: true, utilisation: 0, reasons: [] });
  expect(assessStability(missionOf([], { linkRate: 1 }))).toMatchObject({ stable: true, utilisation: 0 });
});

test('the sum must be under the links, while one site may fill a link', () => {
  expect(assessStability(missionOf([500, 500], { linkRate: 1000 })).stable).toBe(false);
  expect(assessStability(missionOf([1000, 1], { linkRate: 1000, count: 2 }))).toMatchObject({
    stable: true,
    warning: expect.stringContaining('S0'),
  });
});

test('headroom and duplex count towards the load', () => {
  const fleet = { linkRate: 1000, headroom: 0.25 };
  expect(assessStability(missionOf([300], fleet, 100)).utilisation).toBe(0.5);
  expect(assessStability(missionOf([300], { ...fleet, duplex: 'full' }, 100)).utilisation).toBe(0.375);
});

test('a thin margin is warned of', () => {
  expect(assessStability(missionOf([450, 450], { linkRate: 1000 })).warning).toContain('10%');
  expect(assessStability(missionOf([300, 300], { linkRate: 1000 })).warning).toBeUndefined();
});

test('too much traffic asks for ferries or a faster link', () => {
  expect(assessStability(missionOf([800, 800, 800], { linkRate: 1000 })).fixes).toEqual([
    { kind: 'ferries', count: 3 },
    { kind: 'link-rate', linkRate: 2500 },
  ]);
});

test('a site that outruns the link is named, and ferries are not offered', () => {
  const { reasons, fixes } = assessStability(missionOf([10, 1234], { linkRate: 1000, count: 5 }));
  expect(reasons).toEqual([expect.stringContaining('S1')]);
  expect(fixes).toEqual([
    { kind: 'link-rate', linkRate: 1300 },
    { kind: 'site-rate', site: 'S1', rate: 990 },
  ]);
});

test('every fix is enough, and one ferry fewer is not', () => {
  const amount = fc.integer({ min: 0, max: 3000 });
  const fleets = fc.record({
    count: fc.integer({ min: 1, max: 4 }),
    linkRate: fc.integer({ min: 1, max: 3000 }),
    duplex: fc.constantFrom('half' as const, 'full' as const),
    headroom: fc.constantFrom(0, 0.1),
  });
  fc.assert(
    fc.property(fc.array(amount, { maxLength: 5 }), fleets, amount, (rates, fleet, inbound) => {
      const mission = missionOf(rates, fleet, inbound >> 3);
      const { stable, fixes } = assessStability(mission);
      expect(fixes.length === 0).toBe(stable);
      for (const fix of fixes) {
        expect(assessStability(fixed(mission, fix)).stable).toBe(true);
        if (fix.kind !== 'ferries') continue;
        expect(assessStability(fixed(mission, { ...fix, count: fix.count - 1 })).stable).toBe(false);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
