import type { Database } from 'better-sqlite3';
import type { BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Events } from '@shared/bridge/bridge';
import type { Log } from '../log';
import type { PlannerClient } from '../planner/client';

/** What a feature's handlers work with. */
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

/** For each call, a schema for its arguments and the work. What `run` throws reaches the window as a message. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Value
    ? { args: z.ZodType<Args>; run(...args: Args): Value | Promise<Value> }
    : never;
};

export const noArgs = z.tuple([]);
export const rowId = z.int().positive();
