<!-- Exports the Plan view's plan, which can be planned again if it is out of date or too long for a vehicle. -->
<script lang="ts">
  import { hasCalendar } from '@shared/plan/calendar';
  import OverflowWarning from '../plans/OverflowWarning.svelte';
  import { calendar } from '../state/calendar.svelte';
  import { runCommand } from '../state/commands';
  import { changeFleet } from '../state/fleet-edits';
  import { openMission } from '../state/mission.svelte';
  import { setPlanLimits } from '../state/plan-limits';
  import { planning } from '../state/planning.svelte';
  import { plans, type ShownPlan } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import ExportDialog from './ExportDialog.svelte';

  const { shown }: { shown: ShownPlan } = $props();

  /** A plan that is up to date goes out under the mission's present name. */
  const mission = $derived(plans.outOfDate ? shown.mission : openMission.mission);
  const source = $derived({ mission, plan: plans.started ?? shown.plan });

  function planAgain(): void {
    shell.closeDialog();
    runCommand('plan');
  }

  function planShorter(maxStops: number, count: number | undefined): void {
    if (count !== undefined) changeFleet(`Use ${count} ferries`, { count });
    setPlanLimits({ maxStops });
    // No other planner splits a route to meet the limit.
    planning.planner.value = 'best';
    planAgain();
  }
</script>

<ExportDialog
  {source}
  start={hasCalendar(mission) ? calendar.start : undefined}
  onstart={(instant) => (calendar.start = instant)}
  isStarting={!plans.started}
  outOfDate={plans.outOfDate}
  onshorten={planShorter}
  onclose={shell.closeDialog}
>
  {#snippet notices()}
    {#if plans.outOfDate}
      <Notice status="caution" title="This plan is out of date">
        <p>The mission has changed since it was planned. The files describe it as it was then.</p>
        <div><Button small onclick={planAgain}>Plan again</Button></div>
      </Notice>
    {/if}
    <OverflowWarning />
  {/snippet}
</ExportDialog>
