import { describe, expect, test } from 'vitest';
import { Forecast } from '../../forecast/forecast';
import { geodesicMetres } from '../../geo/distance';
import { withLaunch } from '../../planning/launch/launch';
import { Ground } from '../../travel/zones/test-support';
import { fly, upload } from './autopilot/test-support';
import { callsOf, exportPlanOf } from './export-plan';
import { exported } from './exported';
import { missionOf, planOf, routeOf, tourOf } from './fixtures';
import { FORMAT_NAMES } from './options';
import { prepareExport } from './prepare';

const BASE = { id: 'Pier', lat: -16.81, lon: 179.99 };
const launched = ({ mission, plan }) => ({ mission, plan: withLaunch(mission, plan) });
const tour = (mission, ids, ferries) =>
  launched({
    mission,
    plan: planOf(
      routeOf(
        mission,
        ids.map((id) => [id, 30]),
        ferries,
      ),
    ),
  });

const SOURCES = {
  'no base': launched(tourOf(missionOf([...'ABCDEF']), 30, 3)),
  'a base': tour(missionOf([...'ABCDEF'], {}, { base: BASE }), ['Pier', ...'ABCDEF'], 3),
};

/** Where a vehicle goes, by the names of the places. */
function flown({ mission }, text) {
  const stored = upload(text, 'ardupilot', 'QGroundControl');
  const { legs } = fly(stored, { firmware: 'ardupilot', vehicle: 'multicopter', start: stored.home });
  const nameOf = (point) => [...mission.sites, BASE].find((place) => geodesicMetres(place, point) < 0.1).id;
  return [stored.home, ...legs.map(({ to }) => to)].map(nameOf);
}

describe.each(Object.keys(SOURCES))('a launch with %s', (name) => {
  const source = SOURCES[name];
  const { mission, plan } = source;
  const { exportFerries } = exportPlanOf(source);

  test('has the calls that the forecast expects', () => {
    for (const exportFerry of exportFerries) {
      const written = [...callsOf(exportFerry, 2)].map(({ place, arrive }) => [place.id, expect.closeTo(arrive)]);
      const expected = new Forecast(mission, plan).calls(0, 1e4, { ferry: exportFerry.ferry });
      expect(expected.slice(0, written.length).map(({ site, arrive }) => [site, arrive])).toEqual(written);
    }
  });

  test('is in every format, and is never called a catch-up', () => {
    for (const format of FORMAT_NAMES) {
      const [text, without] = [plan, { ...plan, launch: undefined }].map((one) => {
        const { texts, warnings } = exported({ mission, plan: one }, { format, start: 0 });
        return [...texts.values(), warnings].join();
      });
      expect(text, format).not.toBe(without);
      expect(text, format).not.toMatch(/catch-up|is under way|NaN|undefined/i);
    }
    expect(exported(source, { format: 'geojson' }).text).toMatch(/"name":"Ferry \d launch","kind":"launch"/);
    expect(exported(source, { format: 'briefing' }).text).toContain('Launch and 1 lap');
  });

  test('is flown from home, before the laps, and back there', () => {
    const { texts } = exported(source, { format: 'qgc', laps: 2 });
    for (const exportFerry of exportFerries) {
      const calls = [...callsOf(exportFerry, 2)].map(({ place }) => place.id);
      const expected = [...calls, calls[0]].filter((id, index, ids) => id !== ids[index - 1]);
      expect(flown(source, texts.get(`ferry-${exportFerry.ferry}.plan`))).toEqual(expected);
    }
  });

  test('takes no items of its own when the vehicle holds only a lap', () => {
    const lap = plan.routes[0].stops.map(({ site }) => site);
    const options = { format: 'qgc', laps: 2, maxItems: 8 + lap.length };
    const { texts, warnings } = exported(source, options);
    expect(warnings).toMatch(/laps count from where the launch joins the route/);
    for (const text of texts.values()) {
      const sites = flown(source, text)
        .slice(0, -1)
        .filter((id) => id !== 'Pier')
        .join('');
      expect([sites.length, 'ABCDEF'.repeat(3).includes(sites)]).toEqual([12, true]);
    }
    // Each still leaves its first site when the timetable says.
    prepareExport(exportPlanOf(source), options).files.forEach((file, index) => {
      const [first, planned] = [file.calls(), [...callsOf(exportFerries[index], 1)]].map((calls) =>
        calls.find(({ site }) => site),
      );
      expect([first.place, first.depart]).toEqual([planned.place, expect.closeTo(planned.depart)]);
    });
    expect(() => exported(source, { ...options, maxItems: options.maxItems - 1 })).toThrow(
      `at most ${lap.length - 1} stops`,
    );
  });
});

test("with an endurance, a launch's sorties have files of their own", () => {
  const mission = missionOf([...'ABC'], { endurance: 3000 }, { base: BASE });
  const route = routeOf(mission, [['Pier', 60], ['A'], ['Pier', 60], ['B'], ['Pier', 60], ['C']]);
  const launch = routeOf(mission, [
    ['Pier', 5],
    ['C', 9],
    ['Pier', 60],
    ['B', 9],
  ]);
  const source = { mission, plan: { ...planOf({ ...route, offsets: [launch.period] }), launch: [launch.stops] } };
  const { texts, warnings } = exported(source, { format: 'qgc' });
  expect([...texts].map(([name, text]) => `${name} ${flown(source, text)}`)).toEqual([
    'ferry-1-launch-1.plan Pier,C,Pier',
    'ferry-1-launch-2.plan Pier,B,Pier',
    'ferry-1-sortie-1.plan Pier,A,Pier',
    'ferry-1-sortie-2.plan Pier,B,Pier',
    'ferry-1-sortie-3.plan Pier,C,Pier',
  ]);
  expect(warnings).toContain('launch files are used once');
});

test('among zones and with no base, a launched ferry returns to its first stop', () => {
  const ground = new Ground();
  const sites = [
    ground.site('A', 0, 0),
    ground.site('B', 2000, 0),
    ground.site('C', 2000, 2000),
    ground.site('D', 0, 2000),
  ];
  const mission = ground.mission(sites, [ground.box('Isle', [800, 800, 1200, 1200])], { medium: 'water', count: 4 });
  const source = launched(tourOf(mission, 30, 4));
  const { texts, warnings } = exported(source, { format: 'qgc' });
  const homes = [...texts.values()].map((text) => {
    const { items, plannedHomePosition } = JSON.parse(text).mission;
    expect([items.at(-2).params.slice(4, 6), items.at(-1).command]).toEqual([plannedHomePosition.slice(0, 2), 20]);
    return plannedHomePosition.join();
  });
  expect(new Set(homes).size).toBe(4);
  expect(warnings).toContain('each ferry starts at its own first call');
});
