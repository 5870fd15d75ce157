import { execFileSync } from 'node:child_process';
import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { builtEntry, PACKAGE_ROOT } from '../../src-main/setup/paths';
import { travelWholePath } from '../support/journey';
import { expect, test } from '../support/test';

const REFERENCE = join(PACKAGE_ROOT, '..', 'shared');
// Run through a link, the checker would do nothing.
const CHECKER = realpathSync(join(REFERENCE, 'tools', 'check-plan.mjs'));
const STATIONS = join(REFERENCE, 'samples', 'geonet-stations.csv');

const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
const ferrydeck = (...args: string[]) => node(builtEntry('cli'), ...args);
const checkPlan = (mission: string, plan: string) => node(CHECKER, mission, plan);

test('2,210 real stations go the whole way on the command line', ({ idleApp: app }) => {
  const flags = ['--rate', '10MB/day', '--ferries', '3', '--speed', '20', '--link-rate', '100Mbit/s'];
  const mission = app.writeFile('mission.json', ferrydeck('import', STATIONS, ...flags));
  expect(JSON.parse(ferrydeck('check', mission, '--json')).stable).toBe(true);
  const plan = app.writeFile('plan.json', ferrydeck('plan', mission, '--json', '--planner', 'tour', '--seconds', '3'));
  expect(checkPlan(mission, plan)).toMatch(/^valid/);
  expect(JSON.parse(ferrydeck('forecast', mission, plan, '--until', '864000', '--json')).sites).toHaveLength(2210);
  const folder = app.makeFolder('exported');
  ferrydeck('export', mission, plan, '--format', 'gpx', '--out', folder);
  expect(readdirSync(folder)).toHaveLength(3);
});

test('2,210 real stations go the whole way in the console', async ({ app }) => {
  await app.electron.context().addInitScript(() => {
    const durations: number[] = (globalThis.longTasks = []);
    new PerformanceObserver((list) => durations.push(...list.getEntries().map((entry) => entry.duration))).observe({
      type: 'longtask',
    });
  });
  const list = { file: STATIONS, name: 'geonet-stations', siteCount: 2210, rate: '10 MB/day' };
  const { mission, plan } = await travelWholePath(app, list, async () => {
    // Reported rather than asserted, since it depends on the machine.
    const longest = await app.page.evaluate(() => Math.max(50, ...globalThis.longTasks));
    console.log(`The window was never blocked for more than ${Math.round(longest)} ms.`);
  });
  const files = [
    app.writeFile('mission.json', JSON.stringify(mission)),
    app.writeFile('plan.json', JSON.stringify(plan)),
  ];
  expect(checkPlan(files[0], files[1])).toMatch(/^valid/);
});
