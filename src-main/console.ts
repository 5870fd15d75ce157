import type { Database } from 'better-sqlite3';
import { app } from 'electron';
import { pack } from '@shared/bridge/wire';
import { eventChannel } from './ipc/channels';
import type { Context } from './ipc/handlers';
import { serveCalls } from './ipc/serve';
import { PlannerClient } from './planner/client';
import { forkPlanner } from './planner/fork';
import { scheduleBackups } from './store/backup-schedule';
import { openConsoleWindow } from './window/console-window';
import { installMenu } from './window/menu';

/** Joins the store, the planner and the window. The application ends when that window closes. */
export function startConsole(db: Database, launch: Pick<Context, 'home' | 'log' | 'waitingFiles'>): Context {
  const { home, log } = launch;
  const context: Context = {
    ...launch,
    db,
    planner: new PlannerClient(() => forkPlanner(log)),
    window: () => window,
    send(name, payload) {
      if (!window.isDestroyed() && !window.webContents.isCrashed())
        window.webContents.send(eventChannel(name), pack(payload));
    },
  };
  installMenu(home, (command) => context.send('command', command));
  const window = openConsoleWindow(context, serveCalls(context));
  window.on('closed', () => app.quit());

  const finishBackups = scheduleBackups(db, home, (error) => log('A backup failed', error));
  app.on('quit', () => {
    finishBackups();
    db.close();
    log('Closed');
  });
  return context;
}
