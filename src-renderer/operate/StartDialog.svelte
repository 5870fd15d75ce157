<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import { formatCount, formatObjective } from '@shared/common/format';
  import { formatClock, formatDay } from '@shared/common/time/write';
  import { DEFAULT_THRESHOLD } from '@shared/forecast/alerts/alerts';
  import { instantAt, type OperationSettings } from '@shared/operation/schema';
  import { firstDepartureOf } from '@shared/operation/start';
  import { hasCalendar } from '@shared/plan/calendar';
  import { ferriesOf } from '@shared/plan/ferries';
  import type { Plan } from '@shared/plan/schema';
  import { momentIn } from '../export/dates';
  import BrokenLegs from '../plans/BrokenLegs.svelte';
  import OverflowWarning from '../plans/OverflowWarning.svelte';
  import { breaches } from '../state/breaches.svelte';
  import { calendar } from '../state/calendar.svelte';
  import { clock } from '../state/clock.svelte';
  import { plans, type ShownPlan } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { whenValid } from '../ui/forms';
  import Notice from '../ui/Notice.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import AlertSettings from './alerts/AlertSettings.svelte';
  import { momentHint, zoneNamed } from './state/moment';
  import ChangesNotice from './revision/ChangesNotice.svelte';
  import { levelsFrom } from './revision/last-levels';
  import LevelsChoice from './revision/LevelsChoice.svelte';
  import { offerCarryOn } from './revision/offer';
  import { pendingChanges } from './revision/pending';
  import { operations } from './state/operations.svelte';
  import { Analyst } from './worker/Analyst';

  const REPORT_WITHIN = 3600;

  const form = $props.id();
  const { shown, fromStart, startsHigher } = $derived(plans);
  let start: number | undefined = $state();
  let settings: OperationSettings = $state.raw(
    operations.shown?.operation.settings ?? { threshold: DEFAULT_THRESHOLD, reportWithin: REPORT_WITHIN },
  );
  let fault: string | undefined = $state();
  let busy = $state(false);

  const last = operations.running ?? operations.ofMission.at(0);
  const running = operations.runningMonitor;
  const changes = $derived(running && !busy ? pendingChanges(running) : []);
  let levels: 'carried' | 'mission' = $state('carried');
  let carried: number[] | undefined = $state.raw();

  $effect(() => {
    if (!last || !shown) return;
    const { mission } = shown;
    const instant = start;
    let isLatest = true;
    // If this fails, starting reports it.
    untrack(() => levelsFrom(last, mission, instant ?? clock.read())).then(
      (found) => isLatest && (carried = found),
      () => undefined,
    );
    return () => (isLatest = false);
  });

  const zone = $derived(zoneNamed(shown?.mission.timeZone));
  /** The present, moved on once a minute. */
  const minute = $derived(60_000 * Math.ceil(clock.now / 60_000));
  /** In milliseconds since 1970. */
  let firstSortie: number | undefined = $state();
  let analyst: Analyst | undefined;
  onDestroy(() => analyst?.dismiss());

  /** Joining a plan may search for ways among zones, so a worker does it. */
  async function started({ mission, plan }: ShownPlan, instant: number, atStart?: number[]): Promise<Plan> {
    if (!mission.fleet.hours && !(atStart && plan.launch)) return plan;
    analyst ??= new Analyst();
    return analyst.ask('planAsStarted', mission, plan, instant, atStart);
  }

  $effect(() => {
    if (!shown || !hasCalendar(shown.mission)) return;
    const { mission } = shown;
    const instant = start ?? minute;
    let isLatest = true;
    // If this fails, starting reports it.
    started(shown, instant, levels === 'carried' ? carried : undefined).then(
      (plan) => {
        const leaves = firstDepartureOf(mission, plan);
        if (isLatest) firstSortie = leaves === undefined ? undefined : instantAt({ start: instant }, leaves);
      },
      () => undefined,
    );
    return () => (isLatest = false);
  });

  function carryOn(): void {
    offerCarryOn();
    close();
  }

  function close(): void {
    operations.starting = false;
  }

  async function submit(): Promise<void> {
    if (!shown || busy) return;
    busy = true;
    try {
      const chosen = shown;
      const { mission } = chosen;
      const instant = start ?? clock.read();
      const atStart = last && levels === 'carried' ? await levelsFrom(last, mission, instant) : undefined;
      await operations.start(mission, await started(chosen, instant, atStart), instant, settings, atStart);
      shell.view = 'operate';
      close();
    } catch (error) {
      fault = messageOf(error);
      busy = false;
    }
  }
</script>

{#if shown}
  {@const { mission, plan } = shown}
  {@const peak = formatObjective(fromStart && startsHigher ? fromStart.objective : plan.objective, mission.objective)}
  <Dialog
    onclose={close}
    title="Start an operation"
    description="{formatCount(ferriesOf(plan).length, 'ferry', 'ferries')} and {formatCount(
      mission.sites.length,
      'site',
    )}, on the plan that peaks at {peak}{startsHigher ? ' with the starting levels' : ''}."
  >
    <form id={form} class="stack" onsubmit={whenValid(submit)}>
      {#if changes.length > 0}<ChangesNotice {changes} oncarryon={carryOn} />{/if}
      <QuantityField
        {...momentIn(zone, () => clock.read())}
        label="Start"
        placeholder="Now"
        hint={momentHint('06:00, tomorrow 06:00, 2 h ago', zone)}
        value={start}
        onchange={(instant) => (start = instant)}
        onclear={() => (start = undefined)}
      />
      {#if firstSortie !== undefined}
        <p role="status">
          The first sortie {firstSortie < clock.now - 60_000 ? 'left' : 'leaves'} at
          <strong>{formatClock(firstSortie, zone, clock.now)}</strong>.
          {#if start !== calendar.start}
            <Button variant="link" onclick={() => (start = calendar.start)}>
              Keep the calendar’s dates, from {formatDay(calendar.start, zone, clock.now)}
            </Button>
          {/if}
        </p>
      {/if}
      {#if last}<LevelsChoice bind:value={levels} {mission} {carried} />{/if}
      <AlertSettings bind:settings hasHours={mission.fleet.hours !== undefined} />
      <OverflowWarning />
      <BrokenLegs />
      {#if plans.outOfDate}
        <Notice status="caution" title="This plan is out of date">
          <p>The operation will use the mission as it was when the plan was made, without your later edits.</p>
        </Notice>
      {/if}
      {#if operations.running && !busy}
        <Notice status="caution" title="Starting ends the running operation">
          <p>
            It began at {formatClock(operations.running.start, zone, clock.now)}. Its log is kept, but the new one’s
            ferries start afresh.
          </p>
        </Notice>
      {/if}
      {#if fault}<Notice status="caution" title="It could not be started"><p>{fault}</p></Notice>{/if}
    </form>
    {#snippet footer()}
      <Button onclick={close}>Cancel</Button>
      <Button
        variant={changes.length > 0 || breaches.found ? 'secondary' : 'primary'}
        type="submit"
        {form}
        disabled={busy}
      >
        {breaches.found ? 'Start anyway' : 'Start'}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  form {
    gap: 12px;
  }
</style>
