import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../common/random';
import { Forecast } from './forecast';

/** Every time in a scenario is a whole second, so that a simulation in whole seconds has no error of timing. */
function scenario(seed, { until, eventCount }) {
  const random = new Random(seed);
  const maybe = (value, chance = 0.5) => (random.next() < chance ? value : undefined);
  const pick = (list) => list[random.below(list.length)];
  const hasBase = random.next() < 0.4;
  const sites = Array.from({ length: 1 + random.below(4) }, (_, index) => ({
    id: `S${index}`,
    lat: 0,
    lon: 0,
    rate: 1 + random.below(30),
    capacity: maybe(500 + random.below(20_000), 0.7),
    level: maybe(random.below(500)),
    overhead: maybe(random.below(4)),
    inboundRate: maybe(random.below(10), 0.3),
    profile: maybe(
      Array.from({ length: pick([2, 24, 864]) }, (_, slice) => random.below(4) + (slice ? 0 : 1)),
      0.3,
    ),
  }));
  const visits = [...sites, ...sites.filter(() => random.next() < 0.3), ...(hasBase ? [{ id: 'Base' }] : [])];
  let clock = random.below(5);
  const stops = random.shuffle(visits).map(({ id, overhead = 0 }) => {
    const stop = { site: id, arrive: clock, dwell: random.below(20) };
    clock += overhead + stop.dwell + 1 + random.below(20);
    return stop;
  });
  const count = 1 + random.below(3);
  const routes = [{ period: clock, stops, offsets: Array.from({ length: count }, () => random.below(2 * clock)) }];
  const storage = hasBase && count === 1 ? maybe(500 + random.below(5000)) : undefined;
  const fleet = { count, speed: 1, linkRate: maybe(40 + random.below(300), 0.7), duplex: maybe('full'), storage };
  const events = Array.from({ length: random.below(eventCount + 1) }, () => {
    const [at, ferry, site] = [random.below(until), 1 + random.below(count), pick(sites).id];
    return pick([
      { type: 'reading', at, site, level: random.below(500) },
      { type: 'rate', at, site, rate: 1 + random.below(60) },
      { type: 'delay', at, ferry, seconds: random.below(200) },
      { type: 'ferry-down', at, ferry },
      { type: 'ferry-up', at, ferry },
      { type: 'call', at, ferry, site, bytes: maybe(random.below(2000)) },
      { type: 'missed', at, ferry, site },
      { type: 'site-down', at, site, until: at + random.below(500) },
    ]);
  });
  const base = hasBase ? { id: 'Base', lat: 0, lon: 0 } : undefined;
  return { mission: { sites, fleet, base }, routes, events, start: 1000 * random.below(86_400), until };
}

/** Each ferry's timetable second by second: `ticks[t]` is the timetable's time during real second t, or null. */
function ticksOf(ferry, events, until) {
  const ticks = [];
  for (let [time, timetable, held] = [0, 0, 0]; time < until; time++) {
    for (const event of events)
      if (event.type === 'delay' && event.ferry === ferry && event.at === time) held += event.seconds;
    ticks.push(held > 0 ? null : timetable++);
    held = Math.max(0, held - 1);
  }
  return ticks;
}

/** Shares nothing with the engine. A second is taken in one step, which is exact but for a hold that fills in it. */
function simulate({ mission: { sites, fleet }, routes: [{ period, stops, offsets }], events: unsorted, start, until }) {
  const events = unsorted.toSorted((a, b) => a.at - b.at);
  const overheadOf = (id) => sites.find((site) => site.id === id)?.overhead ?? 0;
  const callsOf = (ferry) =>
    Array.from({ length: Math.ceil(until / period) + 2 }).flatMap((_, lap) =>
      stops.map(({ site, arrive, dwell }) => {
        const arrives = offsets[ferry - 1] + lap * period + arrive;
        return { site, arrives, from: arrives + overheadOf(site), to: arrives + overheadOf(site) + dwell };
      }),
    );
  const ferries = offsets.map((_, index) => ({
    calls: callsOf(index + 1),
    ticks: ticksOf(index + 1, events, until),
    next: 0,
    aboard: 0,
  }));
  events.forEach((event, index) => {
    if (event.type !== 'call' && event.type !== 'missed') return;
    const real = [];
    ticksOf(event.ferry, events.slice(0, index), 2 * until + 9000).forEach(
      (tick, time) => tick !== null && (real[tick] = time),
    );
    const distance = ({ arrives, from, to }) =>
      Math.max(0, real[arrives] - event.at, event.at - (to > from ? real[to - 1] + 1 : real[to]));
    const there = ferries[event.ferry - 1].calls.filter(({ site }) => site === event.site);
    const least = Math.min(...there.map(distance));
    const nearest = there.filter((call) => distance(call) === least);
    fc.pre(nearest.length === 1);
    nearest[0].cancelled = true;
  });

  const state = sites.map((site) => ({
    ...site,
    level: site.level ?? 0,
    peak: site.level ?? 0,
    lost: 0,
    overflowAt: null,
    downUntil: 0,
  }));
  const weightAt = ({ profile }, time) => {
    if (!profile) return 1;
    const slice = Math.floor((((start / 1000 + time) % 86_400) * profile.length) / 86_400);
    return (profile[slice] * profile.length) / profile.reduce((sum, weight) => sum + weight);
  };
  for (let time = 0; time < until; time++) {
    for (const event of events.filter(({ at }) => at === time)) {
      const [site, ferry] = [state.find(({ id }) => id === event.site), ferries[event.ferry - 1]];
      if (event.type === 'reading') site.peak = Math.max(site.peak, (site.level = event.level));
      if (event.type === 'rate') site.rate = event.rate;
      if (event.type === 'site-down') site.downUntil = Math.max(site.downUntil, event.until);
      if (event.type.startsWith('ferry-')) ferry.down = event.type === 'ferry-down';
      if (event.type !== 'call') continue;
      const taken = Math.min(site.level, event.bytes ?? Infinity);
      site.level -= taken;
      ferry.aboard += taken;
    }
    const alongside = new Map();
    for (const ferry of ferries) {
      const tick = ferry.ticks[time];
      if (tick === null) continue;
      while (Math.max(ferry.calls[ferry.next].to, ferry.calls[ferry.next].from + 1) <= tick) ferry.next++;
      const { site, from, to, cancelled } = ferry.calls[ferry.next];
      if (tick < from || cancelled || ferry.down) continue;
      if (site === 'Base') ferry.aboard = 0;
      else if (!alongside.get(site)?.stays) alongside.set(site, { ferry, stays: to > from });
    }
    for (const site of state) {
      const { ferry, stays } = (time >= site.downUntil && alongside.get(site.id)) || {};
      const room = ferry ? Math.max(0, (fleet.storage ?? Infinity) - ferry.aboard) : 0;
      const share = fleet.duplex === 'full' ? 1 : site.rate / (site.rate + (site.inboundRate ?? 0));
      const produced = site.rate * weightAt(site, time);
      const link = fleet.linkRate === undefined ? (stays ? Infinity : site.level) : stays ? fleet.linkRate * share : 0;
      const taken = Math.min(site.level + produced, link, room);
      if (ferry) ferry.aboard += taken;
      site.level += produced - taken;
      if (site.level > site.capacity * (1 + 1e-9)) {
        site.lost += site.level - site.capacity;
        site.overflowAt ??= time;
        site.level = site.capacity;
      }
      site.peak = Math.max(site.peak, site.level);
    }
  }
  return state;
}

