import { expect, test } from 'vitest';
import { geodesicMetres } from '../../geo/distance';
import { exported } from './exported';
import { AWKWARD_NAMES, missionOf, tourOf } from './fixtures';

function traceOf(source, options) {
  const [header, ...lines] = exported(source, { format: 'one', ...options })
    .text.trimEnd()
    .split('\n');
  const rows = lines
    .map((line) => line.split(' '))
    .map(([time, id, x, y, ...rest]) => ({ time: +time, id, x: +x, y: +y, rest }));
  return { bounds: header.split(' ').map(Number), rows };
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('has every node at the start, a fixed step, and positions within its bounds', () => {
  const { bounds, rows } = traceOf(tourOf(missionOf(AWKWARD_NAMES), 30, 2), { step: 5 });
  const times = [...new Set(rows.map(({ time }) => time))];
  expect(times).toEqual(times.map((_, index) => 5 * index));
  expect(rows.map(({ time }) => time)).toEqual(rows.map(({ time }) => time).sort((a, b) => a - b));
  expect(bounds.slice(0, 2)).toEqual([0, times.at(-1)]);
  expect(new Set(rows.filter(({ time }) => time === 0).map(({ id }) => id)).size).toBe(AWKWARD_NAMES.length + 2);
  expect(
    rows.filter(({ x, y, rest }) => !(x >= 0 && x <= bounds[3] && y >= 0 && y <= bounds[5]) || rest.length),
  ).toEqual([]);
});

test('keeps distances, and has each ferry at each site on time, never above its speed', () => {
  const source = tourOf(missionOf(['A', 'B', 'C']), 30, 2);
  const { rows } = traceOf(source, { laps: 2 });
  const sites = rows.filter(({ time, id }) => time === 0 && id.startsWith('site'));
  expect(apart(sites[0], sites[2])).toBeCloseTo(geodesicMetres(source.mission.sites[0], source.mission.sites[2]), 1);
  const [{ stops, offsets, period }] = source.plan.routes;
  const path = rows.filter(({ id }) => id === 'ferry-2');
  stops.forEach(({ arrive }, index) =>
    expect(apart(path[Math.ceil(offsets[1] + period + arrive)], sites[index])).toBe(0),
  );
  expect(Math.max(...path.slice(1).map((row, index) => apart(row, path[index])))).toBeCloseTo(10, 1);
});

test('refuses a step that would fill the disk', () => {
  expect(() => traceOf(tourOf(missionOf(['A', 'B'])), { step: 0.001, laps: 1000 })).toThrow(/longer step/);
});

test("gives every setting that the simulator's defaults get wrong", () => {
  const sites = [0, 2].map((degrees) => ({ id: `S${degrees}`, lat: degrees, lon: degrees, rate: 1 }));
  const source = tourOf(missionOf([], {}, { sites }), 30, 2);
  const { bounds } = traceOf(source, { step: 600 });
  const [, list] = /a line each: (.*)\.$/m.exec(exported(source, { format: 'one', step: 600 }).warnings) ?? [];
  expect(list?.split('; ')).toEqual([
    'Scenario.nrofHostGroups = 1',
    `Scenario.endTime = ${bounds[1]}`,
    'Group.movementModel = ExternalMovement',
    'Group.nrofHosts = 4',
    'ExternalMovement.file = movement.one',
    'ExternalMovement.nrofPreload = 1000',
    `MovementModel.worldSize = ${bounds[3] + 1}, ${bounds[5] + 1}`,
    'Optimization.cellSizeMult = 23',
    'Events.nrof = 0',
  ]);
});
