import type { Database } from 'better-sqlite3';
import type { BrowserWindow } from 'electron';
import type { Events } from '@shared/bridge/bridge';
import type { Log } from './log';
import type { PlannerClient } from './planner/client';

/** The running console, as its window and the handlers of its calls share it. */
export interface Context {
  db: Database;
  /** The data folder. */
  home: string;
  /** The console's window, as the parent of a dialog. */
  window(): BrowserWindow;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
  planner: PlannerClient;
  /** Paths that the operator gave on a command line, and that the window has yet to take. */
  waitingFiles: string[];
  /** Why the store refused the latest edit, which the window then holds alone. */
  editFault?: string;
  /** See `noteDrafts`. */
  hasDrafts?: boolean;
  log: Log;
}
