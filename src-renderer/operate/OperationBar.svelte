<!-- Whether the operation is running, and what can be done with it as a whole. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatClock } from '@shared/common/time/write';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { plans } from '../state/plans.svelte';
  import type { MenuItem } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';

  import { clock } from '../state/clock.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte';
  import AlertSettingsDialog from './alerts/AlertSettingsDialog.svelte';
  import DeleteOperationDialog from './DeleteOperationDialog.svelte';
  import { exportRoutes } from './panel/panel';
  import type { Desk } from './state/desk.svelte';
  import { operations } from './state/operations.svelte';

  const { desk }: { desk: Desk } = $props();

  const { monitor } = $derived(desk);
  const { operation, ended, elapsed } = $derived(monitor);

  let dialog: 'alert-settings' | 'delete' | undefined = $state();

  function closeDialog(): void {
    dialog = undefined;
  }

  function setEnd(instant: number | undefined): Promise<void> {
    return attempt(async () => {
      await monitor.record.endAt(instant);
      desk.recovery.clear();
      desk.tab = 'alerts';
      await operations.choose(monitor.operation.id);
      if (instant !== undefined) toasts.show({ message: 'The operation has ended. Its log is kept.' });
    });
  }

  const groups: MenuItem[][] = $derived([
    [
      { label: 'Alert settings…', disabled: ended, run: () => (dialog = 'alert-settings') },
      { label: 'Export the routes…', run: () => exportRoutes(desk) },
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
      { label: 'Delete this operation…', run: () => (dialog = 'delete') },
    ],
    (operations.ofMission.length > 1 ? operations.ofMission : []).map(({ id, start, end }) => ({
      label: `From ${formatClock(start, monitor.zone, clock.now)}`,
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

{#if dialog === 'alert-settings'}
  <AlertSettingsDialog {monitor} onclose={closeDialog} />
{:else if dialog === 'delete'}
  <DeleteOperationDialog {operation} onclose={closeDialog} />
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
