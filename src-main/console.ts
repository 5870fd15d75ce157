import type { Database } from 'better-sqlite3';
import { app, type BrowserWindow, type WebContents } from 'electron';
import { pack } from '@shared/bridge/wire';
import { eventChannel, LISTENING_CHANNEL } from './channels';
import type { Context } from './context';
import { serveCalls } from './ipc/serve';
import { replaceDamaged } from './open-store';
import { PlannerClient } from './planner/client';
import { forkPlanner } from './planner/fork';
import { closeDatabase } from './store/database';
import { forkJob } from './store/fork-job';
import { Upkeep } from './store/upkeep';
import { openConsoleWindow } from './window/console-window';
import { installMenu } from './window/menu';
import { NO_NOTIFICATIONS, onNotificationFailure } from './window/notification';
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
  keepStoreUntilQuit(context, window);
  onNotificationFailure((cause) => {
    launch.log('A notification failed', cause);
    context.send('warning', NO_NOTIFICATIONS);
  });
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

function keepStoreUntilQuit({ db, home, log, send }: Context, window: BrowserWindow): void {
  const quit = (): void => app.quit();
  const upkeep = new Upkeep(db, {
    startJob: forkJob,
    warn(message) {
      log(message);
      send('warning', message);
    },
    async onDamage() {
      window.off('closed', quit).destroy();
      if (await replaceDamaged(db, home, log)) app.relaunch();
      quit();
    },
  });
  window.on('closed', quit);
  app.on('quit', () => {
    upkeep.finish();
    closeDatabase(db);
    log('Closed');
  });
}
