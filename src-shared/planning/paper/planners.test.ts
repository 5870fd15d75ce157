import { describe, expect, test } from 'vitest';
import { generateMission } from '../../mission/generate';
import { proposalOf } from '../test-support';
import { PAPER_PLANNERS } from './planners';

describe.each(['pinwheel', 'hst', 'exact'] as const)('%s', (name) => {
  test.each([9, 10, 14, 30])('keeps to %d stops', (maxStops) => {
    const plan = proposalOf(PAPER_PLANNERS[name], generateMission({ sites: 9, seed: 4, rates: 'zipf' }), 200, maxStops);
    expect(plan.routes[0].stops.length).toBeLessThanOrEqual(maxStops);
  });
});

describe.each(['pinwheel', 'hst'] as const)('%s', (name) => {
  test.each([1, 3, 30])('takes a link, exchange, overheads and a base, with %d ferries', (count) => {
    const fleet = { count, linkRate: 900_000, headroom: 0.1, endurance: 7000, turnaround: 200 };
    const mission = generateMission({ sites: 20, seed: count, rates: 'zipf', fleet });
    mission.sites = mission.sites.map((site) => ({ ...site, inboundRate: 900, overhead: 15 }));
    mission.base = { id: 'Base', lat: -17.4, lon: 179.98 };
    expect(proposalOf(PAPER_PLANNERS[name], mission, 300, 60).routes[0].stops.length).toBeLessThanOrEqual(60);
  });
});

test.each(['tour', 'pinwheel', 'hst'] as const)('%s returns to the base as often as storage needs', (name) => {
  const baseCallsWith = (storage) => {
    const mission = generateMission({ sites: 20, seed: 1, rates: 'equal', fleet: { storage } });
    const [{ stops }] = proposalOf(
      PAPER_PLANNERS[name],
      { ...mission, base: { id: 'Base', lat: -17.4, lon: 180 } },
      100,
    ).routes;
    return stops.filter(({ site }) => site === 'Base').length;
  };
  expect(baseCallsWith(1e12)).toBe(1);
  expect(baseCallsWith(5e7)).toBeGreaterThan(2);
});
