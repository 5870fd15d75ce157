import { describe, expect, test } from 'vitest';
import { sumOf } from '../../common/lists';
import { Random } from '../../common/random';
import { pair, triangle } from '../../forecast/fixtures';
import { Forecast } from '../../forecast/forecast';
import { geodesicMetres } from '../../geo/distance';
import { generateMission } from '../../mission/generate';
import { groupMission } from '../../mission/radio/groups';
import { planMission } from '../../planning/plan';
import { entryChecker } from '../log/entries';
import { recoverySchema } from '../schema';
import { situationAt } from '../situation';
import { TimeZone } from '../../common/time/zones';
import { carryOn } from './carry-on';
import { describeChanges } from './changes';
import { levelsLeft } from './levels';

const UTC = new TimeZone('UTC');
const C = { id: 'C', lat: 60.02, lon: 5.02, rate: 10, level: 700 };

async function tourOf(mission) {
  return (await planMission(mission, { planner: 'tour', iterations: 50, seed: 1 })).plan;
}

/** The forecast once the proposal has been accepted, stored and read back. */
async function revise(forecast, at, mission, trials = 0) {
  const proposal = carryOn(forecast, at, mission, await tourOf(mission), { trials });
  const recovery = recoverySchema.parse(JSON.parse(JSON.stringify(proposal.recovery)));
  return { proposal, after: forecast.with({ stages: [recovery] }) };
}

/** A fixture without its matrix, so that its sites can be edited freely. */
function running({ mission: given, plan }, events = []) {
  const mission = { ...given, distances: undefined, fleet: { ...given.fleet, speed: 10.1 } };
  const [A, B] = mission.sites;
  return { mission, A, B, plan, forecast: new Forecast(mission, plan, { events }) };
}

