import { messageOf } from '@shared/common/errors';
import type { TimeZone } from '@shared/common/time/zones';
import type { Forecast, Snapshot } from '@shared/forecast/forecast';
import type { KnownWays } from '@shared/forecast/known-ways';
import { elapsedAt, needsWays, type Amendment, type Operation } from '@shared/operation/schema';
import type { Situation } from '@shared/operation/situation';
import { clock } from '../../state/clock.svelte';
import type { Analyst } from '../worker/Analyst';
import { LazyForecast } from './lazy-forecast';
import type { OperationRecord } from './operation-record.svelte';

/** The situation is worked out again this often, or less often if that would take over a tenth of the time. */
const REFRESH_MILLISECONDS = 5000;

interface Replayed {
  lazy: LazyForecast;
  snapshot: Snapshot;
}

/** What an assessment was made for, and how many milliseconds it took. */
interface Assessed {
  operation: Operation;
  at: number;
  zone: string;
  cost: number;
}

/** Has a worker replay an operation's log and assess its situation, and holds the latest results. */
export class Assessor {
  situation: Situation | undefined = $state.raw();
  fault: string | undefined = $state();

  /** For the latest log that the worker was asked about. */
  #asked: LazyForecast | undefined = $state.raw();
  /** For the latest log that it has replayed. */
  #replayed: Replayed | undefined = $state.raw();
  #assessed: Assessed | undefined;
  #busy = false;

  /** It starts from the worker's snapshot, so the window does not replay the log itself. */
  readonly forecast: Forecast | undefined = $derived(this.#replayed?.lazy.forecast.adopt(this.#replayed.snapshot));

  /** `analyst` has the operation already. What `onassessed` throws becomes the `fault`. */
  constructor(
    private readonly record: OperationRecord,
    private readonly analyst: Analyst,
    private readonly zoneOf: () => TimeZone,
    private readonly onassessed: (situation: Situation, operation: Operation) => Promise<void>,
  ) {}

  /** Works out the situation again if the operation, the time zone or the time has moved on. */
  async refresh(): Promise<void> {
    const { operation } = this.record;
    const at = Math.min(clock.now, operation.end ?? Infinity);
    const zone = this.zoneOf().name;
    if (this.#busy || this.#isFresh(operation, at, zone)) return;
    this.#busy = true;
    const began = performance.now();
    const elapsed = elapsedAt(operation, at);
    try {
      const [replayed, situation] = await Promise.all([
        this.#replay(operation, elapsed),
        this.analyst.ask('assess', elapsed, zone),
      ]);
      this.#replayed = replayed;
      this.situation = situation;
      this.fault = undefined;
      await this.onassessed(situation, operation);
    } catch (error) {
      this.fault = messageOf(error);
    }
    this.#assessed = { operation, at, zone, cost: Math.min(performance.now() - began, REFRESH_MILLISECONDS) };
    this.#busy = false;
    void this.refresh();
  }

  /** Passes a change of the record on to the worker, and assesses the result. */
  amend(amendment: Amendment): void {
    this.analyst.ask('amend', amendment).catch((error: unknown) => (this.fault = messageOf(error)));
    void this.refresh();
  }

  /** To be run as an effect while it is on show: the window then builds its forecast while the worker replays the log. */
  prepareForecast(): void {
    this.#asked?.prepare().catch((error: unknown) => (this.fault = messageOf(error)));
  }

  #isFresh(operation: Operation, at: number, zone: string): boolean {
    const last = this.#assessed;
    if (last?.operation !== operation || last.zone !== zone) return false;
    return Math.abs(at - last.at) < Math.max(REFRESH_MILLISECONDS, 10 * last.cost);
  }

  async #replay(operation: Operation, elapsed: number): Promise<Replayed> {
    if (this.#replayed?.lazy.isOf(operation)) return this.#replayed;
    const build = (ways?: KnownWays): LazyForecast => (this.#asked = new LazyForecast(operation, ways));
    const [lazy, snapshot] = await Promise.all([
      needsWays(operation) ? this.analyst.ask('ways').then(build) : build(),
      this.analyst.ask('snapshot', elapsed),
    ]);
    const replayed = { lazy, snapshot };
    // On opening, the map is drawn while the worker goes on to the alerts.
    if (!this.situation) this.#replayed = replayed;
    return replayed;
  }
}
