import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../src-main/setup/paths';
import { ONLINE_LAYER } from '../src-shared/bridge/tiles';
import type { Application } from './support/application';
import { spiralMission } from './support/missions';
import { test as base, expect } from './support/test';

/** A server on loopback that counts who connects. */
const test = base.extend<{ server: { url: string; connections: number } }>({
  server: async ({ idleApp: _ }, use) => {
    const listener = createServer((_request, response) => response.end('hello'));
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const server = { url: `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`, connections: 0 };
    listener.on('request', () => server.connections++).on('upgrade', () => server.connections++);
    await use(server);
    listener.close().closeAllConnections();
  },
});

test('the window has no Node, no eval and no permissions', async ({ app, page }) => {
  const found = await page.evaluate(() => ['require', 'process', 'Buffer', 'module'].filter((name) => name in window));
  expect(found).toEqual([]);
  const preferences = await app.inMain(({ webContents }) => webContents.getAllWebContents()[0].getLastWebPreferences());
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
  });
  const ran = await page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    setTimeout('window.ran = true');
    // Timers of one length fire in order.
    await new Promise((resolve) => setTimeout(resolve));
    return 'ran' in window;
  });
  expect(ran).toBe(false);
  expect(await page.evaluate(async () => (await navigator.permissions.query({ name: 'geolocation' })).state)).toBe(
    'denied',
  );
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the window cannot leave, open another, or reach the network', async ({ app, page, server }) => {
  await app.ready();
  const leaving = await app.electron.evaluateHandle(({ webContents }) => {
    const prevented: boolean[] = [];
    webContents.getAllWebContents()[0].on('will-frame-navigate', (event) => prevented.push(event.defaultPrevented));
    return prevented;
  });
  const opened = await page.evaluate(async (url) => {
    await fetch(url).catch(() => undefined);
    await new Promise((resolve) => Object.assign(new Image(), { onerror: resolve, onload: resolve, src: url }));
    const other = window.open(url);
    location.href = url;
    return other !== null;
  }, server.url);
  expect(opened).toBe(false);
  await expect.poll(() => leaving.jsonValue()).toEqual([true]);

  // The session refuses as well, should a page ever be without its policy.
  const outcomes = await app.inMain(
    async ({ BrowserWindow }, urls) => {
      const bare = new BrowserWindow({ show: false });
      const results: string[] = [];
      for (const url of urls)
        results.push(
          await bare.loadURL(url).then(
            () => 'loaded',
            (error) => error.code,
          ),
        );
      bare.destroy();
      return results;
    },
    [server.url, pathToFileURL(app.writeFile('private.txt', 'private')).href],
  );
  expect(outcomes).toEqual(['ERR_BLOCKED_BY_CLIENT', 'ERR_BLOCKED_BY_CLIENT']);
  const addresses = await app.inMain(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => contents.getURL()),
  );
  expect(addresses).toContain('ferrydeck://app/');
  expect(server.connections).toBe(0);
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

/** Runs the application from start to end, and gives every address and host that Chromium was asked for. */
async function requestsDuring(app: Application, work: () => Promise<unknown>): Promise<string[]> {
  const netLog = join(app.folder, 'net.json');
  await app.launch(`--log-net-log=${netLog}`);
  await work();
  await app.quit();
  const { events } = JSON.parse(readFileSync(netLog, 'utf8'));
  return events.flatMap((event) => event.params?.url ?? event.params?.host ?? []);
}

test('a first start asks the network for nothing', async ({ idleApp: app }) => {
  expect(await requestsDuring(app, () => app.seed(spiralMission(20)))).toEqual([]);
  expect(readFileSync(join(app.home, 'ferrydeck.log'), 'utf8')).not.toContain('Blocked a request');
});

test('with an online map, only its server is asked for anything', async ({ idleApp: app, server }) => {
  const requests = await requestsDuring(app, async () => {
    await app.ready();
    await app.call('setOnlineMap', { shown: true, address: `${server.url}{z}/{x}/{y}`, attribution: '' });
    await app.call('readTile', ONLINE_LAYER, { z: 0, x: 0, y: 0 });
  });
  expect(requests).toContain(`${server.url}0/0/0`);
  expect(requests.filter((request) => !request.includes('127.0.0.1'))).toEqual([]);
});

test('the scheme serves nothing outside its own files', async ({ app, page }) => {
  const paths = ['/index.html', '/../main/index.js', '/..%2fmain%2findex.js', '/%2e%2e/%2e%2e/package.json'];
  const statuses = await page.evaluate(
    (list) => Promise.all(list.map(async (path) => (await fetch(path)).status)),
    paths,
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
  expect(app.errors.splice(0).filter((error) => !error.includes('404'))).toEqual([]);
});

test('main refuses malformed calls, and stores nothing of them', async ({ app, page }) => {
  const mission = spiralMission(3);
  const id = await app.seed(mission);
  const before = await app.call('listMissions');
  await expect(app.call('deleteMission', `${id}` as never)).rejects.toThrow('not valid');
  await expect(app.call('createMission', { ...mission, sites: [mission.sites[0], mission.sites[0]] })).rejects.toThrow(
    'Site 1',
  );
  const offTheEarth = { id: 'Site 2', site: { ...mission.sites[1], lat: 91 } };
  await expect(app.call('editMission', id, { remove: ['Site 1'], replace: [offTheEarth] })).rejects.toThrow('lat');
  const answers = await page.evaluate(() => {
    const { on, ...calls } = Reflect.get(window, 'ferrydeck');
    return Promise.all(Object.keys(calls).map(async (name) => [name, await calls[name]([], {}, null)]));
  });
  expect(answers.map(([name]) => name)).toContain('deleteMission');
  expect(answers.filter(([name, { message }]) => !message?.startsWith(`The call ${name} `))).toEqual([]);
  expect(await app.call('listMissions')).toEqual(before);
  expect((await app.call('openMission', id)).mission).toEqual(mission);
});

test('no call reads or writes a path that the operator did not choose', async ({ app, page }) => {
  await app.ready();
  await app.choosePaths();
  const folder = app.makeFolder('private');
  const file = app.writeFile('private/sites.csv', 'id,lat,lon\nconfidential,1,2\n');
  const answers = await page.evaluate(
    async (paths) => {
      const { on, writePreference, ...calls } = Reflect.get(window, 'ferrydeck');
      const found = [];
      for (const call of Object.values<(...args: unknown[]) => unknown>(calls)) {
        for (const path of paths) found.push(await call(path), await call({ path }), await call(1, path));
      }
      return JSON.stringify(found, (_key, value) =>
        value instanceof Uint8Array ? new TextDecoder().decode(value) : value,
      );
    },
    [file, folder],
  );
  expect(answers).toContain('not valid');
  expect(answers).not.toContain('confidential');
  expect(readdirSync(folder)).toEqual(['sites.csv']);
  expect(readFileSync(file, 'utf8')).toContain('confidential');
});

test('main answers no page but the console', async ({ app }) => {
  const answer = await app.inMain(
    async ({ BrowserWindow }, preload) => {
      const webPreferences = { preload, additionalArguments: ['--ferrydeck-calls=listMissions'] };
      const other = new BrowserWindow({ show: false, webPreferences });
      await other.loadURL('data:text/html,other');
      return other.webContents.executeJavaScript('ferrydeck.listMissions()');
    },
    join(PACKAGE_ROOT, 'out', 'preload', 'index.cjs'),
  );
  expect(answer).toEqual({ ok: false, message: 'Only the console may make this call.' });
});