describe('buffers', () => {
  // At 1,000 s, A was last emptied at 920 s and B at 700 s.
  test('kept, moved and renamed sites keep their levels, and a new one starts at its own', async () => {
    const { mission, A, B, forecast } = running(pair());
    const edited = { ...mission, sites: [C, { ...B, id: 'Bay' }, { ...A, lon: 5.01 }] };
    const { after, proposal } = await revise(forecast, 1000, edited);
    expect([...after.levelsAt(1000)]).toEqual([700, 60_000, 24_000]);
    expect(proposal.waiting).toBe(84_700);
    expect([...after.levelsAt(600)]).toEqual([0, 60_000, 24_000]);
    expect(after.trace(1, 0, 990)).toEqual(forecast.trace(1, 0, 990));
    expect(describeChanges(mission, edited)).toEqual(['Added C.', 'Renamed B to Bay.', 'Moved A.']);
  });

  test('a deleted site is called at no more, and what it lost and gave still counts', async () => {
    const { mission, A, forecast } = running(pair(), [{ type: 'site-down', at: 0, site: 'B', until: 5000 }]);
    const { after, proposal } = await revise(forecast, 1500, { ...mission, sites: [A, C] });
    expect(proposal.leftBehind).toEqual([{ site: 'B', level: 200_000 }]);
    expect(after.calls(1501, 9000, { site: 'B' })).toEqual([]);
    expect(after.calls(0, 400).map(({ site }) => site)).toEqual(['A', 'B', 'A']);
    expect(after.levelsThen(1400)).toEqual(forecast.levelsAt(1400));
    expect(after.grandTotalsAt(1500).collected).toBeCloseTo(forecast.grandTotalsAt(1500).collected);
    expect(after.grandTotalsAt(1e6).lost).toBe(100_000);
  });

  test('logged rates and outages stay in force, unless the rate was edited since', async () => {
    const { mission, A, B, forecast } = running(pair(), [
      { type: 'rate', at: 100, site: 'A', rate: 30 },
      { type: 'rate', at: 100, site: 'B', rate: 20 },
      { type: 'site-down', at: 950, site: 'A', until: 4000 },
    ]);
    const { after } = await revise(forecast, 1000, {
      ...mission,
      sites: [
        { ...A, id: 'Ash' },
        { ...B, rate: 50 },
      ],
    });
    expect(after.ratesAt(999)).toEqual([30, 20]);
    expect(after.ratesAt(1000)).toEqual([30, 50]);
    expect(after.levelsAt(3900)[0]).toBeCloseTo(30 * (3900 - 920));
  });

  test('a new capacity holds from then on, and leaves past losses as they were', async () => {
    const { mission, A, B, forecast } = running(pair(), [{ type: 'ferry-down', at: 600, ferry: 1 }]);
    const sites = [
      { ...A, capacity: 1e9 },
      { ...B, capacity: 150_000 },
    ];
    const { after } = await revise(forecast, 2000, { ...mission, sites });
    const [a, b] = after.summary(3000);
    expect([a.lost, a.level].map(Math.round)).toEqual([244_000, 500_000]);
    expect([b.lost, b.level].map(Math.round)).toEqual([140_000 + 50_000 + 200_000, 150_000]);
  });

  test('a report that comes in late, under the old name, still reaches the present', async () => {
    const { mission, A, B, forecast } = running(pair());
    const { after } = await revise(forecast, 1000, { ...mission, sites: [A, { ...B, id: 'Bay' }, C] });
    const late = { type: 'reading', at: 900, site: 'B', level: 5 };
    expect(after.with({ events: [late] }).levelsAt(1000)[1]).toBe(20_005);
    const faultOf = entryChecker({ mission, start: 0, recoveries: after.stages });
    expect(faultOf(late)).toBeUndefined();
    expect(faultOf({ ...late, site: 'C' })).toBe('"C" is not part of the operation at that time.');
  });

  test('once the changes are withdrawn, entries about their sites count for nothing', () => {
    const { forecast } = running(pair());
    const withdrawn = forecast.with({ events: [{ type: 'reading', at: 1100, site: 'C', level: 5 }] });
    expect(withdrawn.summary(2000)).toEqual(forecast.summary(2000));
  });

  test('a radio group holds what its members held, and gives it back by their rates', async () => {
    const { mission, forecast } = running(pair());
    const grouped = await revise(forecast, 1000, groupMission(mission, 2000));
    expect(grouped.proposal).toMatchObject({ waiting: 84_000, leftBehind: [] });
    const { after } = await revise(grouped.after, 1001, mission);
    expect([...after.levelsAt(1001)].map(Math.round)).toEqual([50_700, 33_800]);
  });

  test('a new operation can start from what the last one left, and has produced since', () => {
    const { mission, A, B, forecast } = running(pair());
    const next = { ...mission, sites: [{ ...B, id: 'Bay' }, C, { ...A, capacity: 50_000 }] };
    expect(levelsLeft(forecast, 1000, 1000, next)).toEqual([60_000, 700, 24_000]);
    expect(levelsLeft(forecast, 1000, 1500, next)).toEqual([160_000, 700, 50_000]);
  });
});

