<script lang="ts">
  import { formatObjective } from '@shared/common/format';
  import { workloadOf } from '@shared/plan/calendar';
  import { plans, type ShownPlan } from '../state/plans.svelte';
  import { showSites } from '../state/show-sites';
  import { unbroken } from '../ui/unbroken';
  import { describeFrequency, describeTimeAway } from '@shared/plan/workload-words';

  const { shown, faded = false }: { shown: ShownPlan; faded?: boolean } = $props();

  const { fromStart, startsHigher } = $derived(plans);
  const worstSite = $derived(fromStart?.worstSite);
  const peak = $derived(fromStart && startsHigher ? fromStart.objective : shown.plan.objective);
  const peakText = $derived(formatObjective(peak, shown.mission.objective));
</script>

{#snippet where()}
  {#if worstSite !== undefined}
    <button type="button" class="truncate muted" onclick={() => showSites([worstSite])}>at {worstSite}</button>
  {/if}
{/snippet}

{#if shown.mission.fillLimit === undefined}
  <p class="headline"><strong class:muted={faded}>{peakText}</strong> {@render where()}</p>
{:else}
  {@const workload = workloadOf(shown.mission, shown.plan.routes)}
  {@const [count, per] = describeFrequency(workload, shown.plan.routes)}
  <p class="headline"><strong class:muted={faded}>{count}</strong> <span class="muted">{per}</span></p>
  <div class:muted={faded}>
    <p>{describeTimeAway(workload)}</p>
    <p class="fullest"><span class="numeric">Fullest buffer: <b>{peakText}</b></span> {@render where()}</p>
  </div>
{/if}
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
  .fullest {
    display: flex;
    gap: 4px;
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
