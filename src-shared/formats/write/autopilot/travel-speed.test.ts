import { describe, expect, test } from 'vitest';
import { geodesicMetres } from '../../../geo/distance';
import { placesOf } from '../../../mission/places';
import { exportPlanOf } from '../export-plan';
import { exported } from '../exported';
import { missionOf, planOf, routeOf, stayAt } from '../fixtures';
import { prepareExport } from '../prepare';
import { fly, FIRMWARES_AND_VEHICLES, upload } from './test-support';

const SPEED = 17;
const PIER = { id: 'Pier', lat: -16.81, lon: 179.99 };
const AT_SEA = { lat: -16.83, lon: 179.97 };

function sourceOf(ids, { base, endurance, catchUp } = {}) {
  const mission = missionOf(['A', 'B', 'C'], { speed: SPEED, endurance }, { base });
  const calls = ids.map((id) => [id, 30]);
  const plan = planOf({ ...routeOf(mission, calls), offsets: [catchUp ? 5000 : 0] });
  const stops = catchUp?.map((site, index) => ({ site, arrive: 1000 * (index + 1), dwell: 30 }));
  return { mission, plan, catchUps: stops && [{ ferry: 1, from: AT_SEA, stops }] };
}

function stayingSource(id, circumstances) {
  const source = sourceOf(['A', 'B'], circumstances);
  return { ...source, plan: planOf({ ...stayAt(id), offsets: source.plan.routes[0].offsets }) };
}

const sorties = { base: PIER, endurance: 3000 };

/** For two laps, each file's whole way, from where the vehicle is to where it ends. */
const CASES = {
  'no base': [sourceOf(['A', 'B', 'C']), { 'ferry-1': 'A B C A B C A' }],
  'a base': [sourceOf(['Pier', 'A', 'B'], { base: PIER }), { 'ferry-1': 'Pier A B Pier A B Pier' }],
  'a route that begins away from its base': [
    sourceOf(['A', 'Pier', 'B'], { base: PIER }),
    { 'ferry-1': 'Pier A Pier B A Pier B Pier' },
  ],
  sorties: [
    sourceOf(['Pier', 'A', 'Pier', 'B', 'C'], sorties),
    { 'ferry-1-sortie-1': 'Pier A Pier', 'ferry-1-sortie-2': 'Pier B C Pier' },
  ],
  'a catch-up': [sourceOf(['A', 'B'], { catchUp: ['C'] }), { 'ferry-1': 'sea C A B A B A' }],
  'a catch-up before sorties': [
    sourceOf(['Pier', 'A'], { ...sorties, catchUp: ['C', 'Pier', 'B'] }),
    { 'ferry-1-catch-up-1': 'sea C Pier', 'ferry-1-catch-up-2': 'Pier B Pier', 'ferry-1-sortie-1': 'Pier A Pier' },
  ],
  'a catch-up that only goes home': [
    sourceOf(['Pier', 'A'], { ...sorties, catchUp: [] }),
    { 'ferry-1-catch-up': 'sea Pier', 'ferry-1-sortie-1': 'Pier A Pier' },
  ],
  'a catch-up that goes home first': [
    sourceOf(['Pier', 'A'], { ...sorties, catchUp: ['Pier', 'B'] }),
    { 'ferry-1-catch-up-1': 'sea Pier', 'ferry-1-catch-up-2': 'Pier B Pier', 'ferry-1-sortie-1': 'Pier A Pier' },
  ],
  'a ferry that stays': [stayingSource('B'), { 'ferry-1': 'B for ever' }],
  'a catch-up before a stay': [stayingSource('B', { catchUp: ['C'] }), { 'ferry-1': 'sea C B for ever' }],
  'a ferry that stays at the base': [stayingSource('Pier', { base: PIER }), {}],
  'a catch-up before a stay at the base': [
    stayingSource('Pier', { base: PIER, catchUp: ['C'] }),
    { 'ferry-1': 'sea C Pier' },
  ],
};

const STATIONS = [
  ['qgc', 'QGroundControl'],
  ['waypoints', 'QGroundControl'],
  ['waypoints', 'Mission Planner'],
];

