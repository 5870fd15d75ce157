import { writeFileSync } from 'node:fs';
import { release } from 'node:os';
import { join, resolve } from 'node:path';
import { app, BrowserWindow } from 'electron';
import { z } from 'zod';
import { startConsole } from './console';
import type { Context } from './context';
import { removePatiently } from './files/held-files';
import { makeFolder } from './files/make-folder';
import { createLog } from './log';
import { askToRetry, openStore } from './open-store';
import { identifyToWindows } from './window/notification';
import { confinePages, confineSession } from './window/security';

const home = resolve(process.env.FERRYDECK_HOME || app.getPath('userData'));
const log = createLog(home);
const waitingFiles = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  // Unpackaged, the first is the application's own folder.
  .slice(app.isPackaged ? 0 : 1)
  .map((file) => resolve(file));
let context: Context | undefined;

/** Checked first: in a folder that cannot be written, the lock below fails as if a console were already open. */
function claimHome(): unknown {
  try {
    const probe = join(home, `probe-${process.pid}`);
    makeFolder(home);
    writeFileSync(probe, '');
    // A virus scanner may hold the probe for a moment, which is no fault of the folder.
    removePatiently(probe).catch((error: unknown) => log('The probe was not removed', error));
    app.setPath('userData', home);
    app.setPath('sessionData', join(home, 'window-cache'));
    return undefined;
  } catch (error) {
    return error;
  }
}

function handOver(files: string[]): void {
  // The latest request is shown first, ahead of any file that still waits its turn.
  waitingFiles.unshift(...files);
  if (files.length > 0) context?.send('fileWaiting', undefined);
  for (const window of BrowserWindow.getAllWindows()) {
    if (window.isMinimized()) window.restore();
    window.focus();
  }
}

async function launch(): Promise<void> {
  const homeError = claimHome();
  if (!homeError && !app.requestSingleInstanceLock({ files: waitingFiles })) return app.quit();
  const { electron } = process.versions;
  log(`Ferrydeck ${app.getVersion()} on Electron ${electron}, ${process.platform} ${release()} ${process.arch}`);
  await app.whenReady();
  confineSession(log);
  if (homeError) {
    if (await askToRetry(home, homeError)) app.relaunch();
    return app.quit();
  }
  const db = await openStore(home, log);
  if (!db) return app.quit();
  context = startConsole(db, { home, log, waitingFiles });
}

process.on('uncaughtException', (error) => log('Uncaught error', error));
process.on('unhandledRejection', (error) => log('Unhandled rejection', error));
app.on('second-instance', (_event, _argv, _folder, data) => {
  handOver(z.object({ files: z.array(z.string()) }).safeParse(data).data?.files ?? []);
});
app.on('open-file', (event, file) => {
  event.preventDefault();
  handOver([file]);
});
// Without a listener, Electron would quit between a question's window and the console's.
app.on('window-all-closed', () => undefined);
identifyToWindows();
confinePages();
launch().catch((error: unknown) => {
  log('Ferrydeck did not start', error);
  console.error(error);
  app.exit(1);
});
