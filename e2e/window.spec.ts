import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spiralMission } from './support/missions';
import { withDatabase } from './support/store';
import { expect, test } from './support/test';

test('the window comes back at its size, and on a screen that exists', async ({ app }) => {
  const bounds = () => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await app.setSize(1111, 666);
  const before = await bounds();
  await app.restart();
  const after = await bounds();
  const slack = await app.sizeSlack();
  for (const part of ['x', 'y', 'width', 'height']) {
    expect(Math.abs(after[part] - before[part]), part).toBeLessThanOrEqual(slack);
  }

  await app.quit();
  withDatabase(app.home, (db) =>
    db.exec("UPDATE preferences SET value = json_set(value, '$.x', 90000) WHERE name = 'windowPlacement'"),
  );
  await app.launch();
  const { x, width } = await bounds();
  const screens = await app.inMain(({ screen }) => screen.getAllDisplays().map((display) => display.bounds));
  expect(x + width).toBeLessThanOrEqual(Math.max(...screens.map((screen) => screen.x + screen.width)) + slack);
});

test('a window whose process dies comes back with the work, and the log says so', async ({ app }) => {
  await app.seed(spiralMission(5, { name: 'Survivor' }));
  // Playwright gives up on a page that has crashed, so this looks through the main process.
  const windowProcess = () => app.inMain(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId());
  const first = await windowProcess();
  process.kill(first, 'SIGKILL');
  await expect.poll(async () => [0, first].includes(await windowProcess())).toBe(false);
  const text = () =>
    app.inMain(({ webContents }) => webContents.getAllWebContents()[0].executeJavaScript('document.body.innerText'));
  await expect.poll(text).toContain('Survivor');

  const log = readFileSync(join(app.home, 'ferrydeck.log'), 'utf8');
  expect(log).toMatch(/Ferrydeck \d\S* on Electron \d/);
  expect(log).toContain("The window's process ended: { reason: 'killed'");
});
