import { describe, expect, test } from 'vitest';
import { geodesicMetres } from '../../../geo/distance';
import { placesOf } from '../../../mission/places';
import { exported } from '../exported';
import { missionOf, planOf, routeOf, tourOf } from '../fixtures';
import { TooManyItems } from './item-limit';
import { FIRMWARES_AND_VEHICLES } from './test-support';

/** Items by the number that a jump would use. */
function read(format, text) {
  if (format === 'qgc') return new Map(JSON.parse(text).mission.items.map((item) => [item.doJumpId, item]));
  const rows = text
    .split('\n')
    .slice(2, -1)
    .map((line) => line.split('\t').map(Number));
  return new Map(rows.map(([row, , frame, command, ...rest]) => [row, { frame, command, params: rest.slice(0, 7) }]));
}

/** Runs a mission as an autopilot would, and notes where it calls and for how long. */
function fly(mission, items) {
  const visits = [];
  const jumpsMade = new Map();
  let [speed, isHome] = [undefined, false];
  for (let at = 1; items.has(at); at++) {
    const { command, params } = items.get(at);
    expect(isHome).toBe(false);
    if (command === 178) speed = params[1];
    if (command === 20) isHome = true;
    if (command === 177 && (jumpsMade.get(at) ?? 0) < params[1]) {
      jumpsMade.set(at, (jumpsMade.get(at) ?? 0) + 1);
      at = params[0] - 1;
    }
    // The waypoints that a sortie opens and closes with are no calls.
    const isOpening = command === 16 && visits.length === 0 && items.get(at + 1).command === 178;
    const isWayHome = command === 16 && at === items.size - 1;
    if ((command === 16 || command === 19) && !isOpening && !isWayHome) {
      expect(speed).toBe(mission.fleet.speed);
      const place = placesOf(mission).find((other) => geodesicMetres(other, { lat: params[4], lon: params[5] }) < 0.05);
      visits.push([place?.id, params[0]]);
    }
  }
  expect(isHome).toBe(true);
  return visits;
}

function faultOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const BASE = { id: 'Pier', lat: -16.81, lon: 179.99 };

