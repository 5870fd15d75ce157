<script lang="ts">
  import { messageOf } from '@shared/common/errors';
  import { formatCount, formatObjective } from '@shared/common/format';
  import { DEFAULT_THRESHOLD } from '@shared/forecast/alerts/alerts';
  import type { OperationSettings } from '@shared/operation/schema';
  import { ferriesOf } from '@shared/plan/ferries';
  import OverflowWarning from '../plans/OverflowWarning.svelte';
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
  import { operations } from './state/operations.svelte';

  const REPORT_WITHIN = 3600;

  const form = $props.id();
  const { shown } = $derived(plans);
  let start: number | undefined = $state();
  let settings: OperationSettings = $state.raw(
    operations.shown?.operation.settings ?? { threshold: DEFAULT_THRESHOLD, reportWithin: REPORT_WITHIN },
  );
  let fault: string | undefined = $state();
  let busy = $state(false);

  function close(): void {
    operations.starting = false;
  }

  async function submit(): Promise<void> {
    if (!shown || busy) return;
    busy = true;
    try {
      await operations.start(shown.mission, shown.plan, start ?? clock.read(), settings);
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
  <Dialog
    onclose={close}
    title="Start an operation"
    description="{formatCount(ferriesOf(plan).length, 'ferry', 'ferries')} and {formatCount(
      mission.sites.length,
      'site',
    )}, on the plan that peaks at {formatObjective(plan.objective, mission.objective)}."
  >
    <form id={form} class="stack" onsubmit={whenValid(submit)}>
      <QuantityField
        {...MOMENT}
        label="Start"
        placeholder="Now"
        hint={momentHint('06:00, tomorrow 06:00, 2 h ago')}
        value={start}
        onchange={(instant) => (start = instant)}
        onclear={() => (start = undefined)}
      />
      <AlertSettings bind:settings />
      <OverflowWarning />
      {#if plans.outOfDate}
        <Notice status="caution" title="This plan is out of date">
          <p>The operation will use the mission as it was when the plan was made, without your later edits.</p>
        </Notice>
      {/if}
      {#if operations.running && !busy}
        <Notice status="caution" title="This ends the running operation">
          <p>It began at {clock.format(operations.running.start)}. Its log is kept.</p>
        </Notice>
      {/if}
      {#if fault}<Notice status="caution" title="It could not be started"><p>{fault}</p></Notice>{/if}
    </form>
    {#snippet footer()}
      <Button onclick={close}>Cancel</Button>
      <Button variant="primary" type="submit" {form} disabled={busy}>Start</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  form {
    gap: 12px;
  }
</style>
