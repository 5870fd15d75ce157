import type { Locator, Page } from '@playwright/test';
import { geodesicMetres, type LatLon } from '../../src-shared/geo/distance';
import type { Mission } from '../../src-shared/mission/schema';
import type { Plan } from '../../src-shared/plan/schema';
import type { Application } from './application';
import { expect } from './test';

type Point = [x: number, y: number];

export const mapOf = (page: Page): Locator => page.getByRole('application', { name: 'Map' });
export const positionReadout = (page: Page): Locator => page.locator('[data-readout=position]');

/** One ferry that calls at each site in turn, with no dwell. */
export function roundPlan({ sites, fleet }: Mission): Plan {
  let period = 0;
  const stops = sites.map((site, index) => {
    const arrive = period;
    period += geodesicMetres(site, sites[(index + 1) % sites.length]) / fleet.speed;
    return { site: site.id, arrive, dwell: 0 };
  });
  const objective = period * Math.max(...sites.map(({ rate }) => rate));
  return {
    format: 'ferrydeck-plan',
    version: 1,
    planner: 'tour',
    routes: [{ period, offsets: [0], stops }],
    objective,
    lowerBound: 0,
  };
}

export async function mapIsDrawn(page: Page): Promise<void> {
  await expect(page.locator('canvas[data-layer=sites][data-state=drawn]')).toHaveCount(1, { timeout: 60_000 });
  await expect(page.locator('canvas[data-layer]:not([data-state=drawn])')).toHaveCount(0, { timeout: 60_000 });
}

/** Opens a mission in the light theme, with positions in decimal degrees. Gives its id. */
export async function openOnMap(app: Application, mission: Mission, plan?: Plan): Promise<number> {
  await app.ready();
  await app.call('writePreference', 'coordinateStyle', 'decimal');
  await app.call('writePreference', 'theme', 'light');
  await app.call('writePreference', 'mapGrid', false);
  await app.call('writePreference', 'planningSeconds', 1);
  const id = await app.seed(mission, plan);
  await mapIsDrawn(app.page);
  return id;
}

/** Finds places on the screen as an operator could: by the position that the map reads out under the pointer. */
export async function surveyMap(page: Page): Promise<(place: LatLon) => Point> {
  const { x, y } = (await mapOf(page).boundingBox())!;
  const read = async (point: Point): Promise<number[]> => {
    const before = await positionReadout(page).innerText();
    await page.mouse.move(...point);
    await expect(positionReadout(page)).not.toHaveText(before);
    return (await positionReadout(page).innerText()).split(',').map(Number);
  };
  const [lat, lon] = await read([x + 20, y + 60]);
  const [, east] = await read([x + 120, y + 60]);
  const eastOf = (other: number): number => (((other - lon) % 360) + 360) % 360;
  const pixelsPerDegree = 100 / eastOf(east);
  const northing = (degrees: number): number => (Math.asinh(Math.tan((degrees * Math.PI) / 180)) * 180) / Math.PI;
  return (place) => [
    x + 20 + eastOf(place.lon) * pixelsPerDegree,
    y + 60 + (northing(lat) - northing(place.lat)) * pixelsPerDegree,
  ];
}

export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

/** The colours on the screen in a small square around a point, as #rrggbb. */
export async function coloursAt(page: Page, [x, y]: Point, reach = 0): Promise<string[]> {
  const clip = { x: Math.round(x) - reach, y: Math.round(y) - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
  return page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const hex = Array.from(context.getImageData(0, 0, image.width, image.height).data, (byte) =>
        byte.toString(16).padStart(2, '0'),
      );
      return [
        ...new Set(
          hex
            .join('')
            .match(/.{8}/g)!
            .map((pixel) => `#${pixel.slice(0, 6)}`),
        ),
      ];
    },
    [...(await page.screenshot({ clip }))],
  );
}
