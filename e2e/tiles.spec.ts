import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { northernHalf, pmtilesOf, pngOf, serveTiles, writeMbtiles, type Tile } from '../src-main/tiles/test-tiles';
import { coloursFor } from '../src-renderer/ui/tokens';
import type { Application } from './support/application';
import { button, enter, field } from './support/console';
import { coloursAt, openOnMap, surveyMap } from './support/map';
import { squareMission } from './support/missions';
import { expect, expectAccessible, test } from './support/test';

const { mapLand, mapSea } = coloursFor(false);
const atlantic = squareMission({
  distances: undefined,
  sites: [
    { id: 'North', lat: 20, lon: -40, rate: 1 },
    { id: 'South', lat: -20, lon: -20, rate: 1 },
  ],
});
const [NORTH, SOUTH] = [
  { lat: 8, lon: -35 },
  { lat: -8, lon: -25 },
];
const [RED, BLUE] = [pngOf(255, 0, 0), pngOf(0, 0, 255)];
const RED_OVER_BLUE: Tile[] = [
  [1, 0, 0, RED],
  [1, 0, 1, BLUE],
];

/** What the map shows north and south of the equator. */
async function hemispheres(page: Page): Promise<string[]> {
  const at = await surveyMap(page);
  const colours = [...(await coloursAt(page, at(NORTH))), ...(await coloursAt(page, at(SOUTH)))];
  return colours.map((colour) =>
    /^#f.[0-3].[0-3].$/.test(colour) ? 'red' : /^#[0-3].[0-3].f.$/.test(colour) ? 'blue' : colour,
  );
}

const expectMap = (page: Page, ...colours: string[]) =>
  expect.poll(() => hemispheres(page), { timeout: 60_000 }).toEqual(colours);

async function openFile(app: Application, path: string): Promise<void> {
  await app.choosePaths(path);
  await button(app.page, 'Map layers').click();
  await button(app.page, 'Open a map file…').click();
}

test('tile files show the right way up, are remembered, and give way to the built-in map', async ({ app, page }) => {
  await openOnMap(app, atlantic);
  await openFile(app, app.writeFile('cut.pmtiles', pmtilesOf(RED_OVER_BLUE).subarray(0, -20)));
  await expect(page.getByRole('alert')).toContainText('cut.pmtiles cannot be shown: it is cut short');
  await button(page, 'Done').click();
  await expectMap(page, mapSea, mapSea);

  const vector: Tile[] = [[0, 0, 0, northernHalf('earth')]];
  const files = [
    ['raster.pmtiles', app.writeFile('raster.pmtiles', pmtilesOf(RED_OVER_BLUE)), 'red', 'blue'],
    ['vector.pmtiles', app.writeFile('vector.pmtiles', pmtilesOf(vector, { vector: true })), mapLand, mapSea],
    [
      'vector.mbtiles',
      writeMbtiles(join(app.folder, 'vector.mbtiles'), [[0, 0, 0, northernHalf('water')]]),
      mapSea,
      mapLand,
    ],
    [
      'raster.mbtiles',
      writeMbtiles(join(app.folder, 'raster.mbtiles'), RED_OVER_BLUE, { attribution: '<i>Chart office</i>' }),
      'red',
      'blue',
    ],
  ];
  for (const [name, path, ...colours] of files) {
    await openFile(app, path);
    await expect(page.getByRole('checkbox', { name })).toBeChecked();
    await button(page, 'Done').click();
    await expectMap(page, ...colours);
  }
  await expect(page.getByText('Chart office · © OpenStreetMap')).toBeVisible();

  await app.quit();
  rmSync(files[3][1]);
  const again = await app.launch();
  await expect(again.getByText('raster.mbtiles cannot be shown: it is no longer there.')).toBeVisible();
  await expectMap(again, mapSea, mapLand);
  await button(again, 'Map layers').click();
  await expectAccessible(again);
  await again.getByRole('checkbox', { name: 'vector.mbtiles' }).uncheck();
  await button(again, 'Remove vector.pmtiles').click();
  await button(again, 'Done').click();
  await expectMap(again, 'red', 'blue');
});

test('a file for another place says so, and leads there', async ({ app, page }) => {
  await openOnMap(app, atlantic);
  await openFile(app, writeMbtiles(join(app.folder, 'harbour.mbtiles'), [[12, 2331, 1587, RED]]));
  await button(page, 'Done').click();
  await expect(page.getByText('harbour.mbtiles has nothing for this place and zoom.')).toBeVisible();
  await button(page, 'Go to it').click();
  await expect(page.locator('[data-tile]').first()).toBeVisible();
  await expect(page.getByText('has nothing for this place')).toBeHidden();
});

test('the online map is off until asked for, and what was viewed shows offline', async ({ app, page }) => {
  const server = await serveTiles(({ url = '' }, response) => {
    const [z, , y] = url.match(/\d+/g)!.map(Number);
    response.end(y < 2 ** z / 2 ? RED : BLUE);
  });
  try {
    await openOnMap(app, atlantic);
    await expect(button(page, 'Online map')).toHaveAttribute('aria-pressed', 'false');
    await button(page, 'Map layers').click();
    await enter(page, 'Tile address', 'http://127.0.0.1/tiles.png');
    await expect(page.getByRole('alert')).toContainText('needs {z}, {x} and {y}');
    await enter(page, 'Tile address', server.address);
    // Only once the address is this server's may the map be turned on.
    await expect.poll(async () => (await app.call('listMapLayers')).online.address).toBe(server.address);
    await expect(field(page, 'Credit')).toHaveValue(/^127\.0\.0\.1:/);
    await button(page, 'Done').click();
    expect(server.requests).toHaveLength(0);

    await button(page, 'Online map').click();
    await expectMap(page, 'red', 'blue');
    expect(server.requests[0].headers['user-agent']).toMatch(/^Ferrydeck\//);
    expect(server.requests).toHaveLength(await page.locator('.leaflet-tile').count());
  } finally {
    server.stop();
  }

  const offline = await app.restart();
  await expectMap(offline, 'red', 'blue');
  await button(offline, 'Zoom in').click();
  await expect(offline.getByText(/127\.0\.0\.1:\d+ cannot be reached/)).toBeVisible();
  await button(offline, 'Map layers').click();
  await button(offline, 'Clear kept tiles').click();
  await expect(offline.getByText('0 B of 250 MB')).toBeVisible();
});