describe.each(['qgc', 'waypoints'])('%s', (format) => {
  const extension = format === 'qgc' ? 'plan' : format;
  const flown = (source, options = {}) => {
    const { texts } = exported(source, { format, ...options });
    return Object.fromEntries(
      [...texts].map(([name, text]) => [name.split('.')[0], fly(source.mission, read(format, text))]),
    );
  };

  test.each(FIRMWARES_AND_VEHICLES)("%s %s makes the plan's calls and holds on every lap", (firmware, vehicle) => {
    const mission = missionOf(['A', 'B', 'C']);
    mission.sites[1].overhead = 12;
    const plan = planOf(
      routeOf(
        mission,
        [
          ['A', 30],
          ['B', 7.2],
          ['A', 0],
          ['C', 5, 40],
        ],
        2,
      ),
    );
    const lap = [
      ['A', 30],
      ['B', 20],
      ['A', 0],
      ['C', 45],
    ];
    const laps = [...lap, ...lap, ...lap];
    expect(flown({ mission, plan }, { firmware, vehicle, laps: 3 })).toEqual({ 'ferry-1': laps, 'ferry-2': laps });

    const items = [
      ...read(format, exported({ mission, plan }, { format, firmware, vehicle, laps: 3, altitude: 70 }).text).values(),
    ];
    const flies = ['multicopter', 'plane'].includes(vehicle);
    const speedAgain = firmware === 'ardupilot' && vehicle !== 'plane' ? [16, 178] : [];
    expect(items.map(({ command }) => command)).toEqual([
      ...(flies ? [22] : []),
      178,
      ...speedAgain,
      19,
      19,
      16,
      19,
      177,
      16,
      20,
    ]);
    const freeYaw = format === 'qgc' ? null : NaN;
    for (const { command, frame, params } of items) {
      const hasPosition = [16, 19, 22].includes(command);
      expect([frame, params.length, params[6]]).toEqual(hasPosition ? [3, 7, flies ? 70 : 0] : [2, 7, 0]);
      expect(params[3]).toBe(hasPosition && firmware === 'px4' && vehicle === 'multicopter' ? freeYaw : 0);
      if (command === 178) expect(params.slice(0, 3)).toEqual([vehicle === 'plane' ? 0 : 1, 10, -1]);
    }
  });

  test('splits a hold that the firmware cannot count', () => {
    const mission = missionOf(['A', 'B']);
    const source = {
      mission,
      plan: planOf(
        routeOf(mission, [
          ['A', 70_000],
          ['B', 5],
        ]),
      ),
    };
    const holds = (options) => flown(source, options)['ferry-1'].map(([, seconds]) => seconds);
    expect(holds({})).toEqual([65_535, 4465, 5]);
    expect(holds({ vehicle: 'boat', laps: 2 })).toEqual([32_767, 32_767, 4466, 5, 32_767, 32_767, 4466, 5]);
    expect(holds({ firmware: 'px4', vehicle: 'plane' })).toEqual([70_000, 5]);
  });

  test('writes a mission for each sortie, even when the route begins away from the base', () => {
    const mission = missionOf(['A', 'B', 'C'], { endurance: 3000 }, { base: BASE });
    const plan = planOf(
      routeOf(mission, [
        ['C', 3],
        ['Pier', 300],
        ['A', 1],
        ['Pier', 300],
        ['B', 2],
      ]),
    );
    expect(flown({ mission, plan }, { laps: 5 })).toEqual({
      'ferry-1-sortie-1': [['A', 1]],
      'ferry-1-sortie-2': [
        ['B', 2],
        ['C', 3],
      ],
    });
    expect(exported({ mission, plan }, { format }).warnings).toMatch(/begins away from the base/);
  });

  test('with no endurance, a base call is a hold in one mission', () => {
    const mission = missionOf(['A'], {}, { base: BASE });
    const plan = planOf(
      routeOf(mission, [
        ['Pier', 300],
        ['A', 1],
      ]),
    );
    expect(flown({ mission, plan })).toEqual({
      'ferry-1': [
        ['Pier', 300],
        ['A', 1],
      ],
    });
  });

  test("makes catch-up calls once, under the ferry's own number", () => {
    const mission = missionOf(['A', 'B', 'C']);
    const route = {
      ...routeOf(mission, [
        ['A', 1],
        ['B', 2],
      ]),
      offsets: [1000],
    };
    const travel = geodesicMetres(mission.sites[2], mission.sites[0]) / 10;
    const catchUps = [{ ferry: 1, from: BASE, stops: [{ site: 'C', arrive: 1000 - travel - 50, dwell: 20 }] }];
    expect(flown({ mission, plan: planOf(route), catchUps, ferryNumbers: [3] }, { laps: 2 })).toEqual({
      'ferry-3': [
        ['C', 50],
        ['A', 1],
        ['B', 2],
        ['A', 1],
        ['B', 2],
      ],
    });
  });

  test('a catch-up before sorties is a mission of its own', () => {
    const mission = missionOf(['A', 'B'], { endurance: 3000 }, { base: BASE });
    const route = {
      ...routeOf(mission, [
        ['Pier', 300],
        ['A', 1],
      ]),
      offsets: [100],
    };
    const catchUps = [{ ferry: 1, from: mission.sites[1], stops: [{ site: 'B', arrive: 0, dwell: 20 }] }];
    expect(flown({ mission, plan: planOf(route), catchUps })).toEqual({
      'ferry-1-catch-up': [['B', 20]],
      'ferry-1-sortie-1': [['A', 1]],
    });
  });

  test.each([
    ['ardupilot', 650, 642],
    ['px4', 500, 495],
  ])('%s takes %i items: a longer route is refused, and the stops that it offers fit', (firmware, limit, maxStops) => {
    const tour = (count) => tourOf(missionOf(Array.from({ length: count }, (_, index) => `S${index}`)));
    const options = { format, firmware, laps: 2 };
    const fault = faultOf(() => exported(tour(maxStops + 1), options));
    expect(fault).toBeInstanceOf(TooManyItems);
    expect(fault).toMatchObject({
      remedy: { maxStops, ferries: 2 },
      message: expect.stringContaining(`${limit + 1} mission items`),
    });
    const { texts } = exported(tour(maxStops), options);
    expect(read(format, texts.get(`ferry-1.${extension}`)).size).toBe(firmware === 'px4' ? limit : limit - 1);
    expect(faultOf(() => exported(tour(100), { ...options, maxItems: 20 })).message).toMatch(
      firmware === 'px4' ? /takes at least 7 ferries/ : /takes at least 9 ferries/,
    );
  });

  test('keeps the jump count within what a vehicle can count', () => {
    const source = tourOf(missionOf(['A', 'B']));
    const jump = (laps) =>
      [...read(format, exported(source, { format, laps }).text).values()].find(({ command }) => command === 177);
    expect([1, 32_768, 'forever'].map((laps) => jump(laps)?.params[1])).toEqual([undefined, 32_767, -1]);
    expect(() => jump(32_769)).toThrow(/at most 32,768 laps/);
    expect(() => exported(source, { format, laps: 'forever', firmware: 'px4' })).toThrow(/Only ArduPilot/);
    expect(() => exported(source, { format, vehicle: 'boat', firmware: 'px4' })).toThrow(/no boats/);
  });

  test('never gives 0°, 0°, which ArduPilot reads as "here"', () => {
    const mission = missionOf(
      [],
      {},
      {
        sites: [
          { id: 'A', lat: 0, lon: 0, rate: 1 },
          { id: 'B', lat: 0, lon: 0.01, rate: 1 },
        ],
      },
    );
    const loiter = read(format, exported(tourOf(mission), { format }).text).get(3);
    expect(Math.trunc(loiter.params[5] * 1e7)).toBeGreaterThan(0);
    expect(flown(tourOf(mission))['ferry-1']).toEqual([
      ['A', 30],
      ['B', 30],
    ]);
  });
});

