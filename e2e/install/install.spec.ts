import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { PACKAGE_ROOT } from '../../src-main/setup/paths';
import { TEST_FLAGS, type Application } from '../support/application';
import { spiralMission } from '../support/missions';
import { backupsIn, databaseIn, withDatabase } from '../support/store';
import { expect, test } from '../support/test';

const FUSES_OFF = [
  'RunAsNode',
  'EnableNodeOptionsEnvironmentVariable',
  'EnableNodeCliInspectArguments',
  'GrantFileProtocolExtraPrivileges',
];
const FUSES_ON = ['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'];

const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, encoding: 'utf8' }).trim();

/** A first start has ended once the sample mission has its plan, and the first backup is made. */
async function expectFirstStart(app: Application) {
  await expect(() => {
    expect(existsSync(databaseIn(app.home))).toBe(true);
    expect(withDatabase(app.home, (db) => db.prepare('SELECT count(*) FROM plans').pluck().get())).toBeGreaterThan(0);
    expect(backupsIn(app.home)).toHaveLength(1);
  }).toPass({ timeout: 120_000 });
}

async function expectInstalls(app: Application, source: string) {
  const folder = app.makeFolder('a project');
  app.writeFile('a project/package.json', '{}');
  npm(folder, 'install', source);
  const ferrydeck = join(folder, 'node_modules', '.bin', 'ferrydeck');
  const mission = app.writeFile('mission.json', JSON.stringify(spiralMission(12)));
  const plan = JSON.parse(execFileSync(ferrydeck, ['plan', mission, '--json', '--seconds', '1'], { encoding: 'utf8' }));
  expect(new Set(plan.routes.flatMap((route) => route.stops.map((stop) => stop.site))).size).toBe(12);

  const running = spawn(ferrydeck, { cwd: app.folder, env: app.environment(), stdio: 'ignore' });
  const ended = once(running, 'exit');
  try {
    await expectFirstStart(app);
  } finally {
    running.kill();
    await ended;
  }
}

test('installed from a tarball, it plans and opens the console', async ({ idleApp: app }) => {
  npm(PACKAGE_ROOT, 'pack', '--pack-destination', app.folder);
  const tarball = readdirSync(app.folder).find((name) => name.endsWith('.tgz'))!;
  await expectInstalls(app, join(app.folder, tarball));
});

test('installed from a git URL, it plans and opens the console', async ({ idleApp: app }) => {
  await expectInstalls(app, `git+${pathToFileURL(PACKAGE_ROOT)}`);
});

test('on a fresh clone with no display, npm start sets itself up and plans the sample', async ({ idleApp: app }) => {
  const clone = join(app.folder, 'a clone');
  execFileSync('git', ['clone', '--quiet', PACKAGE_ROOT, clone]);
  const { DISPLAY, WAYLAND_DISPLAY, ...env } = app.environment();
  const [first, second] = [1, 2].map(() => spawnSync('npm', ['start'], { cwd: clone, env, encoding: 'utf8' }));
  expect(first.stderr).toMatch(/Installing dependencies.*Building Ferrydeck.*There is no display/s);
  expect(first.stdout).toMatch(/largest buffer/i);
  expect(second.stderr).not.toMatch(/Installing|Building/);
  expect([first.status, second.status]).toEqual([0, 0]);

  // An installation made on too old a Node lacks the bundler's native part.
  for (const folder of ['@rolldown', 'vite/node_modules/@rolldown']) {
    const scope = join(clone, 'node_modules', folder);
    const bindings = existsSync(scope) ? readdirSync(scope).filter((name) => name.startsWith('binding-')) : [];
    for (const name of bindings) rmSync(join(scope, name), { recursive: true });
  }
  const repair = spawnSync('npm', ['run', 'build'], { cwd: clone, env, encoding: 'utf8' });
  expect([repair.status, repair.stderr]).toEqual([0, expect.stringContaining('Installing dependencies')]);
  expect(execFileSync('git', ['status', '--porcelain'], { cwd: clone, encoding: 'utf8' })).toBe('');
});

test('the desktop package has its icon and hardened fuses, starts and plans', async ({ idleApp: app }) => {
  const output = app.makeFolder('dist');
  execFileSync('npm', ['run', 'dist', '--', `-c.directories.output=${output}`], { cwd: PACKAGE_ROOT });
  const executable = join(output, 'linux-unpacked', 'ferrydeck');
  const wire = await getCurrentFuseWire(executable);
  const isOn = (name: string) => wire[FuseV1Options[name]] === '1'.charCodeAt(0);
  expect([...FUSES_OFF, ...FUSES_ON].filter(isOn)).toEqual(FUSES_ON);
  const archive = readFileSync(join(output, 'linux-unpacked', 'resources', 'app.asar'));
  expect(archive.includes(readFileSync(join(PACKAGE_ROOT, 'resources', 'icon.png'))), 'the icon').toBe(true);

  // With Node's inspector fused off, Playwright can reach only the page.
  const running = spawn(executable, [...TEST_FLAGS, '--remote-debugging-port=0'], { env: app.environment() });
  const ended = once(running, 'exit');
  let said = '';
  running.stderr.on('data', (chunk) => (said += chunk));
  try {
    await expectFirstStart(app);
    const browser = await chromium.connectOverCDP(/ws:\/\/\S+/.exec(said)![0]);
    app.page = browser.contexts()[0].pages()[0];
    await app.ready();
    expect((await app.call('runPlanner', spiralMission(12), { planner: 'best', seconds: 1 })).kind).toBe('planned');
    await browser.close();
  } finally {
    running.kill();
    await ended;
  }
});
