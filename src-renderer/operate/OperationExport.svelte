<!-- Exports one stage of an operation, and says when another holds for some of the dates. -->
<script lang="ts">
  import { exportSourceOf } from '@shared/operation/recovery/recover';
  import { instantAt, missionOf, type Recovery } from '@shared/operation/schema';
  import ExportDialog from '../export/ExportDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Desk } from './state/desk.svelte';

  const { desk, recovery }: { desk: Desk; recovery: Recovery | undefined } = $props();

  const { monitor } = $derived(desk);
  const { operation, due } = $derived(monitor);
  const inForce = $derived(due && operation.recoveries[operation.recoveries.indexOf(due) - 1]);
  const isDue = $derived(due !== undefined && recovery?.at === due.at);
</script>

{#snippet notices()}
  {#if due}
    {@const time = monitor.clockAt(due.at)}
    <Notice status="caution" title={isDue ? `These routes take over at ${time}` : `These routes end at ${time}`}>
      <p class="small">
        {isDue ? 'Sorties before then are not listed here.' : 'Sorties from then on will not be made as listed here.'}
        <Button variant="link" onclick={() => (desk.exporting = isDue ? (inForce ?? 'plan') : due)}>
          Export the routes {isDue ? 'before' : 'after'}
        </Button>
      </p>
    </Notice>
  {/if}
{/snippet}

{#key recovery?.at}
  <ExportDialog
    source={recovery
      ? exportSourceOf(missionOf(operation, recovery), recovery)
      : { mission: operation.mission, plan: operation.plan }}
    start={instantAt(operation, recovery?.at ?? 0)}
    {notices}
    onclose={() => (desk.exporting = undefined)}
  />
{/key}