describe.each(FIRMWARES_AND_VEHICLES)('%s %s', (firmware, vehicle) => {
  test.each(Object.keys(CASES))("covers every metre at the fleet's speed and height, with %s", (name) => {
    const [source, ways] = CASES[name];
    const places = [...placesOf(source.mission), { id: 'sea', ...AT_SEA }];
    const placeAt = (position) => places.find((place) => geodesicMetres(place, position) < 0.05);
    const cruise = { speed: SPEED, altitude: ['multicopter', 'plane'].includes(vehicle) ? 70 : 0 };
    for (const [format, station] of STATIONS) {
      const { files } = prepareExport(exportPlanOf(source), { format, firmware, vehicle, laps: 2, altitude: 70 });
      const flownWays = {};
      for (const file of files) {
        const [stem] = file.name.split('.');
        const start = places.find(({ id }) => ways[stem]?.startsWith(id)) ?? PIER;
        const stored = upload([...file.text()].join(''), firmware, station);
        const { legs, staysForEver } = fly(stored, { firmware, vehicle, start });
        for (const leg of legs) expect(leg).toMatchObject(cruise);
        const ids = [start, ...legs.map(({ to }) => placeAt(to))].map(({ id }) => id);
        flownWays[stem] = ids.join(' ') + (staysForEver ? ' for ever' : '');
        expect(file.summary).toContain(` ${stored.items.length} of `);
      }
      expect(flownWays, `${format} in ${station}`).toEqual(ways);
    }
  });

  test('a sortie lasts as long as its plan says', () => {
    const source = sourceOf(['Pier', 'A', 'B', 'C'], sorties);
    const stored = upload(exported(source, { format: 'qgc', firmware, vehicle }).text, firmware, 'QGroundControl');
    const { seconds } = fly(stored, { firmware, vehicle, start: PIER });
    expect(seconds).toBeCloseTo(source.plan.routes[0].period - 30, 3);
  });
});

test.each([1, 32_768, 'forever'])('a ferry that stays has no jump, and is pointed out, with laps of %s', (laps) => {
  const { text, warnings } = exported(stayingSource('B'), { format: 'qgc', laps });
  const commands = JSON.parse(text).mission.items.map(({ command }) => command);
  expect(commands.filter((command) => [17, 19, 177].includes(command))).toEqual([17]);
  expect(warnings).toMatch(/Ferry 1 stays at B until you call it back/);
});

test.each([undefined, 3000])('a ferry whose site is at the base has no file, with an endurance of %s', (endurance) => {
  const mission = missionOf([], { endurance }, { base: PIER, sites: [{ ...PIER, id: 'A', rate: 1 }] });
  const stops = ['Pier', 'A'].map((site, index) => ({ site, arrive: index / 2, dwell: 0.5 }));
  const exportPlan = exportPlanOf({ mission, plan: planOf({ period: 1, offsets: [0], stops }) });
  expect(prepareExport(exportPlan, { format: 'qgc' })).toEqual({
    files: [],
    warnings: ['Ferry 1 never leaves the base, so it has no file.'],
  });
});

test.each([0, 20])('a ferry stays where all of its sites share one spot, with overheads of %i s', (overhead) => {
  const sites = ['A', 'B'].map((id) => ({ id, lat: 5, lon: 5, rate: 1, overhead }));
  const stops = sites.map(({ id }, index) => ({ site: id, arrive: index * (overhead + 0.5), dwell: 0.5 }));
  const plan = planOf({ period: 2 * overhead + 1, offsets: [0], stops });
  const source = { mission: missionOf([], {}, { sites }), plan };
  const { text, warnings } = exported(source, { format: 'qgc' });
  const stored = upload(text, 'ardupilot', 'QGroundControl');
  expect(fly(stored, { firmware: 'ardupilot', vehicle: 'multicopter', start: sites[0] }).staysForEver).toBe(true);
  expect(warnings).not.toMatch(/rounded up/);
});

test("a boat that repeats for ever keeps the fleet's speed", () => {
  const { text } = exported(sourceOf(['A', 'B', 'C']), { format: 'waypoints', vehicle: 'boat', laps: 'forever' });
  const stored = upload(text, 'ardupilot', 'Mission Planner');
  const { legs } = fly(stored, { firmware: 'ardupilot', vehicle: 'boat', start: stored.home, mostLegs: 30 });
  expect(legs.map(({ speed }) => speed)).toEqual(Array(30).fill(SPEED));
});
