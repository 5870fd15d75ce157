import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { Random } from '../../common/random';
import { geodesicMetres, type LatLon } from '../../geo/distance';
import type { Mission } from '../../mission/schema';
import { callPointFinder, legFinder, stopFieldsFor } from '../../plan/legs';
import { planVersion, type Stop } from '../../plan/schema';
import { travelOf } from '../../travel/travel';
import { archipelago, depthFinder, Ground, sampledBreach, zonedMission } from '../../travel/zones/test-support';
import { TooManyItems } from './autopilot/item-limit';
import { fenceIn, FIRMWARES_AND_VEHICLES, fly, upload } from './autopilot/test-support';
import { breachWarnings } from './breaches';
import { exportPlanOf } from './export-plan';
import { exported } from './exported';
import { planOf } from './fixtures';
import { layGroundwork } from './lay-groundwork';
import { FORMAT_NAMES } from './options';
import { exportSourceSchema, type ExportSource } from './source';

/** One route through some places by the shortest ways. `points` gives calls that are not made at a place's berth. */
function tourThrough(mission: Mission, ids: string[], points: Record<string, LatLon> = {}): ExportSource {
  const [travel, placeOf] = [travelOf(mission), callPointFinder(mission)];
  const pointOf = (site: string) => placeOf({ site, at: points[site] });
  let period = 0;
  const stops = ids.map((site, index): Stop => {
    const leg = travel.leg(pointOf(site), pointOf(ids[(index + 1) % ids.length]));
    const stop = { site, arrive: period, dwell: 20 * (index % 2), ...stopFieldsFor(placeOf({ site }), leg) };
    period += stop.dwell + leg.seconds;
    return stop;
  });
  const routes = [{ period, offsets: [0], stops }];
  return { mission, plan: { ...planOf(...routes), version: planVersion(routes) } };
}

const tourOfAll = (mission: Mission): ExportSource =>
  tourThrough(
    mission,
    mission.sites.map(({ id }) => id),
  );

/** With and without reach, a base, an endurance and a catch-up. A route need not begin at its base. */
function randomSource(seed: number): ExportSource {
  const fleet = { medium: 'water', reach: seed % 2 ? 300 : undefined } as const;
  const { sites, ...rest } = zonedMission(seed, { sites: 7, zones: 9, fleet });
  const [spare, { id, lat, lon }, ...others] = sites;
  const mission: Mission = { ...rest, sites: seed % 3 ? others : sites.slice(1) };
  if (seed % 3) mission.base = { id, lat, lon, reach: fleet.reach };
  if (seed % 3 === 2) mission.fleet = { ...rest.fleet, endurance: 1e6 };
  const source = tourThrough(mission, new Random(seed).shuffle(sites.slice(1).map((site) => site.id)));
  if (seed % 4 > 0) return source;
  const [route] = source.plan.routes;
  const from = travelOf({ ...rest, sites }).berthOf(spare);
  const { path, seconds } = travelOf(mission).leg(from, callPointFinder(mission)(route.stops[0]));
  route.offsets = [seconds];
  return {
    ...source,
    catchUps: [{ ferry: 1, from: { lat: from.lat, lon: from.lon }, path: path.slice(1, -1), stops: [] }],
  };
}

/** For each mission file, where the vehicle goes from its start to the end of its return. */
function flights(source: ExportSource, options) {
  const { firmware = 'ardupilot', vehicle = 'boat', format } = options;
  const { texts, warnings } = exported(source, options);
  const missions = [...texts].filter(([name]) => !name.includes('fence'));
  return missions.map(([name, text], index) => {
    const stored = upload(text, firmware, format === 'qgc' ? 'QGroundControl' : 'Mission Planner');
    const start = (index === 0 && source.catchUps?.[0].from) || stored.home;
    const { legs } = fly(stored, { firmware, vehicle, start });
    const fence = fenceIn(texts.get('ferry-1-fence.txt') ?? text);
    return { name, stored, legs, path: [start, ...legs.map(({ to }) => to)], fence, warnings };
  });
}

