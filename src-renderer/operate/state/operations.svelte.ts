import type { Mission } from '@shared/mission/schema';
import { acknowledgementOf, isAcknowledged, stillInForce } from '@shared/operation/acknowledgements';
import type { Acknowledgement, OperationSettings, OperationSummary } from '@shared/operation/schema';
import type { Plan } from '@shared/plan/schema';
import { call } from '../../state/bridge';
import { clock } from '../../state/clock.svelte';
import { openMission } from '../../state/mission.svelte';
import { missions } from '../../state/missions.svelte';
import { showError } from '../../ui/toasts.svelte';
import { Analyst } from '../worker/Analyst';
import { loadOperation } from './load-operation';
import { Monitor } from './monitor.svelte';

/** Every running operation is watched, whichever mission or view is on show. An ended one is opened to be looked at. */
class Operations {
  /** Of all missions, newest first. Undefined until it has been read. */
  #list: OperationSummary[] | undefined = $state.raw();
  monitors: Monitor[] = $state.raw([]);
  #chosenId: number | undefined = $state();
  /** Whether the dialog that starts an operation is open. */
  starting = $state(false);
  #syncing: Promise<void> = Promise.resolve();
  readonly #notified = new WeakMap<Monitor, Acknowledgement[]>();

  readonly ofMission: OperationSummary[] = $derived(
    (this.#list ?? []).filter(({ missionId }) => missionId === openMission.id),
  );
  readonly running: OperationSummary | undefined = $derived(this.ofMission.find(({ end }) => end === undefined));
  readonly runningMonitor: Monitor | undefined = $derived(
    this.monitors.find(({ operation }) => operation.id === this.running?.id),
  );
  readonly #shownId: number | undefined = $derived(
    (this.ofMission.find(({ id }) => id === this.#chosenId) ?? this.running ?? this.ofMission.at(0))?.id,
  );
  readonly shown: Monitor | undefined = $derived(this.monitors.find(({ operation }) => operation.id === this.#shownId));
  readonly loading: boolean = $derived(this.#list === undefined || (this.#shownId !== undefined && !this.shown));

  /** Reads the list again, opens what should be watched, and closes the rest. */
  sync(): Promise<void> {
    this.#syncing = this.#syncing.then(() => this.#sync()).catch(showError);
    return this.#syncing;
  }

  async start(
    mission: Mission,
    plan: Plan,
    start: number,
    settings: OperationSettings,
    levels?: number[],
  ): Promise<void> {
    const earlier = this.runningMonitor;
    const id = await call('startOperation', openMission.id, mission, plan, start, settings, clock.read(), levels);
    // Starting ended it in the store, so it is read afresh if it is looked at again.
    this.#close((monitor) => monitor === earlier);
    await this.choose(id);
  }

  choose(operationId: number): Promise<void> {
    this.#chosenId = operationId;
    return this.sync();
  }

  async remove(operationId: number): Promise<void> {
    await call('deleteOperation', operationId);
    await this.sync();
  }

  async #sync(): Promise<void> {
    this.#list = await call('listOperations');
    const wanted = this.#list.filter(({ id, end }) => end === undefined || id === this.#shownId).map(({ id }) => id);
    this.#close(({ operation }) => !wanted.includes(operation.id));
    const shownFirst = wanted.toSorted((a, b) => Number(b === this.#shownId) - Number(a === this.#shownId));
    for (const id of shownFirst) {
      if (this.monitors.some(({ operation }) => operation.id === id)) continue;
      await this.#open(id);
    }
  }

  async #open(id: number): Promise<void> {
    // The worker starts up while the log is read.
    const analyst = new Analyst();
    try {
      const { operation, acknowledgements } = await loadOperation(id, analyst);
      const monitor = new Monitor(operation, acknowledgements, analyst, (assessed) => this.#notify(assessed));
      this.monitors = [...this.monitors, monitor];
    } catch (error) {
      analyst.dismiss();
      throw error;
    }
  }

  #close(isDone: (monitor: Monitor) => boolean): void {
    for (const monitor of this.monitors.filter(isDone)) monitor.analyst.dismiss();
    this.monitors = this.monitors.filter((monitor) => !isDone(monitor));
  }

  /** One desktop notification for the urgent alerts that are new, or worse than at the last one. */
  #notify(monitor: Monitor): void {
    const told = stillInForce(this.#notified.get(monitor) ?? [], monitor.alerts);
    const news = monitor.openAlerts.filter((alert) => alert.severity === 'urgent' && !isAcknowledged(alert, told));
    this.#notified.set(monitor, [
      ...told.filter(({ key }) => !news.some((alert) => alert.key === key)),
      ...news.map(acknowledgementOf),
    ]);
    if (news.length === 0) return;
    const { missionId, mission } = monitor.operation;
    const name = missions.list.find(({ id }) => id === missionId)?.name ?? mission.name;
    const otherTitles = news.slice(1).map(({ title }) => title);
    const more = otherTitles.length > 0 ? ` Also: ${otherTitles.join('; ')}.` : '';
    call('notify', missionId, news[0].title, `${name}: ${news[0].detail}${more}`).catch(showError);
  }
}

export const operations = new Operations();

// Long logs are replayed while the console is still being drawn.
void operations.sync();
