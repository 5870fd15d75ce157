import type { ForecastEvent } from '../forecast/events';
import type { Mission } from '../mission/schema';
import type {
  Acknowledgement,
  NewEntry,
  Operation,
  OperationSettings,
  OperationSummary,
  Recovery,
} from '../operation/schema';
import type { Plan } from '../plan/schema';

export interface StoredOperation extends Omit<Operation, 'log'> {
  acknowledgements: Acknowledgement[];
}

/** Times of day are milliseconds since 1970. The window's clock is the only one that an operation follows. */
export interface OperationCalls {
  /** Those of every mission, newest first. */
  listOperations(): OperationSummary[];
  openOperation(operationId: number): StoredOperation;
  /** The JSON text of a run of its entries, which the window and its worker each parse for themselves. */
  readLog(operationId: number, skip: number, most: number): string;
  /** Ends the mission's running operation, if it has one, at `now`. `levels` replace the sites' starting levels. */
  startOperation(
    missionId: number,
    mission: Mission,
    plan: Plan,
    start: number,
    settings: OperationSettings,
    now: number,
    levels?: number[],
  ): number;
  /** With no `end`, it runs again. */
  endOperation(operationId: number, end?: number): void;
  deleteOperation(operationId: number): void;
  changeOperationSettings(operationId: number, settings: OperationSettings): void;
  /** All or none. `entries` is their JSON text. Gives their ids. */
  addLogEntries(operationId: number, entries: string, now: number): number[];
  correctLogEntry(
    operationId: number,
    entryId: number,
    event: ForecastEvent,
    note: NewEntry['note'],
    now: number,
  ): void;
  strikeLogEntries(operationId: number, entryIds: number[], struck: boolean): void;
  addRecovery(operationId: number, recovery: Recovery): void;
  /** Takes back the latest one. */
  withdrawRecovery(operationId: number): void;
  /** Replaces them all. */
  setAcknowledgements(operationId: number, acknowledgements: Acknowledgement[]): void;
  /** A desktop notification. A click on it brings up the window and sends `notificationClicked`. */
  notify(missionId: number, title: string, body: string): void;
}

export interface OperationEvents {
  /** With the id of the mission that it was about. */
  notificationClicked: number;
}
