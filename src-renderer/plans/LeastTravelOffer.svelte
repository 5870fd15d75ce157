<!-- Offers the least travel as the goal, when buffers are far larger than the plan on show needs. -->
<script lang="ts">
  import { formatPercent } from '@shared/common/format';
  import { needsVisits } from '@shared/mission/traffic';
  import { setFillLimit, USUAL_FILL_LIMIT } from '../state/fleet-edits';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  /** Below this, the usual limit lets ferries come several times less often. */
  const ROOMY_FILL = 0.2;

  const { base, fillLimit } = $derived(openMission.mission);
  /** Infinity if a site that is served has no capacity. */
  const fullest = $derived.by(() => {
    const peaks = plans.analysis?.replay.peaks;
    if (!peaks) return Infinity;
    return openMission.sites
      .filter(needsVisits)
      .reduce((most, { id, capacity }) => Math.max(most, capacity ? (peaks.get(id) ?? 0) / capacity : Infinity), 0);
  });

  function plan(): void {
    setFillLimit(USUAL_FILL_LIMIT);
    void planning.planBest();
  }
</script>

{#if fillLimit === undefined && fullest > 0 && fullest < ROOMY_FILL}
  <Notice status="ok" title="You could travel far less">
    <p>
      {plans.startsHigher ? 'Once settled, the' : 'The'} fullest buffer reaches only {formatPercent(fullest)}.
      {base ? 'Ferries' : 'With a base, ferries'} could rest, and let it reach {formatPercent(USUAL_FILL_LIMIT)}.
    </p>
    <div class="row">
      {#if base}
        <Button variant="link" onclick={plan}>Plan for the least travel</Button>
      {:else}
        <Button variant="link" onclick={() => (mapTools.tool = 'place-base')}>Place a base</Button>
      {/if}
    </div>
  </Notice>
{/if}
