<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import type { PlanFault } from '@shared/plan/replay';
  import Notice from '../ui/Notice.svelte';

  const { faults }: { faults: PlanFault[] } = $props();

  const MOST_SHOWN = 3;
</script>

<Notice status="caution" title="{formatCount(faults.length, 'fault')} to mend before saving">
  <ul>
    {#each faults.slice(0, MOST_SHOWN) as { message }, index (index)}<li>{message}</li>{/each}
    {#if faults.length > MOST_SHOWN}<li class="muted">And {faults.length - MOST_SHOWN} more.</li>{/if}
  </ul>
</Notice>

<style>
  ul {
    max-height: 8lh;
    overflow: hidden;
  }
</style>