test('a plane takes off towards its first leg, and each ferry has its own altitude', () => {
  const source = tourOf(missionOf(['A', 'B']), 30, 2);
  const { texts, warnings } = exported(source, { format: 'qgc', firmware: 'px4', vehicle: 'plane', altitudeStep: 15 });
  const { mission } = JSON.parse(texts.get('ferry-2.plan'));
  const [pitch, , , , lat, lon, altitude] = mission.items[0].params;
  const [a, b] = source.mission.sites;
  expect([pitch, altitude, mission.firmwareType, mission.vehicleType]).toEqual([15, 65, 12, 1]);
  expect(mission.plannedHomePosition).toEqual([a.lat, a.lon, 0]);
  expect(geodesicMetres({ lat, lon }, b)).toBeCloseTo(geodesicMetres(a, b) - 300, 3);
  for (const topic of [/no landing/, /radio must cover/, /MIS_DIST_WPS/, /fence/, /terrain/])
    expect(warnings).toMatch(topic);
});

test.each([
  ['ardupilot', /climbs on the heading that it is launched on/, /along the first leg|PX4/],
  ['px4', /along the first leg/, /heading that it is launched on/],
])('says how a plane on %s climbs out, and that its landing replaces the return', (firmware, said, unsaid) => {
  const { warnings } = exported(tourOf(missionOf(['A', 'B'])), { format: 'qgc', firmware, vehicle: 'plane' });
  expect(warnings).toMatch(said);
  expect(warnings).not.toMatch(unsaid);
  expect(warnings).toMatch(/replace the return, the last item, with your landing/);
});

test.each(['qgc', 'waypoints'])('%s says to reset the item number after an upload', (format) => {
  expect(exported(tourOf(missionOf(['A', 'B'])), { format }).warnings).toMatch(
    /old item number.*reset it to the first item/,
  );
});

test('a .waypoints file is the header, home, and rows of twelve plain numbers', () => {
  const [header, ...rows] = exported(tourOf(missionOf(['A', 'B'])), { format: 'waypoints' }).text.split('\n');
  expect([header, rows[0], rows.pop()]).toEqual(['QGC WPL 110', '0\t1\t0\t16\t0\t0\t0\t0\t-16.8\t179.985\t0\t1', '']);
  for (const row of rows) expect(row).toMatch(/^\d+(\t-?\d+(\.\d+)?){11}$/);
});
