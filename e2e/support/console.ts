import type { Locator, Page } from '@playwright/test';
import type { Mission } from '../../src-shared/mission/schema';
import type { Application } from './application';
import { expect } from './test';

export const region = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, name: string): Locator => within.getByLabel(name, { exact: true });

export function siteRow(page: Page, id: string): Locator {
  return page.getByRole('grid', { name: 'Sites', exact: true }).getByRole('row').filter({ hasText: id });
}

export async function enter(within: Page | Locator, name: string, text: string): Promise<void> {
  await field(within, name).fill(text);
  await field(within, name).press('Enter');
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tablist', { name: 'Parts of the mission' }).getByRole('tab', { name }).click();
}

export async function chooseFromMissionMenu(page: Page, item: string): Promise<void> {
  await page.getByRole('button', { name: /^Mission: / }).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export async function planningEnds(page: Page): Promise<void> {
  await expect(region(page, 'Results').getByRole('button', { name: /^Plan( again)?$/ })).toBeVisible({
    timeout: 60_000,
  });
}

/** Opens a mission in place of the sample, with one second allowed for each plan. Gives its id. */
export async function openForPlanning(app: Application, mission: Mission): Promise<number> {
  await app.ready();
  await app.call('writePreference', 'planningSeconds', 1);
  return app.seed(mission);
}

export async function planWith(page: Page, planner: string): Promise<void> {
  await field(page, 'Planner').selectOption(planner);
  await page.getByRole('button', { name: /^Plan( again)?$/ }).click();
  await planningEnds(page);
}

/** The mission as the store has it, once the console says that it is saved. */
export async function savedMission(app: Application, missionId: number): Promise<Mission> {
  await expect(app.page.getByRole('status', { name: 'Saving' })).toHaveText('Saved');
  return (await app.call('openMission', missionId)).mission;
}
