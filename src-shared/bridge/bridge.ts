import type { AppCalls, AppEvents } from './app';
import type { ExportCalls } from './export';
import type { MissionCalls } from './missions';
import type { OperationCalls, OperationEvents } from './operations';
import type { PlanCalls, PlanEvents } from './plans';
import type { PreferenceCalls } from './preferences';
import type { TileCalls } from './tiles';
import type { Wire } from './wire';

/** What the window may ask of the main process. */
export type Calls = AppCalls & MissionCalls & PlanCalls & PreferenceCalls & ExportCalls & OperationCalls & TileCalls;

/** What the main process tells the window, by name. */
export type Events = AppEvents & PlanEvents & OperationEvents;

export type Answer<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** `window.ferrydeck`: a method for each call, and a subscription to events. Any argument may be packed. */
export type Bridge = {
  [Name in keyof Calls]: (...args: Parameters<Calls[Name]>) => Promise<Answer<Wire<ReturnType<Calls[Name]>>>>;
} & {
  on<Name extends keyof Events>(name: Name, listener: (payload: Wire<Events[Name]>) => void): () => void;
};
