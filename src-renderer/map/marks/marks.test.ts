import { expect, test } from 'vitest';
import { Random } from '@shared/common/random';
import { PROJECTIONS } from '../geometry/projection';
import { placeLabels } from './labels';
import { markersAt, SiteLayout } from './layout';

const scale = 256 * 2 ** 10;
const frame = {
  projection: 'mercator',
  scale,
  left: scale / 2 - 400,
  top: scale / 2 - 300,
  width: 800,
  height: 600,
  margin: 20,
};
const rules = { widthOf: (text) => 7 * text.length, important: () => false, legAngles: () => [] };
const markersOf = (sites, base) => new SiteLayout(PROJECTIONS.mercator, sites, base).markersIn(frame);
const overlap = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function scatter(count) {
  const random = new Random(count);
  return Array.from({ length: count }, (_, index) => ({
    id: `Site ${index}`,
    lat: 0.7 * (random.next() - 0.5),
    lon: random.next() - 0.5,
    rate: 10 ** (12 * random.next()),
  }));
}

test.each([30, 300, 10_000])('among %i sites, no label touches another, or a ring', (count) => {
  const markers = markersOf(scatter(count));
  const boxes = placeLabels(frame, markers, rules).map(({ box }) => box);
  const rings = markers
    .filter(({ radius }) => radius >= 4)
    .map(({ x, y, radius }) => [x - radius, y - radius, x + radius, y + radius]);
  expect(boxes.length).toBeGreaterThanOrEqual(10);
  expect(boxes.filter((box) => [...boxes, ...rings].some((other) => other !== box && overlap(box, other)))).toEqual([]);
});

test('an important site is named even in a crowd', () => {
  const important = ({ place }) => place.id === 'Site 7';
  expect(placeLabels(frame, markersOf(scatter(3000)), { ...rules, important })[0].text).toBe('Site 7');
});

test('a label keeps off a route, and a long name is cut between letters', () => {
  const markers = markersOf([{ id: '👩‍🚀'.repeat(100), lat: 0, lon: 0 }]);
  const [{ text, box }] = placeLabels(frame, markers, { ...rules, widthOf: () => 60, legAngles: () => [0] });
  expect(text).toBe(`${'👩‍🚀'.repeat(23)}…`);
  expect(box[2]).toBeLessThan(markers[0].x);
});

test('a label moves out from under what would cover it', () => {
  const markers = markersOf([{ id: 'Salagdoong', lat: 0, lon: 0 }]);
  const [{ box: usual }] = placeLabels(frame, markers, rules);
  const buttons = [usual[2] - 10, 0, 800, 600];
  const [{ box }] = placeLabels(frame, markers, { ...rules, covered: [buttons] });
  expect(overlap(box, buttons)).toBe(false);
});

test('size grows with rate, and markers shrink in a crowd', () => {
  const few = markersOf([0, 1, 100].map((rate, index) => ({ id: `${rate}`, lat: 0, lon: index / 5, rate })));
  expect(few.map(({ place }) => place.id)).toEqual(['100', '1', '0']);
  expect(few[0].radius).toBeGreaterThan(2 * few[2].radius);
  expect(markersOf(scatter(10_000)).at(-1).radius).toBeLessThan(few[2].radius / 2);
});

test('the nearest marker is the one under the pointer', () => {
  const markers = markersOf([{ id: 'A', lat: 0, lon: 0 }], { id: 'Base', lat: 0, lon: 0.01 });
  expect(markersAt(markers, 401, 300).map(({ index }) => index)).toEqual([0, -1]);
  expect(markersAt(markers, 300, 300)).toEqual([]);
});

test('a site far from the crowd keeps its ring and its name', () => {
  const crowd = scatter(3000).map((site) => ({ ...site, lat: site.lat / 10, lon: site.lon / 10 }));
  const markers = markersOf([...crowd, { id: 'Outlier', lat: 0.3, lon: 0.3, rate: 0 }]);
  expect(markers.find(({ place }) => place.id === 'Outlier').radius).toBeGreaterThanOrEqual(4);
  expect(placeLabels(frame, markers, rules).map(({ text }) => text)).toContain('Outlier');
});
