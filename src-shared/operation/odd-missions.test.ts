import { expect, test } from 'vitest';
import { Forecast } from '../forecast/forecast';
import { planMission } from '../planning/plan';
import { findRecovery } from './recovery/recover';
import { missionsToPlan, planTargets } from './recovery/targets';
import { resilienceOf } from './resilience';
import { recoverySchema } from './schema';
import { situationAt } from './situation';
import { TimeZone } from '../common/time/zones';
import { changesFor } from './what-if';

const site = (id, lat, lon, rate = 100) => ({ id, lat, lon, rate, capacity: 5000 * rate || 1 });
const planned = (mission, options) => planMission(mission, { ...options, iterations: 50 });

test.each([
  ['no sites', [], {}],
  ['one site', [site('A', 0, 0)], {}],
  ['no traffic', [site('A', 0, 0, 0), site('B', 0, 0.1, 0)], {}],
  ['one spot', ['A', 'B', 'C'].map((id) => site(id, 5, 5)), { linkRate: 1000 }],
  ['a pole', [0, 120, -120].map((lon) => site(`${lon}`, 89.95, lon)), {}],
  ['the 180th meridian', [site('W', 0, 179.95), site('E', 0, -179.95), site('N', 0.1, 180)], {}],
  ['rates 10^12 apart', [site('A', 0, 0, 1e-4), site('B', 0, 0.1, 1e8), site('C', 0.1, 0, 1)], { linkRate: 1e9 }],
  ['more ferries than sites', [site('A', 0, 0), site('B', 0, 0.1)], { count: 7, linkRate: 1000 }],
  ['odd names', [site('__proto__', 0, 0), site('🛶'.repeat(500), 0, 0.1), site('constructor', 0.1, 0)], {}],
])('an operation with %s can be watched, questioned and recovered', async (_, sites, fleet) => {
  const mission = {
    format: 'ferrydeck-mission',
    version: 1,
    name: 'Odd',
    sites,
    fleet: { count: 2, speed: 10, ...fleet },
  };
  const { plan } = await planned(mission, { planner: 'best' });
  const forecast = new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: 20_000, ferry: 1 }] });
  const at = 21_000;

  const { alerts, totals } = situationAt(forecast, at, { threshold: 0.9, reportWithin: 600 }, new TimeZone('UTC'));
  const produced = at * sites.reduce((sum, { rate }) => sum + rate, 0);
  expect(Math.abs(totals.collected + totals.waiting + totals.lost - produced)).toBeLessThanOrEqual(1e-9 * produced);
  expect(alerts.map(({ title, detail }) => title + detail).join()).not.toMatch(/NaN|undefined|Infinity|(?:🛶){50}/u);
  expect(resilienceOf(mission, plan).longestDelay).toBeGreaterThanOrEqual(0);
  const slower = forecast.with(changesFor({ kind: 'speed', speed: 3 }, forecast, at));
  expect(slower.levelsAt(10 * at).every(Number.isFinite)).toBe(true);

  const outcome = findRecovery(forecast, at, await planTargets(missionsToPlan(forecast, at), planned), { trials: 40 });
  if (outcome.without.lost > 0)
    expect(recoverySchema.parse(outcome.recovery).lostWith).toBeLessThan(outcome.without.lost);
});
