import { expect, test } from 'vitest';
import { triangle } from '../../../forecast/fixtures';
import { geodesicMetres } from '../../../geo/distance';
import { PackedWorld, packWorld } from '../../../geo/world-pack';
import { exportPlanOf } from '../export-plan';
import { exported } from '../exported';
import { AWKWARD_NAMES, missionOf, pairOf, planOf, routeOf, tourOf } from '../fixtures';
import { mapSvg } from './map';
import { pixelOf, viewOf } from './view';

const briefing = (source, options = {}) => exported(source, { format: 'briefing', ...options });
const words = (html) =>
  html
    .replace(/<svg.*<\/svg>/s, '')
    .replace(/<[^>]*>|&nbsp;/g, ' ')
    .replace(/\s+/g, ' ');
const pair = pairOf(1852);

test("gives launch times, and each ferry's timetable, distance and duration, in the chosen units", () => {
  const start = Date.UTC(2027, 2, 1, 21, 55);
  const options = { start, timeZone: 'Europe/Athens', units: 'nautical', coordinates: 'minutes', laps: 2 };
  const text = words(briefing(tourOf(pair, 114.8, 2), options).text);
  expect(text).toContain('Ferry 1 23:55:00 A 2 2 NM 10 min 1 NM');
  expect(text).toMatch(/Ferry 2 00:00:00 Tue,? 2 Mar 2027/);
  expect(text).toContain('2 laps: 4 NM in 20 min');
  expect(text).toContain('1 A 16°48.000′S 179°59.100′E 23:55:00 0:01:55 23:56:55 1 NM');
  expect(text).toContain('terrain, airspace or shoals');
});

test('gives the speed and the link in the units asked for', () => {
  const { mission, plan } = triangle({ linkRate: 250_000 });
  const options = { units: 'nautical', speedUnit: 'km/h', linkUnit: 'Mbit/s' };
  const { text } = briefing({ mission, plan: planOf(...plan.routes) }, options);
  expect(words(text)).toContain('Speed 36 km/h Link 2.00 Mbit/s');
});

test('the fullest buffer counts the starting levels, beside the settled one', () => {
  const { mission, plan } = triangle();
  mission.sites[1].level = 150_000;
  const source = { mission: { ...mission, objective: 'fill' }, plan: { ...planOf(...plan.routes), objective: 0.45 } };
  expect(words(briefing(source).text)).toContain('Fullest buffer 95% With no backlog 45%');
});

test('a sortie launches when its base call ends', () => {
  const mission = missionOf(['A', 'B'], { endurance: 3000 }, { base: { id: 'Pier', lat: -16.81, lon: 179.99 } });
  const plan = planOf(routeOf(mission, [['Pier', 300], ['A'], ['Pier', 300], ['B']]));
  const text = words(briefing({ mission, plan }).text);
  expect(text).toContain('Ferry 1 +0:05:00 Pier');
  expect(text).toContain('3 Pier · sortie 2');
});

test('is self-contained, and names stay text', () => {
  const mission = missionOf(AWKWARD_NAMES, {}, { name: '</title><script>' });
  const { text } = briefing({ mission, plan: { ...tourOf(mission).plan, notes: ['<img src=x>'] } });
  expect(text).not.toMatch(/<script|<img|<link|href=|url\(/);
  expect(text).toContain('<td>&lt;script&gt;alert(1)&lt;/script&gt; &amp; ]]&gt;</td>');
});

test('says what it leaves out of a very long timetable', () => {
  const { text, warnings } = briefing(tourOf(pair), { laps: 1e6 });
  expect(warnings).toMatch(/Only the first lap/);
  expect(words(text)).toContain('1,000,000 laps');
});

test('draws land that is in view, on both sides of the 180th meridian, and no other', () => {
  const square = (lon, lat) => [
    [lon, lat],
    [lon + 0.005, lat],
    [lon + 0.005, lat + 0.005],
    [lon, lat + 0.005],
    [lon, lat],
  ];
  const land = [square(179.99, -16.8), square(-179.999, -16.8), square(25, 37)];
  const world = new PackedWorld(packWorld({ land, cutLand: [], cutCoast: [], lakes: [], borders: [] }));
  const [, data] = /<path d="([^"]*)"/.exec(mapSvg(exportPlanOf(tourOf(missionOf(['A', 'B', 'C']))), 'metric', world));
  const lefts = [...data.matchAll(/M([\d.]+)/g)].map(([, x]) => Number(x));
  expect(lefts).toHaveLength(2);
  expect(lefts[0] < 500 && lefts[1] > 500 && lefts[1] < 1000).toBe(true);
});

test.each([
  [
    { lat: 37, lon: 25 },
    { lat: 37.1, lon: 25.2 },
  ],
  [
    { lat: -17, lon: 179.9 },
    { lat: -17, lon: -179.9 },
  ],
  [
    { lat: 89.9, lon: 0 },
    { lat: 89.9, lon: 170 },
  ],
  [
    { lat: -85, lon: 10 },
    { lat: -85.1, lon: 12 },
  ],
])('the scale bar is true between %j and %j', (a, b) => {
  const view = viewOf([a, b]);
  const [[ax, ay], [bx, by]] = [pixelOf(view, a), pixelOf(view, b)];
  expect((Math.hypot(ax - bx, ay - by) * view.metresPerPixel) / geodesicMetres(a, b)).toBeCloseTo(1, 1);
});
