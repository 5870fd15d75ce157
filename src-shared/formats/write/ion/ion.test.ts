import { expect, test } from 'vitest';
import { exportPlanOf } from '../export-plan';
import { exported } from '../exported';
import { AWKWARD_NAMES, missionOf, pairOf, planOf, routeOf, tourOf } from '../fixtures';
import { prepareExport } from '../prepare';

const commands = (source, options = {}) =>
  exported(source, { format: 'ion', ...options })
    .text.split('\n')
    .filter((line) => line && !line.startsWith('#'));

test('gives each transfer both ways, with its range, after the overhead', () => {
  const mission = pairOf(1000, { linkRate: 1000 });
  Object.assign(mission.sites[1], { overhead: 10, rate: 30, inboundRate: 10 });
  const plan = planOf(
    routeOf(mission, [
      ['A', 120],
      ['B', 49.5],
    ]),
  );
  expect(commands({ mission, plan }, { start: Date.UTC(2027, 2, 1, 6) })).toEqual([
    '@ 2027/03/01-06:00:00',
    'a contact +0 +120 101 1 1000',
    'a contact +0 +120 1 101 1000',
    'a range +0 +120 1 101 0',
    'a contact +230 +280 102 1 750',
    'a contact +230 +280 1 102 250',
    'a range +230 +280 1 102 0',
  ]);
});

test.each([0, 0.3, 2.5])("a pair's contacts last a positive time and never touch, with dwells of %d s", (dwell) => {
  const mission = missionOf(['A', 'B', 'C'], { speed: 3000 });
  const plan = planOf(
    routeOf(
      mission,
      [
        ['A', dwell],
        ['B', 4],
        ['A', dwell],
        ['C', dwell],
      ],
      2,
    ),
  );
  const ends = new Map();
  for (const line of commands({ mission, plan }, { laps: 20 }).filter((line) => line.startsWith('a contact'))) {
    const [from, to, sender, receiver, rate] = line.split(' ').slice(2).map(Number);
    expect(from).toBeGreaterThan(ends.get(`${sender} ${receiver}`) ?? -1);
    expect(Math.min(to - from, rate)).toBeGreaterThan(0);
    ends.set(`${sender} ${receiver}`, to);
  }
  expect(ends.size).toBe(12);
});

const PIER = { id: 'Pier', lat: -16.81, lon: 179.99 };

function contactsIn(source, options) {
  const lines = commands(source, options).filter((line) => line.startsWith('a contact'));
  return lines.map((line) => {
    const [from, to, sender, receiver, rate] = line.split(' ').slice(2).map(Number);
    return { from, to, sender, receiver, rate, bytes: rate * (to - from) };
  });
}

function fromPier(ids, fleet, { stay = 0, rate = 100, ferries = 1 } = {}) {
  const mission = missionOf(['A', 'B'], fleet, { base: PIER });
  for (const site of mission.sites) site.rate = rate;
  const calls = ids.map((id) => [id, id === 'Pier' ? stay : 60]);
  return { mission, plan: planOf(routeOf(mission, calls, ferries)) };
}

test.each([
  [['Pier', 'A', 'B'], 1, [103, 101, 102, 103]],
  [['Pier', 'A', 'Pier', 'B'], 2, [103, 101, 103, 102, 103, 101, 103, 102, 103]],
  [['A', 'Pier', 'B'], 1, [101, 103, 102, 101, 103]],
  [['A', 'B', 'Pier'], 1, [101, 102, 103]],
])('what a ferry collects on %j in %i laps reaches the base', (ids, laps, nodes) => {
  const source = fromPier(ids, { linkRate: 1000 }, { ferries: 2 });
  for (const ferry of [1, 2]) {
    const sent = contactsIn(source, { laps }).filter(({ sender }) => sender === ferry);
    expect(sent.map(({ receiver }) => receiver)).toEqual(nodes);
  }
  const { warnings } = exported(source, { format: 'ion', laps });
  expect(warnings).not.toMatch(/wmSize|2,147,483,647/);
});

test('the closing contact with the base begins when the lap ends', () => {
  const source = fromPier(['Pier', 'A', 'B'], { linkRate: 1000 }, { stay: 300 });
  const { period } = source.plan.routes[0];
  expect(contactsIn(source).at(-1)).toMatchObject({ from: Math.floor(period), to: Math.ceil(period + 300) });
});

