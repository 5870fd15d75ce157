import type { Database } from 'better-sqlite3';
import { app, type WebContents } from 'electron';
import { pack } from '@shared/bridge/wire';
import { messageOf } from '@shared/common/errors';
import { eventChannel, LISTENING_CHANNEL } from './channels';
import type { Context } from './context';
import { serveCalls } from './ipc/serve';
import { PlannerClient } from './planner/client';
import { forkPlanner } from './planner/fork';
import { builtEntry } from './setup/paths';
import { BackupSchedule } from './store/backup-schedule';
import { openConsoleWindow } from './window/console-window';
import { installMenu } from './window/menu';
import { Outbox } from './window/outbox';

/** Joins the store, the planner and the window. The application ends when that window closes. */
export function startConsole(db: Database, launch: Pick<Context, 'home' | 'log' | 'waitingFiles'>): Context {
  const context: Context = {
    ...launch,
    db,
    planner: new PlannerClient(() => forkPlanner(launch.log)),
    window: () => window,
    send: (name, payload) => outbox.send(name, payload),
  };
  installMenu(launch.home, (command) => context.send('command', command));
  const window = openConsoleWindow(context, serveCalls(context));
  const outbox = outboxFor(window.webContents);
  window.on('closed', () => app.quit());
  keepStoreUntilQuit(context);
  return context;
}

function outboxFor(contents: WebContents): Outbox {
  const outbox = new Outbox((name, payload) => {
    if (!contents.isDestroyed()) contents.send(eventChannel(name), pack(payload));
  });
  contents.ipc.on(LISTENING_CHANNEL, (_event, name: unknown) => outbox.pageListens(name));
  contents.on('did-navigate', () => outbox.pageLeft()).on('render-process-gone', () => outbox.pageLeft());
  return outbox;
}

function keepStoreUntilQuit({ db, log, send }: Context): void {
  const backups = new BackupSchedule(db, builtEntry('backup-worker'), (error) => {
    log('A backup failed', error);
    send('warning', `A backup could not be made, and will be tried again. ${messageOf(error)}`);
  });
  app.on('will-quit', (event) => {
    if (!backups.running) return;
    event.preventDefault();
    void backups.running.then(() => app.quit());
  });
  app.on('quit', () => {
    backups.finish();
    db.close();
    log('Closed');
  });
}
