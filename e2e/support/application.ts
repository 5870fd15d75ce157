import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { PACKAGE_ROOT } from '../../src-main/setup/paths';
import { chooseRuntime } from '../../src-main/setup/runtime';
import { sandboxFlags } from '../../src-main/setup/sandbox';
import type { Command } from '../../src-shared/bridge/app';
import type { Answer, Calls } from '../../src-shared/bridge/bridge';
import { unpack } from '../../src-shared/bridge/wire';
import type { Mission } from '../../src-shared/mission/schema';
import type { Plan } from '../../src-shared/plan/schema';

export const TEST_FLAGS = [
  ...sandboxFlags(),
  '--disable-gpu',
  '--disable-background-networking',
  // Whatever goes wrong, a test reaches loopback only.
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const MOST_ATTEMPTS = 200;

/** The real application, with a data folder of its own. `page` and `electron` change with every launch. */
export class Application {
  /** For a test's own files. */
  readonly folder = mkdtempSync(join(tmpdir(), 'ferrydeck-'));
  home = join(this.folder, 'home');
  /** Console errors and uncaught exceptions of every window so far. */
  readonly errors: string[] = [];
  electron!: ElectronApplication;
  page!: Page;
  /** The launches that have not ended. The news that one has may come after the next has begun. */
  private readonly running = new Set<ElectronApplication>();

  /** Starts the application, and waits for no window. */
  async start(...files: string[]): Promise<void> {
    const electron = await _electron.launch({
      executablePath: (await chooseRuntime()).executable,
      args: [...TEST_FLAGS, PACKAGE_ROOT, ...files],
      env: this.environment(),
      timeout: 60_000,
    });
    this.running.add((this.electron = electron));
    electron.on('close', () => this.running.delete(electron));
    const context = this.electron.context();
    context.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    context.on('weberror', (error) => this.errors.push(error.error().stack ?? error.error().message));
    context.setDefaultTimeout(30_000);
    // Tests go alike whether or not the machine can show notifications, and leave none on its screen.
    await this.inMain(({ Notification }) => {
      Notification.isSupported = () => true;
      Notification.prototype.show = () => undefined;
    });
  }

  async launch(...files: string[]): Promise<Page> {
    await this.start(...files);
    this.page = await this.electron.firstWindow();
    await this.page.waitForURL(/^(ferrydeck|data):/);
    // A message from before the listeners were added reaches them no other way.
    const early = await this.page.consoleMessages();
    this.errors.push(...early.filter((message) => message.type() === 'error').map((message) => message.text()));
    this.errors.push(...(await this.page.pageErrors()).map((error) => error.message));
    return this.page;
  }

  /**
   * Runs a function in the main process, exactly once. A call that interrupts a busy process can lose its answer to the
   * garbage collector, so the answer is kept there and asked for again.
   */
  async inMain<Result, Argument = undefined>(
    work: (electron: typeof import('electron'), argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    const order = { key: `answer ${randomUUID()}`, source: String(work), argument };
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.electron.evaluate((electron, { key, source, argument }) => {
          if (!(key in globalThis)) Reflect.set(globalThis, key, (0, eval)(`(${source})`)(electron, argument));
          return Reflect.get(globalThis, key);
        }, order);
      } catch (error) {
        if (attempt === MOST_ATTEMPTS || !String(error).includes('garbage collected')) throw error;
      }
    }
  }

  environment(): Record<string, string> {
    const { ELECTRON_RUN_AS_NODE, ...inherited } = process.env;
    return { ...inherited, FERRYDECK_HOME: this.home, XDG_CONFIG_HOME: join(this.folder, 'config') };
  }

  async quit(): Promise<void> {
    if (this.running.has(this.electron)) await this.electron.close();
  }

  /** Ends the application as a power cut would, with no chance to tidy up. */
  async kill(): Promise<void> {
    const ended = once(this.electron.process(), 'exit');
    // On Windows, the process that Playwright started is only a shell around the application.
    process.kill(await this.inMain(() => process.pid), 'SIGKILL');
    await ended;
    this.running.delete(this.electron);
  }

  async restart(...files: string[]): Promise<Page> {
    await this.quit();
    return this.launch(...files);
  }

  async dispose(): Promise<void> {
    // Destroying the windows skips the question about unsaved edits.
    if (this.running.has(this.electron)) {
      await this.inMain(
        ({ app, BrowserWindow }) =>
          void app.once('before-quit', () => BrowserWindow.getAllWindows().forEach((window) => window.destroy())),
      ).catch(() => undefined);
    }
    await this.quit();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Makes a bridge call from the window, and throws its message if it is refused. */
  async call<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>): Promise<ReturnType<Calls[Name]>> {
    // As JSON text, since Playwright is slow to pass large objects.
    const json = await this.page.evaluate(
      async ([method, text]) => JSON.stringify(await Reflect.get(window, 'ferrydeck')[method](...JSON.parse(text))),
      [name, JSON.stringify(args)],
    );
    const answer: Answer<ReturnType<Calls[Name]>> = JSON.parse(json);
    if (!answer.ok) throw new Error(answer.message);
    return unpack(answer.value);
  }

  /** Stores a mission, with a plan if one is given, and reloads the console with it open. Gives its id. */
  async seed(mission: Mission, plan?: Plan): Promise<number> {
    await this.ready();
    const { id } = await this.call('createMission', mission);
    if (plan) await this.call('savePlan', id, mission, plan);
    await this.call('writePreference', 'openMission', id);
    await this.page.reload();
    await this.ready();
    return id;
  }

  /** Waits until the console shows a mission. */
  async ready(): Promise<void> {
    await this.page.locator('header').first().waitFor();
  }

  async menu(command: Command): Promise<void> {
    await this.ready();
    await this.inMain(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), command);
  }

  /** Presses a button in a question's window, which closes under the click. */
  async answer(question: Page, choice: string): Promise<void> {
    const button = question.getByRole('button', { name: choice });
    await button.waitFor();
    await Promise.all([question.waitForEvent('close'), button.click({ noWaitAfter: true }).catch(() => undefined)]);
  }

  /** From now on, native open and save dialogs answer with these paths. With none, they are cancelled. */
  async choosePaths(...paths: string[]): Promise<void> {
    await this.inMain(({ dialog }, filePaths) => {
      const canceled = filePaths.length === 0;
      dialog.showOpenDialog = async () => ({ canceled, filePaths });
      dialog.showSaveDialog = async () => ({ canceled, filePath: filePaths[0] ?? '' });
    }, paths);
  }

  writeFile(name: string, content: string | Uint8Array): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  makeFolder(name: string): string {
    const path = join(this.folder, name);
    mkdirSync(path, { recursive: true });
    return path;
  }

  /** Sets the system's colour scheme, as the window sees it. */
  async setTheme(colorScheme: 'light' | 'dark'): Promise<void> {
    await this.page.emulateMedia({ colorScheme });
  }

  /** Sizes the real window so that the page has this much room. */
  async setSize(width: number, height: number): Promise<void> {
    const window = await this.electron.browserWindow(this.page);
    await window.evaluate((self, size) => self.setContentSize(...size), [width, height] as const);
    await this.page.waitForFunction(
      ([w, h, slack]) => Math.abs(innerWidth - w) <= slack && Math.abs(innerHeight - h) <= slack,
      [width, height, await this.sizeSlack()],
    );
  }

  /** How far a window may be from the size asked for. Fractional scaling rounds each edge to a pixel of the screen. */
  async sizeSlack(): Promise<number> {
    const scale = await this.page.evaluate(() => devicePixelRatio);
    return Number.isInteger(scale) ? 0 : 3;
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path, animations: 'disabled' });
  }
}
