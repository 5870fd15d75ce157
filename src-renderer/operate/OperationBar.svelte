<!-- Whether the operation is running, and what can be done with it as a whole. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatLead } from '@shared/forecast/alerts/trouble';
  import { formatCount } from '@shared/mission/format';
  import type { OperationSettings } from '@shared/operation/schema';
  import { plans } from '../state/plans.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { whenValid } from '../ui/forms';
  import type { MenuItem } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';

  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte';
  import AlertSettings from './AlertSettings.svelte';
  import { clock } from './state/clock.svelte';
  import type { Desk } from './state/desk.svelte';
  import { operations } from './state/operations.svelte';

  const { desk }: { desk: Desk } = $props();
  const form = $props.id();
  const { monitor } = $derived(desk);
  const { operation, ended, elapsed } = $derived(monitor);

  let settings: OperationSettings | undefined = $state.raw();
  let deleting = $state(false);

  function setEnd(instant: number | undefined): Promise<void> {
    return attempt(async () => {
      await monitor.endAt(instant);
      desk.recovery.clear();
      desk.tab = 'alerts';
      await operations.choose(monitor.operation.id);
      if (instant !== undefined) toasts.show({ message: 'The operation has ended. Its log is kept.' });
    });
  }

  function saveSettings(): Promise<void> {
    return attempt(async () => {
      if (settings) await monitor.changeSettings(settings);
      settings = undefined;
    });
  }

  const groups: MenuItem[][] = $derived([
    [
      { label: 'Alert settings…', disabled: ended, run: () => (settings = operation.settings) },
      { label: 'Export the routes…', run: () => (desk.exporting = operation.recoveries.at(-1) ?? 'plan') },
    ],
    [
      ended
        ? {
            label: 'Resume this operation',
            disabled: operations.running !== undefined,
            run: () => void setEnd(undefined),
          }
        : { label: 'End this operation', run: () => void setEnd(clock.read()) },
      { label: 'Start another…', disabled: !plans.chosen, run: () => (operations.starting = true) },
      { label: 'Delete this operation…', run: () => (deleting = true) },
    ],
    (operations.ofMission.length > 1 ? operations.ofMission : []).map(({ id, start, end }) => ({
      label: `From ${clock.format(start)}`,
      detail: end === undefined ? 'Running' : 'Ended',
      icon: id === operation.id ? Check : undefined,
      run: () => void operations.choose(id),
    })),
  ]);
</script>

<div class="bar row">
  {#if ended}
    <strong><StatusMark status="info">Ended</StatusMark></strong>
    <span class="grow truncate muted">at {monitor.clockAt(elapsed)}, after {formatLead(elapsed)}</span>
  {:else if elapsed < 0}
    <strong class="numeric"><StatusMark status="info">Starts in {formatLead(-elapsed)}</StatusMark></strong>
    <span class="grow truncate muted">at {monitor.clockAt(0)}</span>
  {:else}
    <strong>Running</strong>
    <span class="grow truncate muted">for {formatLead(elapsed)}, since {monitor.clockAt(0)}</span>
  {/if}
  <Menu label="Operation menu" icon={Ellipsis} {groups} />
</div>

{#if settings}
  <Dialog onclose={() => (settings = undefined)} title="Alert settings" description="They apply to this operation.">
    <form id={form} onsubmit={whenValid(saveSettings)}><AlertSettings bind:settings /></form>
    {#snippet footer()}
      <Button onclick={() => (settings = undefined)}>Cancel</Button>
      <Button variant="primary" type="submit" {form}>Save</Button>
    {/snippet}
  </Dialog>
{/if}
{#if deleting}
  <Dialog
    onclose={() => (deleting = false)}
    title="Delete this operation?"
    description="Its log of {formatCount(
      operation.log.length,
      'entry',
      'entries',
    )} goes with it, and cannot be brought back. The mission and its plans stay."
  >
    {#snippet footer()}
      <Button onclick={() => (deleting = false)}>Keep it</Button>
      <Button variant="danger" onclick={() => attempt(() => operations.remove(operation.id))}>Delete</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .bar {
    flex: none;
    height: 40px;
    padding: 0 6px 0 var(--gutter);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
