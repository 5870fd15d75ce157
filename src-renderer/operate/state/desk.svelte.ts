import { InputError, messageOf } from '@shared/common/errors';
import { formatCount } from '@shared/common/format';
import type { EventType, ForecastEvent } from '@shared/forecast/events';
import type { Forecast } from '@shared/forecast/forecast';
import { elapsedAt, type LogEntry, type NewEntry, type Recovery } from '@shared/operation/schema';
import { clock } from '../../state/clock.svelte';
import { selection } from '../../state/selection.svelte';
import { attempt, toasts, type Toast } from '../../ui/toasts.svelte';
import type { Monitor } from './monitor.svelte';
import { RecoverySearch } from './recovery-search.svelte';
import { WhatIf } from './what-if.svelte';

export type Tab = 'alerts' | 'sites' | 'log' | 'what-if' | 'recover';

/** What the entry dialog opens with: an entry to correct, or the start of a new one. */
export interface EntryDraft {
  type: EventType;
  at?: number;
  ferry?: number;
  site?: string;
  correcting?: LogEntry;
}

const desks = new WeakMap<Monitor, Desk>();

/** What the Operate view has open for one operation. It is kept while the Plan view is on show. */
export class Desk {
  tab: Tab = $state('alerts');
  /** The moment that the map shows, when that is not the present. */
  cursor: number | undefined = $state();
  draft: EntryDraft | undefined = $state.raw();
  /** Whether the dialog that applies edits to the operation is open. */
  carryingOn = $state(false);
  importing: File | undefined = $state.raw();
  exporting: Recovery | 'plan' | undefined = $state.raw();
  /** The latest request to bring a site into view on the map. */
  revealed: { site: string } | undefined = $state.raw();
  #logged: Toast | undefined;
  readonly whatIf: WhatIf;
  readonly recovery: RecoverySearch;

  /** The other future that the open tab is about, drawn dashed. */
  readonly compared: Forecast | undefined = $derived.by(() => {
    const { forecast } = this.monitor.assessor;
    const tried =
      this.tab === 'what-if' ? this.whatIf.result : this.tab === 'recover' ? this.recovery.preview : undefined;
    return forecast && tried?.basis === forecast
      ? forecast.with({ ...tried.changes, ways: tried.ways }).adopt(tried.snapshot)
      : undefined;
  });

  private constructor(readonly monitor: Monitor) {
    this.whatIf = new WhatIf(monitor);
    this.recovery = new RecoverySearch(monitor);
  }

  static of(monitor: Monitor): Desk {
    const desk = desks.get(monitor) ?? new Desk(monitor);
    desks.set(monitor, desk);
    return desk;
  }

  /** The present moment, for an entry made now. */
  present(): number {
    return Math.max(0, elapsedAt(this.monitor.operation, clock.read()));
  }

  showSite = (site: string): void => {
    selection.selectSites([site]);
    this.revealed = { site };
  };

  findRecovery = (): void => {
    this.tab = 'recover';
    void this.recovery.find();
  };

  /** Puts new routes in force, and opens their export. */
  async accept(recovery: Recovery): Promise<void> {
    await this.monitor.record.addRecovery(recovery);
    this.recovery.clear();
    this.exporting = recovery;
  }

  /** Takes back the latest routes, with any edits that came with them, and offers to put them back. */
  async withdraw(): Promise<void> {
    const { record } = this.monitor;
    const withdrawn = record.operation.recoveries.at(-1);
    if (!withdrawn) return;
    await record.withdrawRecovery();
    const { recoveries } = record.operation;
    const restore = async (): Promise<void> => {
      if (record.operation.recoveries !== recoveries) throw new InputError('The routes have changed again since.');
      await record.addRecovery(withdrawn);
    };
    toasts.show({
      message: `Withdrew the ${withdrawn.revision ? 'changes' : 'recovery'} from ${this.monitor.clockAt(withdrawn.at)}.`,
      action: { label: 'Undo', run: () => void attempt(restore) },
    });
  }

  /** Logs events in one click, and offers to take that back. */
  log(...events: ForecastEvent[]): void {
    const entries = events.map((event): NewEntry => ({ event, source: 'operator' }));
    this.add(entries).catch((error: unknown) => {
      if (this.#logged) toasts.dismiss(this.#logged);
      toasts.show({
        message: `Not logged: ${this.#describe(entries)}. ${messageOf(error)}`,
        status: 'caution',
        lasts: true,
        action: { label: 'Try again', run: () => this.log(...events) },
      });
    });
  }

  async add(entries: NewEntry[]): Promise<void> {
    const { monitor } = this;
    const ids = (await monitor.record.add(entries)).map(({ id }) => id);
    // Only the latest toast is kept, or several entries in a row would cover the chart.
    if (this.#logged) toasts.dismiss(this.#logged);
    this.#logged = {
      message: `Logged: ${this.#describe(entries)}.`,
      status: 'ok',
      action: { label: 'Strike out', run: () => void attempt(() => monitor.record.strike(ids, true)) },
    };
    toasts.show(this.#logged);
  }

  #describe(entries: NewEntry[]): string {
    if (entries.length === 1) return this.monitor.describe(entries[0].event);
    return formatCount(entries.length, 'entry', 'entries');
  }
}
