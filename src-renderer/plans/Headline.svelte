<script lang="ts">
  import { formatObjective } from '@shared/common/format';
  import { plans, type ShownPlan } from '../state/plans.svelte';
  import { showSites } from '../state/show-sites';
  import { unbroken } from '../ui/unbroken';

  const { shown, faded = false }: { shown: ShownPlan; faded?: boolean } = $props();

  const { fromStart, startsHigher } = $derived(plans);
  const worstSite = $derived(fromStart?.worstSite);
  const peak = $derived(fromStart && startsHigher ? fromStart.objective : shown.plan.objective);
</script>

<p class="headline">
  <strong class:muted={faded}>{formatObjective(peak, shown.mission.objective)}</strong>
  {#if worstSite !== undefined}
    <button type="button" class="truncate muted" onclick={() => showSites([worstSite])}>at {worstSite}</button>
  {/if}
</p>
{#if startsHigher}
  <p class="muted">
    With the starting levels. Settled, with no backlog:
    <b>{unbroken(formatObjective(shown.plan.objective, shown.mission.objective))}</b>.
  </p>
{/if}

<style>
  .headline {
    display: flex;
    align-items: baseline;
    gap: 8px;
    margin: -4px 0;
  }
  strong {
    font-size: 28px;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.02em;
    white-space: nowrap;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
