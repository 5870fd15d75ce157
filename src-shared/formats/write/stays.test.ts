import { expect, test } from 'vitest';
import { exported } from './exported';
import { missionOf, planOf, routeOf, stayAt } from './fixtures';

const mission = missionOf(['A', 'B', 'C'], { linkRate: 500 });
mission.sites[0].overhead = 60;
const shuttle = { ...routeOf(mission, [['B'], ['C']]), period: 1000 };
const beside = { mission, plan: planOf(stayAt('A'), shuttle) };
const alone = { mission, plan: planOf(stayAt('A')) };

const linesOf = (source, options, pattern) =>
  exported(source, options)
    .text.split(/\r?\n/)
    .filter((line) => pattern.test(line));

test.each([
  ['until the others have made their laps', beside, 3, 3000],
  ['for a day, if no ferry moves', alone, 1, 86_400],
  ['for its own laps, if they last longer', alone, 3_000_000, 3_000_000],
])('a ferry that stays pays no overhead, and is there %s', (_, source, laps, seconds) => {
  expect(linesOf(source, { format: 'ion', laps }, /^a contact .* 101 1 /)).toEqual([
    `a contact +0 +${seconds} 101 1 500`,
  ]);
  expect(linesOf(source, { format: 'csv', laps }, /^1,/)).toEqual([
    `1,1,1,A,site,-16.8,179.985,0,0,${seconds},${seconds},0`,
  ]);
  expect(linesOf(source, { format: 'gpx', laps }, /<rtept/)).toEqual([expect.stringContaining('Stay here')]);

  const positions = linesOf(source, { format: 'one', laps, step: seconds / 10 }, / ferry-1 /);
  const [spot] = linesOf(source, { format: 'one', laps, step: seconds }, /^0 site-1-A /);
  expect(positions).toHaveLength(11);
  expect(positions.at(-1)).toBe(spot.replace('0 site-1-A', `${seconds} ferry-1`));
});

test('a stay that follows a catch-up begins at its offset', () => {
  const plan = planOf({ ...stayAt('A'), offsets: [400] }, shuttle);
  const catchUps = [{ ferry: 1, from: mission.sites[1], stops: [{ site: 'B', arrive: 0, dwell: 20 }] }];
  expect(linesOf({ mission, plan, catchUps }, { format: 'ion', laps: 2 }, /^a contact \S+ \S+ 1 /)).toEqual([
    'a contact +0 +20 1 102 500',
    'a contact +400 +2000 1 101 500',
  ]);
});

test('sites on one spot share the link for the whole stay', () => {
  const sites = ['A', 'B'].map((id) => ({ id, lat: 5, lon: 5, rate: 1 }));
  const stops = [
    { site: 'A', arrive: 0, dwell: 0.25 },
    { site: 'B', arrive: 0.25, dwell: 0.75 },
  ];
  const source = { mission: { ...mission, sites }, plan: planOf({ period: 1, offsets: [0], stops }) };
  expect(linesOf(source, { format: 'ion' }, /^a contact \S+ \S+ 1 /)).toEqual([
    'a contact +0 +86400 1 101 125',
    'a contact +0 +86400 1 102 375',
  ]);
});

test('ION does not take a stay for a route that ends early', () => {
  const { warnings } = exported(beside, { format: 'ion' });
  expect(warnings).not.toMatch(/differ in length/);
  expect(exported(alone, { format: 'ion' }).warnings).toMatch(/No ferry moves/);
});

test('the briefing gives a stay no lap and no time to leave', () => {
  const { text } = exported(beside, { format: 'briefing', laps: 3 });
  const [overview, staying, moving] = text.slice(text.indexOf('<h2>Launch')).split('<section>');
  expect(overview).not.toMatch(/>1(\.0+)?\ss</);
  expect(staying).toContain('Stays at A until it is called back.');
  expect(
    staying
      .match(/<td.*?<\/td>/g)
      .slice(-3)
      .join('')
      .replace(/<.*?>/g, ''),
  ).toBe('Stays––');
  expect(staying).not.toMatch(/lap/i);
  expect(moving).toContain('3 laps');
});
