import type { ForecastEvent } from '@shared/forecast/events';
import {
  amended,
  type Amendment,
  type LogEntry,
  type NewEntry,
  type Operation,
  type OperationSettings,
  type Recovery,
} from '@shared/operation/schema';
import { call } from '../../state/bridge';
import { clock } from '../../state/clock.svelte';

/** An operation as it is stored. Every change goes to the store first, and then shows. */
export class OperationRecord {
  operation: Operation;

  constructor(
    operation: Operation,
    private readonly onamended: (amendment: Amendment) => void,
  ) {
    this.operation = $state.raw(operation);
  }

  async add(entries: NewEntry[]): Promise<LogEntry[]> {
    const ids = await call('addLogEntries', this.operation.id, JSON.stringify(entries), clock.read());
    const added = entries.map((entry, index) => ({ ...entry, id: ids[index] }));
    this.#amend({ entries: added });
    return added;
  }

  async correct(entry: LogEntry, event: ForecastEvent, note: string | undefined): Promise<void> {
    await call('correctLogEntry', this.operation.id, entry.id, event, note, clock.read());
    this.#amend({ entries: [{ ...entry, event, note, original: entry.original ?? entry.event }] });
  }

  async strike(entryIds: number[], struck: boolean): Promise<void> {
    await call('strikeLogEntries', this.operation.id, entryIds, struck);
    const ids = new Set(entryIds);
    this.#amend({ entries: this.operation.log.filter(({ id }) => ids.has(id)).map((entry) => ({ ...entry, struck })) });
  }

  async changeSettings(settings: OperationSettings): Promise<void> {
    await call('changeOperationSettings', this.operation.id, settings);
    this.#amend({ settings });
  }

  /** With no time, it runs again. */
  async endAt(instant: number | undefined): Promise<void> {
    await call('endOperation', this.operation.id, instant);
    this.#amend({ end: instant === undefined ? undefined : Math.max(instant, this.operation.start) });
  }

  async addRecovery(recovery: Recovery): Promise<void> {
    await call('addRecovery', this.operation.id, recovery);
    this.#amend({ recoveries: [...this.operation.recoveries, recovery] });
  }

  async withdrawRecovery(): Promise<void> {
    await call('withdrawRecovery', this.operation.id);
    this.#amend({ recoveries: this.operation.recoveries.slice(0, -1) });
  }

  #amend(amendment: Amendment): void {
    this.operation = amended(this.operation, amendment);
    this.onamended(amendment);
  }
}