/** A mission whose zones are a fence's shapes, and whose clearance is the room that they must leave. */
function fenced({ polygons, circles }: ReturnType<typeof fenceIn>, clearance: number): Mission {
  const kind = (inclusion: boolean) => (inclusion ? 'keep-in' : 'keep-out');
  const zones = [
    ...polygons.map(({ inclusion, polygon }) => ({
      id: 'polygon',
      kind: kind(inclusion),
      polygon: [[...polygon, polygon[0]].map(([lat, lon]) => [lon, lat])],
    })),
    ...circles.map(({ inclusion, circle: { center, radius } }) => ({
      id: 'circle',
      kind: kind(inclusion),
      centre: { lat: center[0], lon: center[1] },
      radius,
    })),
  ];
  return new Ground().mission([], zones, { clearance });
}

function expectFits({ polygons, circles }: ReturnType<typeof fenceIn>, firmware: string, vehicle: string): void {
  const corners = polygons.flatMap(({ polygon }) => polygon).length;
  if (firmware === 'px4') expect(corners + circles.length).toBeLessThan(64);
  else
    expect(4 + 2 * polygons.length + 8 * corners + 13 * circles.length).toBeLessThan(
      vehicle === 'multicopter' ? 560 : 672,
    );
  expect([...polygons, ...circles].filter(({ inclusion }) => inclusion).length).toBeLessThan(2);
  for (const { polygon } of polygons) {
    const ground = new Ground({ lat: polygon[0][0], lon: polygon[0][1] });
    const flat = polygon.map(([lat, lon]) => ground.flat({ lat, lon }));
    const edges = flat.map((from, index) => [from, flat[(index + 1) % flat.length]]);
    const side = ([a, b], c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const parts = (edge, [c, d]) => side(edge, c) * side(edge, d) < 0;
    expect(flat.length).toBeGreaterThan(2);
    expect(edges.filter((edge) => edges.some((other) => parts(edge, other) && parts(other, edge)))).toEqual([]);
  }
}

const SEEDS = Array.from({ length: 14 }, (_, index) => index + 1);
const position = ([lon, lat]: number[]): LatLon => ({ lat, lon });
const gpxPoints = (text: string) =>
  [...text.matchAll(/<rtept lat="(.*?)" lon="(.*?)">.*?<name>(.*?)<\/name>/g)].map(([, lat, lon, name]) => ({
    lat: Number(lat),
    lon: Number(lon),
    name,
  }));

describe.each(SEEDS)('random zones %i', (seed) => {
  const source = randomSource(seed);
  const { mission, plan } = source;
  const [firmware, vehicle] = FIRMWARES_AND_VEHICLES[seed % FIRMWARES_AND_VEHICLES.length];

  test.each([
    ['qgc', 1 + (seed % 2)],
    ['waypoints', 2 - (seed % 2)],
  ])(
    '%s, %i laps: the vehicle makes each call, keeps out of zones and within its fence, and comes home',
    (format, laps) => {
      const flown = flights(source, { format, firmware, vehicle, laps });
      for (const { path, legs, stored, fence } of flown) {
        expect(sampledBreach(mission, path, 10)).toBeUndefined();
        expect(legs.filter(({ altitude }) => altitude === undefined)).toEqual([]);
        expect(geodesicMetres(path.at(-1), stored.home)).toBeLessThan(0.1);
        expectFits(fence, firmware, vehicle);
        expect(fence.polygons.length + fence.circles.length).toBeGreaterThan(0);
        const room = Math.max(vehicle === 'plane' ? 125 : 5, mission.fleet.clearance / 2);
        expect(sampledBreach(fenced(fence, room), path, 20)).toBeUndefined();
      }
      for (const stop of plan.routes[0].stops.filter(({ site }) => site !== mission.base?.id)) {
        const point = callPointFinder(mission)(stop);
        expect(flown.some(({ path }) => path.some((passed) => geodesicMetres(passed, point) < 0.1))).toBe(true);
      }
    },
  );

  test('no line in GPX, KML, GeoJSON or CSV enters a zone', () => {
    const textOf = (format) => exported(source, { format, laps: 2 }).text;
    const tuples = (text: string, between: string, within: string) =>
      text.split(between).map((tuple) => position(tuple.split(within).map(Number)));
    const { features } = JSON.parse(textOf('geojson'));
    const rows = Papa.parse(textOf('csv'), { header: true, skipEmptyLines: true }).data;
    const formats = [
      [gpxPoints(textOf('gpx'))],
      [...textOf('kml').matchAll(/<LineString>.*?<coordinates>(.*?)</g)].map(([, line]) => tuples(line, ' ', ',')),
      features
        .flatMap(
          ({ geometry: { type, coordinates } }) =>
            ({ LineString: [coordinates], MultiLineString: coordinates })[type] ?? [],
        )
        .map((line) => line.map(position)),
      [rows.flatMap((row) => [position([+row.lon, +row.lat]), ...tuples(row.next_leg_wkt.slice(12, -1), ', ', ' ')])],
    ];
    for (const lines of formats) {
      expect(lines.flat().length).toBeGreaterThan(plan.routes[0].stops.length);
      for (const line of lines) expect(sampledBreach(mission, line, 20)).toBeUndefined();
    }
    expect(breachWarnings(exportPlanOf(source))).toEqual([]);
  });
});

const ground = new Ground();
const island = { ...ground.box('Isle <1>', [800, -500, 1200, 500]), land: true };
const pair = [ground.site('A', 0, 0), ground.site('B', 2000, 0)];
const strait = (fleet = {}, zones = [island]): Mission => ground.mission(pair, zones, { clearance: 40, ...fleet });

describe('home', () => {
  test('is the water nearest to a base ashore, and the vehicle goes out and back round the island', () => {
    const base = { id: 'Hut', ...ground.at(1150, 0), reach: 200 };
    const mission = { ...strait(), base };
    const source = tourThrough(mission, ['A', 'Hut', 'B'], { Hut: ground.at(1260, 120) });
    const [{ stored, path, warnings }] = flights(source, { format: 'qgc', vehicle: 'boat', laps: 3 });
    expect(geodesicMetres(stored.home, ground.at(1243, 0))).toBeLessThan(4);
    expect(sampledBreach(mission, path)).toBeUndefined();
    expect(warnings).toMatch(/Home is the nearest point to "Hut" that is clear of the zones, 9\d(\.\d)? m from it/);
    const route = gpxPoints(exported(source, { format: 'gpx' }).text);
    for (const end of [route[0], route.at(-1)]) expect(geodesicMetres(end, stored.home)).toBeLessThan(0.1);
    const { text } = exported(source, { format: 'briefing' });
    expect(text).toMatch(/A dotted line is the way[^]*The way home goes round zones, and adds 1\.9\d km/);
  });

  test('is the base itself for every sortie, with a warning if that outlasts the endurance', () => {
    const base = { id: 'Pad', ...ground.at(0, -1000), reach: 500 };
    const mission = { ...ground.mission([pair[0]], [], { endurance: 250 }), base };
    const source = tourThrough(mission, ['Pad', 'A'], { Pad: ground.at(0, -500) });
    const [{ path, warnings }] = flights(source, { format: 'qgc', vehicle: 'rover' });
    expect(path.map((point) => Math.round(ground.flat(point).y) + 0)).toEqual([-1000, 0, -1000]);
    expect(warnings).toContain('takes up to 7 min, more than the endurance');
  });

  test('is the first call, with no base, though its site is ashore', () => {
    const mission = ground.mission([ground.site('Mast', 900, 0), pair[1]], [island], { reach: 300 });
    const source = tourOfAll(mission);
    expect(flights(source, { format: 'qgc' })[0].stored.home).toEqual(source.plan.routes[0].stops[0].at);
  });
});

describe('vehicles', () => {
  test.each([
    [undefined, 'ardupilot', 2],
    ['air', 'ardupilot', 2],
    ['water', 'ardupilot', 11],
    ['water', 'px4', 10],
    ['road', 'ardupilot', 10],
  ])('%s on %s is of type %i unless another is chosen', (medium, firmware, type) => {
    const typeWith = (vehicle) =>
      JSON.parse(exported(tourOfAll(strait({ medium })), { format: 'qgc', firmware, vehicle }).text).mission
        .vehicleType;
    expect([typeWith(undefined), typeWith('plane')]).toEqual([type, 1]);
  });

  test('PX4 is told how near to pass, and what may cut a corner is warned of', () => {
    const { items } = JSON.parse(
      exported(tourOfAll(strait({ clearance: 20 })), { format: 'qgc', firmware: 'px4' }).text,
    ).mission;
    expect(new Set(items.filter(({ command }) => command === 16).map(({ params }) => params[1]))).toEqual(new Set([5]));
    const warned = (vehicle, clearance) =>
      exported(tourOfAll(strait({ clearance })), { format: 'qgc', vehicle }).warnings.includes('it may enter a zone');
    expect([warned('boat', 0), warned('boat', 10), warned('plane', 40), warned('plane', 100)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test("a PX4 plane's take-off point is no further than its first turn", () => {
    const mission = ground.mission([ground.site('A', 700, 400), pair[1]], [island], { clearance: 20 });
    const { items } = JSON.parse(
      exported(tourOfAll(mission), { format: 'qgc', firmware: 'px4', vehicle: 'plane' }).text,
    ).mission;
    const [takeOff, firstTurn] = [items[0], items[3]].map(({ params }) => ({ lat: params[4], lon: params[5] }));
    expect(geodesicMetres(takeOff, firstTurn)).toBeLessThan(0.01);
  });

  test('a long leg in the far north gets points that hold it to its geodesic', () => {
    const north = new Ground({ lat: 70, lon: 20 });
    const sites = [north.site('A', -30_000, 0), north.site('B', 30_000, 0)];
    const mission = north.mission(sites, [north.box('Shore', [-9000, -900, 9000, -30])], { clearance: 20 });
    const [{ path }] = flights(tourOfAll(mission), { format: 'qgc' });
    const middles = path
      .slice(1)
      .map(({ lat, lon }, step) => ({ lat: (lat + path[step].lat) / 2, lon: (lon + path[step].lon) / 2 }));
    expect(Math.max(...middles.map((middle) => Math.abs(north.flat(middle).y)))).toBeLessThan(2);
  });
});

describe('the item limit', () => {
  const circle = { id: 'Range', kind: 'keep-out', centre: ground.at(1000, 0), radius: 900 };
  const source = tourOfAll(strait({}, [circle]));

  test('counts turning points, and widens bends before it refuses', () => {
    const [roomy, tight] = [650, 16].map(
      (maxItems) => flights(source, { format: 'qgc', vehicle: 'boat', maxItems })[0],
    );
    expect(roomy.stored.items.length).toBeGreaterThan(30);
    expect(tight.stored.items.length).toBeLessThanOrEqual(16);
    expect(sampledBreach(source.mission, tight.path)).toBeUndefined();
    expect([roomy, tight].map(({ warnings }) => warnings.includes('To fit the item limit'))).toEqual([false, true]);
  });

  test('advises a number of stops that fits with their turning points', () => {
    const sites = Array.from({ length: 30 }, (_, index) => ground.site(`S${index}`, 2000 * (index % 2), 5 * index));
    const mission = ground.mission(sites, [island], { clearance: 40 });
    const options = { format: 'qgc', maxItems: 60 } as const;
    const refusal = (() => {
      try {
        return exported(tourOfAll(mission), options);
      } catch (error) {
        return error;
      }
    })();
    expect(refusal).toBeInstanceOf(TooManyItems);
    expect(refusal.message).toMatch(/counting \d+ turning points/);
    const shorter = tourThrough(
      mission,
      sites.slice(0, refusal.remedy.maxStops).map(({ id }) => id),
    );
    expect(flights(shorter, options)[0].stored.items.length).toBeGreaterThan(40);
  });
});

describe('fences', () => {
  test('are the zones themselves where those fit', () => {
    const zones = [
      island,
      { id: 'Mast', kind: 'keep-out', centre: ground.at(0, 900), radius: 120.5 },
      { id: 'Range', kind: 'keep-in', centre: ground.at(1000, 0), radius: 3000 },
      { ...ground.box('Old', [0, 1500, 100, 1600]), off: true },
    ];
    const [{ fence, warnings }] = flights(tourOfAll(strait({ medium: 'air' }, zones)), { format: 'qgc' });
    expect(fence.circles.map(({ inclusion, circle }) => [inclusion, circle.radius])).toEqual([
      [false, 120.5],
      [true, 3000],
    ]);
    expect(fence.polygons).toMatchObject([{ inclusion: false, version: 1 }]);
    const corners = fence.polygons[0].polygon.map(([lat, lon]) => ground.flat({ lat, lon }));
    expect(corners.map(({ x, y }) => [Math.round(x), Math.round(y)].join()).sort()).toEqual([
      '1200,-500',
      '1200,500',
      '800,-500',
      '800,500',
    ]);
    expect(warnings).toContain('FENCE_ENABLE');
    expect(warnings).not.toMatch(/simplified|have no fence/);
  });

  test('are left out with no medium, or when none is wanted', () => {
    for (const [fleet, fencePoints] of [[{}], [{ medium: 'water' }, 0]]) {
      expect([...exported(tourOfAll(strait(fleet)), { format: 'waypoints', fencePoints }).texts.keys()]).toEqual([
        'ferry-1.waypoints',
      ]);
      expect(exported(tourOfAll(strait(fleet)), { format: 'qgc', fencePoints }).warnings).toContain('have no fence');
    }
  });

  test.each([1, 2])('fit archipelago %i, and shut off the land beside the route first', (seed) => {
    const mission = archipelago(seed, 3000, 5);
    const [{ fence, path, warnings }] = flights(tourOfAll(mission), { format: 'waypoints' });
    expectFits(fence, 'ardupilot', 'boat');
    expect(sampledBreach(fenced(fence, 25), path, 40)).toBeUndefined();
    expect(warnings).toMatch(/simplified, to fit in 83 points and keep 25 m from the route.* zones open: "Island/);
    const sea = new Ground(path[0]);
    const depths = fenced(fence, 0).zones.map((zone) => depthFinder(zone, sea));
    const turns = path.map((turn) => sea.flat(turn));
    const shore = mission.zones
      .flatMap(({ polygon }) => polygon[0].map((corner) => sea.flat(position(corner))))
      .filter(({ x, y }) => turns.some((turn) => Math.hypot(turn.x - x, turn.y - y) < 300));
    const shut = shore.filter((corner) => depths.some((depthAt) => depthAt(corner) > -2));
    expect(shut.length / shore.length).toBeGreaterThan(0.7);
  });

  test.each([1, 3, 4, 9])('fit in as few as %i points', (fencePoints) => {
    const source = randomSource(3);
    const [{ fence, path }] = flights(source, { format: 'qgc', fencePoints });
    expect(fence.polygons.flatMap(({ polygon }) => polygon).length + fence.circles.length).toBeLessThanOrEqual(
      fencePoints,
    );
    expect(sampledBreach(fenced(fence, 5), path)).toBeUndefined();
  });
});

describe('maps and timetables', () => {
  const mission = ground.mission([pair[0], ground.site('Mast', 1100, 0), pair[1]], [island], {
    reach: 300,
    medium: 'water',
  });
  const source = tourThrough(mission, ['A', 'Mast', 'B'], { Mast: ground.at(1300, 0) });

  test('show the zones and the point of a call, and say what the routes do not know of', () => {
    const { features } = JSON.parse(exported(source, { format: 'geojson' }).text);
    expect(features.slice(-2)).toMatchObject([
      { properties: { kind: 'call-point', site: 'Mast', metres: 200 }, geometry: { type: 'Point' } },
      { properties: { name: 'Isle <1>', kind: 'keep-out' }, geometry: { type: 'Polygon' } },
    ]);
    expect(exported(source, { format: 'kml' }).text).toMatch(
      /<name>Calls<[^]*Call at Mast[^]*<name>Zones<[^]*Isle &lt;1&gt;.*<Polygon>/,
    );
    expect(exported(source, { format: 'briefing' }).text).toMatch(
      /A black dot is where a call is made[^]*from 200 m off/,
    );
    for (const format of ['briefing', 'kml', 'gpx']) {
      expect(exported(source, { format }).text).toContain("know only of the mission's zones, and nothing of depths");
    }
  });

  test('cut a zone at the 180th meridian', () => {
    const fiji = new Ground({ lat: -16.8, lon: 180 });
    const across = fiji.mission([fiji.site('A', 0, 900)], [fiji.box('Reef', [-300, -100, 500, 100])]);
    const { geometry } = JSON.parse(
      exported({ mission: across, plan: planOf() }, { format: 'geojson' }).text,
    ).features.at(-1);
    const spans = geometry.coordinates
      .map(([ring]) => ring.map(([lon]) => lon))
      .map((lons) => Math.max(...lons) - Math.min(...lons));
    expect(spans.map((span) => Math.round(span * 106_600)).sort()).toEqual([300, 500]);
  });

  test.each([false, true])(
    'give each point of a GPX route one name, and count them (short names: %s)',
    (shortNames) => {
      const { text } = exported(source, { format: 'gpx', laps: 2, shortNames, routePoints: 5 });
      const points = gpxPoints(text);
      const distinct = (key) => new Set(points.map(key)).size;
      expect(distinct(({ name }) => name.slice(0, 6))).toBe(distinct(({ lat, lon }) => `${lat} ${lon}`));
      expect(points.filter(({ name }) => /^mast$/i.test(name))).toEqual([]);
      expect(text.split('<rte>').map((part) => gpxPoints(part).length <= 5)).not.toContain(false);
    },
  );

  test('keep a ferry in The ONE off the island, and at the point of its call', () => {
    const { text, warnings } = exported(source, { format: 'one' });
    const lines = text.split('\n').map((line) => line.split(' '));
    const [, , mastX, mastY] = lines.find(([, id]) => id?.endsWith('Mast'));
    const track = lines.filter(([, id]) => id === 'ferry-1').map(([, , x, y]) => [1100 + (x - mastX), mastY - y]);
    expect(track.filter(([x, y]) => x > 800 && x < 1200 && Math.abs(y) < 500)).toEqual([]);
    expect(track.filter(([x, y]) => Math.hypot(x - 1300, y) < 1).length).toBeGreaterThanOrEqual(20);
    expect(warnings).toContain('from up to 200 m away');
  });
});

describe('after an edit', () => {
  const base = { id: 'Pier', ...ground.at(0, 2000) };
  const source = tourThrough({ ...ground.mission(pair, []), base }, ['A', 'B', 'Pier']);

  test('the briefing names the leg and the zone of the open mission', () => {
    const edited = { ...source, current: { ...source.mission, zones: [island] } };
    expect(breachWarnings(exportPlanOf(edited))).toEqual(['The leg from "A" to "B" enters the zone "Isle <1>".']);
    expect(exported(edited, { format: 'briefing' }).text).toMatch(
      /Plan again before a ferry leaves.*Isle &lt;1&gt;[^]*land with a brown edge/,
    );
  });

  test('the way out from home is judged too', () => {
    const [route] = source.plan.routes;
    route.stops[2].path = [ground.at(-900, 1000)];
    const current = { ...source.mission, zones: [ground.box('Boom', [-50, 900, 50, 1100])] };
    expect(legFinder(current)(route.stops).map(({ path }) => sampledBreach(current, path))).not.toContain('Boom');
    expect(breachWarnings(exportPlanOf({ ...source, current }))).toEqual([
      'The leg from "Pier" to "A" enters the zone "Boom".',
    ]);
  });
});

test.each(FORMAT_NAMES)('%s searches for nothing once its groundwork is laid', (format) => {
  const source = randomSource(7);
  const options = { format, laps: 2, start: 0 };
  const { groundwork } = layGroundwork(
    source,
    format === 'qgc' || format === 'waypoints' ? options : { format: 'gpx' },
  );
  const sent = exportSourceSchema.parse(structuredClone({ ...source, groundwork }));
  const travel = travelOf(sent.mission);
  travel.leg = travel.berthOf = () => {
    throw new Error('It searched.');
  };
  // A calendar says when it was made.
  const textsOf = (one) => {
    const { texts, warnings } = exported(one, options);
    return [...texts, warnings].join().replace(/^(?:DTSTAMP|SEQUENCE):.*/gm, '');
  };
  expect(textsOf(sent)).toBe(textsOf(source));
  expect(sent.groundwork).toEqual(groundwork);
});

test('a ferry under way with no base never makes a straight return to where it was armed', () => {
  const source = randomSource(12);
  expect([source.mission.base, source.catchUps?.length]).toEqual([undefined, 1]);
  const [{ stored, warnings }] = flights(source, { format: 'qgc' });
  const flight = fly(stored, { firmware: 'ardupilot', vehicle: 'boat', start: source.catchUps[0].from });
  expect(flight.staysForEver).toBe(true);
  expect(stored.items.filter(({ command }) => command === 20)).toEqual([]);
  expect(warnings).toContain('ends by holding');
  expect(warnings).not.toContain('Launch there');
  const [launched] = flights({ ...source, catchUps: undefined }, { format: 'qgc' });
  expect(launched.stored.items.at(-1).command).toBe(20);
});

test('flying up into airspace that was switched off for its height is warned of first', () => {
  const source = randomSource(3);
  const [centre] = source.mission.sites;
  const above = { id: 'Gliders', kind: 'keep-out', centre, radius: 900, off: true, floor: 152 } as const;
  const mission = { ...source.mission, zones: [...source.mission.zones, above] };
  const warningsAt = (altitude: number) =>
    exported({ ...source, mission }, { format: 'qgc', vehicle: 'multicopter', altitude }).warnings;
  expect(warningsAt(151)).not.toContain('Gliders');
  expect(warningsAt(152)).toMatch(/^At 152 m, .*"Gliders"\. Fly below 152 m/);
});
