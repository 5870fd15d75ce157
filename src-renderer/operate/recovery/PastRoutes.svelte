<!-- A recovery that was accepted, or changes that were applied. -->
<script lang="ts">
  import { formatBytes, formatCount } from '@shared/common/format';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { describeChanges } from '@shared/operation/revision/changes';
  import { missionOf, type Recovery } from '@shared/operation/schema';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import type { Desk } from '../state/desk.svelte';

  const { desk, recovery }: { desk: Desk; recovery: Recovery } = $props();
  const { monitor } = $derived(desk);
  const { mission, recoveries } = $derived(monitor.operation);
  const { revision } = $derived(recovery);

  const isInForce = $derived(recovery === recoveries.at(-1) && !monitor.ended);
  const before = $derived(missionOf({ mission, recoveries: recoveries.slice(0, recoveries.indexOf(recovery)) }));
  const changes = $derived(revision ? describeChanges(before, revision.mission) : []);
</script>

<Section title="{revision ? 'Changes' : 'Recovery'} from {monitor.clockAt(recovery.at)}">
  {#if changes.length > 0}<p class="changes">{changes.join(' ')}</p>{/if}
  <p>
    {formatCount(recovery.ferryNumbers.length, 'ferry', 'ferries')} on {formatCount(recovery.routes.length, 'route')}.
    Expected loss over {formatLead(recovery.horizon)}:
    {formatBytes(recovery.lostWith)}, against {formatBytes(recovery.lostWithout)} on the routes before.
  </p>
  <div class="row">
    <Button
      variant={isInForce && !desk.recovery.outcome ? 'primary' : 'secondary'}
      onclick={() => (desk.exporting = recovery)}
    >
      Export the routes…
    </Button>
    {#if isInForce}
      <Button
        title="For a mistake, or when the ferries never got these routes"
        onclick={() => attempt(() => desk.withdraw())}
      >
        Withdraw
      </Button>
    {/if}
  </div>
</Section>

<style>
  .changes {
    overflow-wrap: anywhere;
  }
</style>