describe('ferries', () => {
  test('a ferry keeps its cargo, and gets to the base within the endurance that it has left', async () => {
    const { mission, A, B, forecast } = running(triangle());
    // It left the base at 300 s, and A at 400 s.
    const edited = { ...mission, sites: [A, B], fleet: { ...mission.fleet, endurance: 310, storage: 1e9 } };
    const delayed = forecast.with({ events: [{ type: 'delay', at: 410, ferry: 1, seconds: 100 }] });
    const { after } = await revise(delayed, 515, edited);
    expect(after.aboardAt(515).get(1)).toBe(90_000);
    const [first] = after.calls(515, 2000);
    expect(first.site).toBe('Home');
    expect(first.arrive - 300).toBeLessThanOrEqual(310);
  });

  test('one that is held stays where it is, and shows as held, until its delay is over', async () => {
    const { mission, A, B, forecast } = running(pair(), [{ type: 'delay', at: 970, ferry: 1, seconds: 500 }]);
    const { after } = await revise(forecast, 1000, { ...mission, sites: [A, B, C] });
    const [{ lat }] = forecast.ferriesAt(1000);
    expect(after.ferriesAt(1469)).toMatchObject([{ lat: expect.closeTo(lat, 9), state: 'delayed' }]);
    expect(after.ferriesAt(1471)[0].state).toBe('travelling');
  });

  test('a smaller fleet loses the ferry that is down, and the others keep their numbers', async () => {
    const mission = generateMission({ sites: 9, seed: 2, fleet: { count: 3 } });
    const events = [{ type: 'ferry-down', at: 9000, ferry: 2 }];
    const forecast = new Forecast(mission, await tourOf(mission), { events });
    const smaller = await revise(forecast, 9500, { ...mission, fleet: { ...mission.fleet, count: 2 } });
    expect(smaller.proposal).toMatchObject({ retired: [2], down: [] });
    expect(smaller.after.ferriesAt(9600).map(({ ferry }) => ferry)).toEqual([1, 3]);
    const shown = (from) => smaller.after.ferriesBetween(from, 20_000).map(({ ferry }) => ferry);
    expect([shown(0), shown(9600)]).toEqual([
      [1, 2, 3],
      [1, 3],
    ]);

    const same = await revise(forecast, 9500, mission);
    expect(same.proposal.down).toEqual([2]);
    const { lat, lon } = forecast.ferriesAt(9000)[1];
    expect(same.after.ferriesAt(20_000)[1]).toMatchObject({ lat, lon, state: 'down' });
  });
});

function randomEdit(mission, random, round) {
  const sites = mission.sites.flatMap((site) => {
    const edits = [
      [],
      { ...site, id: `${site.id}'` },
      { ...site, lat: site.lat + 0.01 },
      { ...site, rate: site.rate / 2 },
    ];
    return edits[random.below(10)] ?? site;
  });
  sites.push({ id: `New ${round}`, lat: -17.4 + random.next() / 10, lon: 179.9, rate: 50, profile: [1, 3] });
  const base = random.next() < 0.5 ? undefined : { id: `Base ${round}`, lat: -17.4, lon: 179.98 - round / 100 };
  return { ...mission, sites, base, fleet: { ...mission.fleet, count: 2 + random.below(3), speed: 8 + round } };
}

test.each([1, 2, 3, 4, 5, 6])('through random edits no byte goes missing and no ferry jumps, seed %i', async (seed) => {
  const random = new Random(seed);
  let mission = generateMission({ sites: 7, seed, fleet: { count: 3, headroom: 0.1 } });
  let forecast = new Forecast(mission, await tourOf(mission));
  for (let round = 1, at = 0; round <= 3; round++) {
    at += 500 + 20_000 * random.next();
    mission = randomEdit(mission, random, round);
    const { after, proposal } = await revise(forecast, at, mission, 10);
    const was = forecast.grandTotalsAt(at);
    const is = after.grandTotalsAt(at);
    // A new ferry that starts at a site may empty it in that very instant.
    const takenAtOnce = is.collected - was.collected;
    expect(is.waiting + takenAtOnce + sumOf(proposal.leftBehind, ({ level }) => level)).toBeCloseTo(was.waiting, 2);
    expect(after.grandTotalsAt(at - 1e-6).collected / was.collected).toBeCloseTo(1, 9);
    for (const position of forecast.ferriesAt(at)) {
      const call = after.calls(at + 1e-6, Infinity, { ferry: position.ferry, limit: 1 }).at(0);
      if (!call) continue;
      const now = after.ferriesAt(at).find(({ ferry }) => ferry === position.ferry);
      expect(geodesicMetres(now, position)).toBeLessThan(0.01);
      expect(call.arrive - at).toBeGreaterThan(geodesicMetres(position, call.place) / mission.fleet.speed - 1e-3);
    }
    for (const { level, produced, corrected, collected, lost } of after.summary(at + 1e6)) {
      expect((collected + level + lost) / (produced + corrected)).toBeCloseTo(1, 6);
    }
    for (const now of [at - 100, at + 100]) {
      expect(situationAt(after, now, { threshold: 0.9, reportWithin: 60 }, UTC).sites).toHaveLength(
        mission.sites.length,
      );
    }
    forecast = after;
  }
});
