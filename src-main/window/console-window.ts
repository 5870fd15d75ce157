import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme } from 'electron';
import { CALLS_FLAG } from '../channels';
import type { Context } from '../context';
import { logFile } from '../log';
import { PACKAGE_ROOT } from '../setup/paths';
import { CONSOLE_URL } from './address';
import { rememberedPlacement, rememberPlacement } from './placement';
import { ask } from './question';
import { CONFINED } from './security';

const CRASH_LOOP = { crashes: 3, withinMs: 60_000 };

export function openConsoleWindow(context: Context, calls: string[]): BrowserWindow {
  const { db, log, planner } = context;
  const { bounds, maximized } = rememberedPlacement(db);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 1024,
    minHeight: 600,
    title: 'Ferrydeck',
    icon: join(PACKAGE_ROOT, 'resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#182029' : '#ffffff',
    webPreferences: {
      ...CONFINED,
      preload: join(PACKAGE_ROOT, 'out', 'preload', 'index.cjs'),
      additionalArguments: [CALLS_FLAG + calls.join(',')],
      // Alerts must keep time while the window is hidden.
      backgroundThrottling: false,
    },
  });
  if (maximized) window.maximize();
  rememberPlacement(window, db, log);
  reloadAfterCrash(window, context);
  guardUnsavedEdits(window, context);

  const contents = window.webContents;
  // A new page knows nothing of the old one's jobs or edits.
  contents.on('did-navigate', () => {
    planner.stop();
    context.editFault = undefined;
    context.hasDrafts = undefined;
  });
  contents.on('unresponsive', () => log('The window is not responding'));
  // Electron 33 passes only these positional arguments, and later releases still do.
  contents.on('console-message', (_event, level, message, line, source) => {
    if (level >= 3) log(`The window reported an error at ${source}:${line}`, message);
  });
  window.loadURL(CONSOLE_URL).catch((error: unknown) => log('The console did not load', error));
  return window;
}

function guardUnsavedEdits(window: BrowserWindow, context: Context): void {
  let isAsking = false;
  window.on('close', async (event) => {
    const reason =
      context.editFault ?? (context.hasDrafts && 'Routes that you edited by hand are not saved as a plan.');
    if (!reason) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    const choice = await ask({
      title: 'Your latest edits are not saved',
      paragraphs: [reason, 'If you quit now, they will be lost.'],
      choices: ['Go back', 'Quit anyway'],
    });
    isAsking = false;
    if (choice === 'Quit anyway') window.destroy();
  });
}

/** All work is in the store, so loading the page again brings it back. */
function reloadAfterCrash(window: BrowserWindow, { home, log }: Context): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', async (_event, details) => {
    log("The window's process ended", details);
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_LOOP.withinMs), Date.now()];
    if (crashes.length >= CRASH_LOOP.crashes) {
      const choice = await ask({
        title: 'The console keeps stopping',
        paragraphs: ['Your saved work is safe.', `For a bug report, the log is ${logFile(home)}`],
        choices: ['Try again', 'Quit'],
      });
      if (choice !== 'Try again') return app.quit();
    }
    // Electron itself can crash if the page is loaded from within this event.
    setImmediate(() => {
      if (!window.isDestroyed()) window.reload();
    });
  });
}
