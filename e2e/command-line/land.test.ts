import { expect, test } from 'vitest';
import { startUpOutlook } from '../../src-shared/forecast/start-up';
import { GALAPAGOS } from '../../src-shared/mission/samples/galapagos';
import type { Mission } from '../../src-shared/mission/schema';
import { legFinder } from '../../src-shared/plan/legs';
import { planMission } from '../../src-shared/planning/plan';
import { SAMPLE_PLANNING } from '../../src-shared/planning/planner/options';
import { travelOf } from '../../src-shared/travel/travel';
import { file, runCommand } from './command';

const isDry = (mission: Mission, lat: number, lon: number): boolean =>
  travelOf(mission).zoneBrokenBy([{ lat, lon }]) !== undefined;

test('with the built-in land, the Galápagos sample sails round its islands and loses nothing', async () => {
  const { json, stderr } = runCommand(['import', file('sample.json', JSON.stringify(GALAPAGOS)), '--medium', 'water']);
  expect(stderr).toMatch(/rough.*no depths/);
  const mission: Mission = json();
  const outcome = await planMission(mission, SAMPLE_PLANNING);
  if (outcome.kind !== 'planned') throw new Error(outcome.reason);
  const paths = outcome.plan.routes.flatMap(({ stops }) => legFinder(mission)(stops)).map(({ path }) => path);
  expect(paths.some((path) => path.length > 2)).toBe(true);
  expect(paths.flatMap((path) => travelOf(mission).zoneBrokenBy(path)?.id ?? [])).toEqual([]);
  expect(startUpOutlook(mission, outcome.plan).filter(({ lost }) => lost > 0)).toEqual([]);
});

test('--medium water adds land once, across the 180th meridian, and an update brings more', () => {
  const list = file('fiji.csv', 'id,lat,lon,rate\nWest,-16.85,179.8,1\nEast,-16.95,-179.85,1\n');
  const first = runCommand(['import', list, '--medium', 'water']);
  const taveuni = [179.98, 180, -179.98].map((lon) => isDry(first.json(), -16.88, lon));
  expect([first.json().version, first.json().fleet.medium, ...taveuni]).toEqual([2, 'water', true, true, true]);
  const saved = file('fiji.json', first.stdout);
  expect(runCommand(['import', saved, '--medium', 'water']).json()).toEqual(first.json());

  const more = file('more.csv', 'id,lat,lon,rate\nSuva,-18.2,178.4,1\n');
  const updated = runCommand(['import', more, '--update', saved]).json();
  expect([first.json(), updated].map((mission) => isDry(mission, -17.9, 178.2))).toEqual([false, true]);
  expect(runCommand(['import', list, '--medium', 'air']).json().zones).toBeUndefined();
  expect(runCommand(['import', list, '--medium', 'sea']).status).toBe(2);
});
