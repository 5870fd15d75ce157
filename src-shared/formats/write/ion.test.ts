import { expect, test } from 'vitest';
import { exported } from './exported';
import { AWKWARD_NAMES, missionOf, pairOf, planOf, routeOf, tourOf } from './fixtures';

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

test('a ferry that stays has one long contact', () => {
  const source = tourOf(missionOf(['A'], { linkRate: 500 }), 60);
  expect(commands(source, { laps: 10 })[0]).toBe('a contact +0 +600 101 1 500');
});

test("a name cannot become a command, or overrun ionadmin's line", () => {
  const source = tourOf(missionOf([...AWKWARD_NAMES, '🛶'.repeat(500)]));
  expect(commands(source)).toHaveLength(3 * source.mission.sites.length);
  for (const line of exported(source, { format: 'ion' }).text.split('\n'))
    expect(Buffer.byteLength(line)).toBeLessThan(255);
});
