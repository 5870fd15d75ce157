<!-- The way on from a fill limit that no plan keeps. -->
<script lang="ts">
  import { formatPercent } from '@shared/common/format';
  import { setFillLimit, setObjective } from '../state/fleet-edits';
  import { planning } from '../state/planning.svelte';
  import Button from '../ui/Button.svelte';

  const { fill }: { fill: number } = $props();

  /** Rounded up, so that the plan that was found keeps it. */
  const limit = $derived(Math.ceil(100 * fill - 1e-9) / 100);

  function plan(): void {
    if (limit <= 1) setFillLimit(limit);
    else setObjective('fill');
    void planning.planBest();
  }
</script>

<Button variant="link" onclick={plan}>
  {limit <= 1 ? `Use a limit of ${formatPercent(limit)}` : 'Plan for the lowest fill'}
</Button>