const forecastOf = ({ mission, routes, events, start }) => new Forecast(mission, { routes }, { events, start });
const forSeeds = (numRuns, check) =>
  fc.assert(fc.property(fc.noShrink(fc.noBias(fc.nat())), check), { seed: 5, numRuns });
const near = (actual, expected, scale) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-7 * scale + 1e-9);

test('it agrees with a simulation that steps a second at a time', () => {
  forSeeds(300, (seed) => {
    const given = scenario(seed, { until: 3000, eventCount: 8 });
    const expected = simulate(given);
    // The simulation stops short of what happens at the last instant.
    forecastOf(given)
      .summary(given.until - 1e-9)
      .forEach(({ level, peak, lost, overflowAt, produced }, site) => {
        near(level, expected[site].level, produced);
        near(peak, expected[site].peak, produced);
        near(lost, expected[site].lost, produced);
        expect(overflowAt === null).toBe(expected[site].overflowAt === null);
        if (overflowAt !== null)
          expect(Math.abs(overflowAt - expected[site].overflowAt - 0.5)).toBeLessThan(0.5 + 1e-6);
      });
  });
});

test('bytes are conserved, over hours or over centuries', () => {
  forSeeds(150, (seed) => {
    const given = scenario(seed, { until: seed % 2 ? 10_000 : 1e10, eventCount: 12 });
    if (given.until > 1e6) for (const site of given.mission.sites) site.profile = undefined;
    forecastOf(given)
      .summary(given.until)
      .forEach(({ level, produced, collected, lost, corrected }, site) => {
        near((given.mission.sites[site].level ?? 0) + produced + corrected, collected + level + lost, produced);
      });
  });
});

test('skipping cycles gives what making every call gives', () => {
  forSeeds(40, (seed) => {
    const given = scenario(seed, { until: 1_500_000, eventCount: 3 });
    given.routes[0].period = Math.ceil(given.routes[0].period / 100) * 100;
    const { until } = given;
    const stepped = forecastOf(given);
    const peaks = given.mission.sites.map(({ level }) => level ?? 0);
    // Windows shorter than a few laps leave no room to skip.
    const step = 3 * given.routes[0].period;
    for (let from = 0; from < until; from += step) {
      stepped
        .outlook(from, Math.min(until, from + step))
        .forEach(({ peak }, site) => (peaks[site] = Math.max(peaks[site], peak)));
    }
    const expected = stepped.totalsAt(until);
    forecastOf(given)
      .summary(until)
      .forEach(({ level, lost, peak, produced }, site) => {
        near(level, expected[site].level, produced / 100);
        near(lost, expected[site].lost, produced / 100);
        near(peak, peaks[site], produced / 100);
      });
  });
});

test('levels do not depend on the order of the questions, or on a snapshot', () => {
  forSeeds(60, (seed) => {
    const given = scenario(seed, { until: 200_000, eventCount: 300 });
    const random = new Random(seed);
    const scrubbed = forecastOf(given).adopt(forecastOf(given).snapshotAt(100_000));
    for (let question = 0; question < 8; question++) {
      const time = random.below(given.until);
      const expected = forecastOf(given).levelsAt(time);
      scrubbed.levelsAt(time).forEach((level, site) => near(level, expected[site], 1e4));
      near(scrubbed.trace(0, time - 300, time).levels.at(-1), expected[0], 1e4);
      near(scrubbed.copy().levelsAt(time)[0], expected[0], 1e4);
    }
  });
});
