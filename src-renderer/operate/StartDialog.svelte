<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import { formatCount, formatObjective } from '@shared/common/format';
  import { DEFAULT_THRESHOLD } from '@shared/forecast/alerts/alerts';
  import type { OperationSettings } from '@shared/operation/schema';
  import { ferriesOf } from '@shared/plan/ferries';
  import BrokenLegs from '../plans/BrokenLegs.svelte';
  import OverflowWarning from '../plans/OverflowWarning.svelte';
  import { breaches } from '../state/breaches.svelte';
  import { clock } from '../state/clock.svelte';
  import { MOMENT, momentHint } from '../state/moment';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { whenValid } from '../ui/forms';
  import Notice from '../ui/Notice.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import AlertSettings from './alerts/AlertSettings.svelte';
  import ChangesNotice from './revision/ChangesNotice.svelte';
  import { levelsFrom } from './revision/last-levels';
  import LevelsChoice from './revision/LevelsChoice.svelte';
  import { offerCarryOn } from './revision/offer';
  import { pendingChanges } from './revision/pending';
  import { operations } from './state/operations.svelte';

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
      const { mission, plan } = shown;
      const instant = start ?? clock.read();
      const atStart = last && levels === 'carried' ? await levelsFrom(last, mission, instant) : undefined;
      await operations.start(mission, plan, instant, settings, atStart);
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
        {...MOMENT}
        label="Start"
        placeholder="Now"
        hint={momentHint('06:00, tomorrow 06:00, 2 h ago')}
        value={start}
        onchange={(instant) => (start = instant)}
        onclear={() => (start = undefined)}
      />
      {#if last}<LevelsChoice bind:value={levels} {mission} {carried} />{/if}
      <AlertSettings bind:settings />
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
            It began at {clock.format(operations.running.start)}. Its log is kept, but the new one’s ferries start
            afresh.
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
