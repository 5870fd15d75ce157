/** Times an operation in the real window. The page drives and times itself, so no wait for Playwright is counted. */
import type { Application } from '../../../e2e/support/application';
import { chooseFromMissionMenu } from '../../../e2e/support/console';

export type Timing = Record<'ms' | 'longest task ms' | 'window CPU ms' | 'main CPU ms', number>;

interface Timed {
  ms: number;
  longest: number;
}

/** Runs in the page before its own scripts. It goes to the Operate view as soon as it can. */
function probe(): void {
  let longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });
  const until = (isDone: () => unknown): Promise<void> =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => isDone() && resolve(observer.disconnect()));
      observer.observe(document, { childList: true, subtree: true });
    });
  const painted = async (began: number): Promise<Timed> => {
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    const ms = performance.now() - began;
    // A long task is reported a little after its end.
    await new Promise((resolve) => setTimeout(resolve, 50));
    return { ms, longest };
  };
  const link = (): HTMLElement | undefined => [...document.links].find(({ text }) => text.trim() === 'Operate');
  const isOnShow = (): unknown =>
    document.querySelector('[aria-label="Since the start"], [aria-label="In all"]') &&
    document.querySelector('.plot canvas');
  const open = async (): Promise<Timed> => {
    await until(link);
    link()?.click();
    await until(isOnShow);
    return painted(0);
  };
  const logCall = async (): Promise<Timed> => {
    const [began, button] = [performance.now(), document.querySelector('[aria-label^="Log call:"]') as HTMLElement];
    longest = 0;
    button.click();
    await until(() => !button.isConnected);
    return painted(began);
  };
  const choose = async (): Promise<Timed> => {
    const began = performance.now();
    longest = 0;
    (document.querySelector('[data-chosen]') as HTMLElement).click();
    await until(isOnShow);
    return painted(began);
  };
  Object.assign(window, { opened: open(), logCall, choose });
}

async function withCpu(app: Application, work: () => Promise<Timed>): Promise<Timing> {
  const metrics = (): Promise<Electron.ProcessMetric[]> =>
    app.electron.evaluate((electron) => electron.app.getAppMetrics());
  const [before, { ms, longest }, after] = [await metrics(), await work(), await metrics()];
  const cpu = (wanted: string): number => {
    const last = after.findLast(({ type }) => type === wanted);
    const first = before.find(({ pid }) => pid === last?.pid);
    return Math.round(1000 * ((last?.cpu.cumulativeCPUUsage ?? NaN) - (first?.cpu.cumulativeCPUUsage ?? 0)));
  };
  return { ms: Math.round(ms), 'longest task ms': longest, 'window CPU ms': cpu('Tab'), 'main CPU ms': cpu('Browser') };
}

function median(timings: Timing[]): Timing {
  return timings.toSorted((a, b) => a.ms - b.ms)[timings.length >> 1];
}

/** The middle one of so many runs: from a page load to the alerts, map and chart, and from Log call to the new forecast. */
export async function timeOperation(app: Application, runs: number): Promise<{ open: Timing; logCall: Timing }> {
  const { page } = app;
  await page.addInitScript(probe);
  const [opens, calls]: Timing[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    const opened = (): Promise<Timed> => page.evaluate(() => Reflect.get(window, 'opened'));
    opens.push(await withCpu(app, () => page.reload({ waitUntil: 'commit' }).then(opened)));
    calls.push(await withCpu(app, () => page.evaluate(() => Reflect.get(window, 'logCall')())));
  }
  return { open: median(opens), logCall: median(calls) };
}

/** After `timeOperation`: from choosing a mission in a running console to its ended operation, which is read afresh. */
export async function timeChoosing(app: Application, mission: string, other: string, runs: number): Promise<Timing> {
  const { page } = app;
  const timings: Timing[] = [];
  for (let run = 0; run < runs; run++) {
    await chooseFromMissionMenu(page, other);
    await page.getByText('No operation yet').waitFor();
    await page.getByRole('button', { name: /^Mission: / }).click();
    await page.getByRole('menuitem', { name: mission }).evaluate((item) => item.toggleAttribute('data-chosen'));
    await page.waitForTimeout(1000);
    timings.push(await withCpu(app, () => page.evaluate(() => Reflect.get(window, 'choose')())));
  }
  return median(timings);
}
