<script lang="ts">
  import type { Snippet } from 'svelte';
  import { assessStability } from '@shared/mission/stability';
  import { runCommand } from '../state/commands';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import Button from '../ui/Button.svelte';
  import Clusters from './Clusters.svelte';
  import OverflowReport from './OverflowReport.svelte';
  import PlanList from './PlanList.svelte';
  import PlanResilience from './resilience/PlanResilience.svelte';
  import Result from './Result.svelte';
  import RouteList from './RouteList.svelte';
  import TravelChart from './TravelChart.svelte';
  import UnreachablePlaces from './UnreachablePlaces.svelte';
  import Verdict from './Verdict.svelte';

  /** `actions` are more buttons for the foot of the panel. */
  const { actions }: { actions: Snippet } = $props();

  const stability = $derived(assessStability(openMission.preview ?? openMission.mission));
  const { shown, analysis } = $derived(plans);
  const hasSites = $derived(openMission.sites.length > 0);
</script>

<div class="sections">
  <UnreachablePlaces />
  {#if hasSites}<Verdict {stability} />{/if}
  <Result stable={stability.stable} />
  {#if shown?.mission.fillLimit && shown.plan.dutyByFill && shown.plan.dutyByFill.length > 1 && !plans.live}
    <TravelChart dutyByFill={shown.plan.dutyByFill} limit={shown.mission.fillLimit} />
  {/if}
  {#if hasSites || plans.list.length > 0}<PlanList stable={stability.stable} />{/if}
  {#if shown && analysis && !plans.live && !plans.stale}<OverflowReport {shown} {analysis} />{/if}
  {#if shown?.plan.hierarchy}<Clusters hierarchy={shown.plan.hierarchy} />{/if}
  {#if shown?.plan.routes.length}<RouteList {shown} />{/if}
  <PlanResilience />
</div>
<div class="footer row">
  <Button disabled={!shown || planning.running} onclick={() => runCommand('export')}>Export…</Button>
  {@render actions()}
</div>

<style>
  .sections {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
  .footer {
    margin-top: -1px;
    padding: 10px var(--gutter);
    border-top: 1px solid var(--border);
  }
</style>