test.each([
  [{ linkRate: 1000 }, 0],
  [{ linkRate: 1000 }, 20],
  [{}, 0],
])('a base contact carries a lap and the starting levels, with a fleet of %j and a stay of %i s', (fleet, stay) => {
  const source = fromPier(['Pier', 'A', 'B'], fleet, { stay, rate: 50 });
  source.mission.sites[0].level = 10_000;
  const atBase = contactsIn(source, { laps: 2 }).filter(({ sender, receiver }) => sender === 103 || receiver === 103);
  expect(atBase).toHaveLength(6);
  for (const { bytes } of atBase) expect(bytes).toBeGreaterThanOrEqual(100 * source.plan.routes[0].period + 10_000);
  expect(/base calls are too short/i.test(exported(source, { format: 'ion' }).warnings)).toBe('linkRate' in fleet);
});

test('a base call that is long enough for its sortie keeps the link rate', () => {
  const source = fromPier(['Pier', 'A', 'Pier', 'B'], { linkRate: 1000 }, { stay: 70 });
  expect(new Set(contactsIn(source).map(({ rate }) => rate))).toEqual(new Set([1000]));
  expect(exported(source, { format: 'ion' }).warnings).not.toMatch(/too short/);
});

test.each([{}, { linkRate: 5e9 }])(
  'no rate passes 31 bits, and a lap is still carried, with a fleet of %j',
  (fleet) => {
    const source = fromPier(['Pier', 'A', 'B'], fleet, { rate: 4e8 });
    const lapBytes = 4e8 * source.plan.routes[0].period;
    const contacts = contactsIn(source);
    expect(contacts).toHaveLength(8);
    for (const { sender, receiver, rate, bytes } of contacts) {
      expect(rate).toBeLessThan(2 ** 31);
      expect(bytes).toBeGreaterThanOrEqual(sender === 103 || receiver === 103 ? 2 * lapBytes : lapBytes);
    }
    expect(exported(source, { format: 'ion' }).warnings).toMatch(/2,147,483,647/);
  },
);

test('refuses a contact that ends after ION stops counting, in January 2038', () => {
  const source = fromPier(['Pier', 'A', 'B'], { linkRate: 1000 }, { stay: 300 });
  const lastStart = (2 ** 31 - 1 - contactsIn(source).at(-1).to) * 1000;
  expect(() => commands(source, { start: lastStart + 1000 })).toThrow(/19 January 2038/);
  expect(commands(source, { start: lastStart - 5000 })[0]).toMatch(/^@ 2038\/01\/19/);
  source.plan.routes[0].period = 2 ** 30;
  expect(() => commands(source)).toThrow(/19 January 2038/);
});

test("gives the memory that a long plan needs, where ION's default is too little", () => {
  const { text, warnings } = exported(tourOf(missionOf(['A', 'B'])), { format: 'ion', laps: 3200 });
  for (const said of [text, warnings]) {
    expect(Number(/wmSize (\d+)/.exec(said)[1])).toBeGreaterThan(5_000_000);
    expect(Number(/heapWords (\d+)/.exec(said)[1])).toBeGreaterThan(250_000);
  }
});

test.each([2000, 30_000, 1_000_000])("the memory given for %i calls leaves a ferry's node its default", (calls) => {
  const { warnings } = prepareExport(exportPlanOf(tourOf(missionOf(['A', 'B']))), { format: 'ion', laps: calls / 2 });
  const [, wmSize, heapWords] = /wmSize (\d+) and heapWords (\d+)/.exec(warnings.join()).map(Number);
  // What psmwatch and sdrwatch show a call to take, in ION 4.1.3.
  expect(wmSize - 1440 * calls).toBeGreaterThanOrEqual(5_000_000);
  expect(heapWords - 53 * calls).toBeGreaterThanOrEqual(250_000);
});

test.each([501, 502, 1001])('the wmSize for %i laps is a multiple of 16, or ION would not start', (laps) => {
  const { text } = exported(tourOf(missionOf(['A', 'B', 'C'])), { format: 'ion', laps });
  expect(Number(/wmSize (\d+)/.exec(text)[1]) % 16).toBe(0);
});

test("a name cannot become a command, or overrun ionadmin's line", () => {
  const source = tourOf(missionOf([...AWKWARD_NAMES, '🛶'.repeat(500)]));
  expect(commands(source)).toHaveLength(3 * source.mission.sites.length);
  for (const line of exported(source, { format: 'ion' }).text.split('\n'))
    expect(Buffer.byteLength(line)).toBeLessThan(255);
});
