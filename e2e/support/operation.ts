import type { Locator, Page } from '@playwright/test';
import type { Application } from './application';
import { button, region } from './console';
import { twoShuttles } from './missions';

export async function seedShuttles(app: Application, { mission, plan } = twoShuttles()): Promise<number> {
  return app.seed(mission, plan);
}

export const side = (page: Page): Locator => region(page, 'Operation');
export const tab = (page: Page, name: string): Promise<void> => side(page).getByRole('tab', { name }).click();
export const view = (page: Page, name: 'Plan' | 'Operate'): Promise<void> =>
  page.getByRole('link', { name, exact: true }).click();

/** The value beside a label in a list of facts. */
export function fact(within: Page | Locator, label: string): Locator {
  return within.locator('dt').getByText(label, { exact: true }).locator('+ dd');
}

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** Fills in the open dialog's fields by their labels, and submits it. */
export async function submit(page: Page, action: string, fields: Record<string, string> = {}): Promise<void> {
  const dialog = page.getByRole('dialog');
  for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(text);
  await button(dialog, action).click();
}

/** From now on, desktop notifications are kept and not shown. Gives a function that reads their titles. */
export async function catchNotifications({ electron }: Application): Promise<() => Promise<string[]>> {
  const titles = await electron.evaluateHandle(({ Notification }) => {
    const shown: string[] = [];
    Notification.prototype.show = function () {
      shown.push(this.title);
    };
    return shown;
  });
  return () => titles.jsonValue();
}
