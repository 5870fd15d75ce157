import { messageOf } from '@shared/common/errors';
import type { Alert } from '@shared/forecast/alerts/alert';
import type { ForecastEvent } from '@shared/forecast/events';
import type { Forecast, Snapshot } from '@shared/forecast/forecast';
import { acknowledgementOf, isAcknowledged, stillInForce } from '@shared/operation/acknowledgements';
import {
  amended,
  elapsedAt,
  instantAt,
  type Acknowledgement,
  type Amendment,
  type LogEntry,
  type NewEntry,
  type Operation,
  type OperationSettings,
  type Recovery,
} from '@shared/operation/schema';
import type { Situation } from '@shared/operation/situation';
import { call } from '../../state/bridge';
import { clock } from '../../state/clock.svelte';
import type { Analyst } from '../worker/Analyst';
import { Replay } from './replay';

/** The situation is worked out again this often, or less often if that would take over a tenth of the time. */
const REFRESH_MILLISECONDS = 5000;

interface Replayed {
  replay: Replay;
  snapshot: Snapshot;
}

/** One operation, kept up to date with the clock. Every change goes to the store first, and then shows. */
export class Monitor {
  operation: Operation;
  acknowledgements: Acknowledgement[];
  situation: Situation | undefined = $state.raw();
  fault: string | undefined = $state();

  /** Of the latest log that the worker was asked about, and of the latest that it has replayed. */
  #latest: Replay | undefined = $state.raw();
  #replayed: Replayed | undefined = $state.raw();
  #assessed = { at: -Infinity, zone: '', cost: 0, operation: undefined as Operation | undefined };
  #busy = false;

  /** The worker has replayed the log, and this one starts from its snapshot. */
  readonly forecast: Forecast | undefined = $derived(this.#replayed?.replay.forecast.adopt(this.#replayed.snapshot));
  /** Seconds from the start: negative before it. */
  readonly elapsed: number = $derived.by(() => elapsedAt(this.operation, clock.now));
  readonly now: number = $derived(Math.max(0, this.elapsed));
  readonly ended: boolean = $derived.by(() => this.operation.end !== undefined);
  readonly alerts: Alert[] = $derived(this.ended ? [] : (this.situation?.alerts ?? []));
  /** Those not acknowledged, or worse than when they were. */
  readonly openAlerts: Alert[] = $derived(this.alerts.filter((alert) => !isAcknowledged(alert, this.acknowledgements)));

  /** `analyst` has the operation already. */
  constructor(
    operation: Operation,
    acknowledgements: Acknowledgement[],
    readonly analyst: Analyst,
    private readonly onassessed: (monitor: Monitor) => void,
  ) {
    this.operation = $state.raw(operation);
    this.acknowledgements = $state.raw(acknowledgements);
    void this.refresh();
  }

  /** A time in the operation, on the operator's clock. */
  clockAt = (seconds: number): string => clock.format(instantAt(this.operation, seconds));

  /** Works out the situation again if the operation, the zone or the time has moved on. */
  async refresh(): Promise<void> {
    const { operation } = this;
    const [last, at, zone] = [this.#assessed, Math.min(clock.now, operation.end ?? Infinity), clock.zone.name];
    const isFresh = last.zone === zone && Math.abs(at - last.at) < Math.max(REFRESH_MILLISECONDS, 10 * last.cost);
    if (this.#busy || (last.operation === operation && isFresh)) return;
    this.#busy = true;
    const [began, elapsed] = [performance.now(), elapsedAt(operation, at)];
    try {
      const [replayed, situation] = await Promise.all([
        this.#replay(operation, elapsed),
        this.analyst.ask('assess', elapsed, zone),
      ]);
      this.#replayed = replayed;
      [this.situation, this.fault] = [situation, undefined];
      if (operation === this.operation)
        await this.#setAcknowledgements(stillInForce(this.acknowledgements, situation.alerts));
      this.onassessed(this);
    } catch (error) {
      this.fault = messageOf(error);
    }
    this.#assessed = { at, zone, operation, cost: Math.min(performance.now() - began, REFRESH_MILLISECONDS) };
    this.#busy = false;
    void this.refresh();
  }

  /** To be run as an effect while it is on show: the window then builds its forecast while the worker replays the log. */
  prepareForecast(): void {
    this.#latest?.prepare().catch((error: unknown) => (this.fault = messageOf(error)));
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

  acknowledge(alert: Alert, seen = true): Promise<void> {
    const others = this.acknowledgements.filter(({ key }) => key !== alert.key);
    return this.#setAcknowledgements(seen ? [...others, acknowledgementOf(alert)] : others);
  }

  async #replay(operation: Operation, elapsed: number): Promise<Replayed> {
    if (this.#replayed?.replay.isOf(operation)) return this.#replayed;
    const replay = (this.#latest = new Replay(operation));
    const replayed = { replay, snapshot: await this.analyst.ask('snapshot', elapsed) };
    // On opening, the map is drawn while the worker goes on to the alerts.
    if (!this.situation) this.#replayed = replayed;
    return replayed;
  }

  async #setAcknowledgements(acknowledgements: Acknowledgement[]): Promise<void> {
    const before = this.acknowledgements;
    if (acknowledgements === before) return;
    // Set at once, so that a second click builds on the first.
    this.acknowledgements = acknowledgements;
    await call('setAcknowledgements', this.operation.id, acknowledgements).catch((error: unknown) => {
      this.acknowledgements = before;
      throw error;
    });
  }

  #amend(amendment: Amendment): void {
    this.operation = amended(this.operation, amendment);
    this.analyst.ask('amend', amendment).catch((error: unknown) => (this.fault = messageOf(error)));
    void this.refresh();
  }
}
