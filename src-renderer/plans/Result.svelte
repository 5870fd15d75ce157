<script lang="ts">
  import { formatCount, formatPercent } from '@shared/common/format';
  import { needsVisits } from '@shared/mission/traffic';
  import { keepsFillLimit } from '@shared/plan/crew-faults';
  import { openMission } from '../state/mission.svelte';
  import { planLimits, setPlanLimits } from '../state/plan-limits';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { unreachable } from '../state/unreachable.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import Section from '../ui/Section.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import Term from '../ui/Term.svelte';
  import { unbroken } from '../ui/unbroken';
  import BrokenLegs from './BrokenLegs.svelte';
  import { claimFor } from './claim';
  import Headline from './Headline.svelte';
  import LeastTravelOffer from './LeastTravelOffer.svelte';
  import NightOverflows from './NightOverflows.svelte';
  import PlanControls from './PlanControls.svelte';
  import PlanFailure from './PlanFailure.svelte';
  import ProgressChart from './ProgressChart.svelte';

  const { stable }: { stable: boolean } = $props();

  const { shown } = $derived(plans);
  const { maxStops } = $derived(planLimits());
  const mission = $derived(openMission.preview ?? openMission.mission);
  const whyNotReady = $derived.by(() => {
    if (mission.sites.length === 0)
      return 'Add some sites, and Ferrydeck will find routes that keep their buffers low.';
    if (!mission.sites.some(needsVisits)) return 'No site has any traffic. Select the sites, and give them a rate.';
    if (unreachable.places.length > 0) return 'There can be no plan until every place can be reached.';
    return stable ? undefined : 'There can be no plan until the mission is stable.';
  });
  const { objective, fillLimit } = $derived(shown?.mission ?? mission);
  const startsAbove = $derived(shown && !keepsFillLimit(shown.mission, plans.fromStart?.objective ?? 0));
  const advice = $derived.by(() => {
    if (shown && !plans.stale && fillLimit !== undefined) {
      const limit = formatPercent(fillLimit);
      if (!keepsFillLimit(shown.mission, shown.plan.objective)) return `This plan does not keep the limit of ${limit}.`;
      const keeps = `This plan keeps the limit of ${limit}${startsAbove ? ', once it has settled' : ''}.`;
      return shown.plan.planner === 'best'
        ? `${keeps} Between sorties, ferries rest at the base.`
        : `${keeps} Only the Best planner looks for the least travel.`;
    }
    if (shown && !plans.stale) {
      // The paper's planners do not time the tour, but a comparison has.
      const tourObjective =
        shown.plan.tourObjective ?? plans.current.find(({ planner }) => planner === 'tour')?.objective;
      return claimFor({ ...shown.plan, tourObjective }, shown.mission.objective);
    }
    if (planning.running && !shown) return 'Looking for a first plan…';
    if (shown) return whyNotReady ?? 'The mission has changed since this plan was made.';
    const aim = fillLimit === undefined ? 'routes that keep the buffers lowest' : 'least travel that keeps the limit';
    return whyNotReady ?? `Plan, to find the ${aim}.`;
  });
</script>

<Section title={fillLimit !== undefined ? 'Least travel' : objective === 'fill' ? 'Fullest buffer' : 'Largest buffer'}>
  {#snippet actions()}
    {#if plans.stale}
      <strong class="row small"><StatusMark status="caution">Out of date</StatusMark></strong>
    {:else}
      <span class="row muted"><Term explanation={fillLimit === undefined ? GLOSSARY.peak : GLOSSARY.travel} /></span>
    {/if}
  {/snippet}

  {#if shown}<Headline {shown} faded={plans.stale} />{:else}<p class="none">No plan yet</p>{/if}
  <p class="advice muted">{unbroken(advice)}</p>
  <PlanControls ready={whyNotReady === undefined} />
  {#if !planning.running}<BrokenLegs />{/if}
  {#if maxStops !== undefined}
    <div class="row small">
      <p class="grow muted">Routes are limited to {formatCount(maxStops, 'stop')}.</p>
      <Button variant="link" onclick={() => setPlanLimits({ maxStops: undefined })}>Lift the limit</Button>
    </div>
  {/if}
  {#if planning.running}<ProgressChart />{/if}
  {#if planning.failure && stable && unreachable.places.length === 0}<PlanFailure failure={planning.failure} />{/if}
  {#if shown && !plans.live && !plans.stale && !planning.running}<NightOverflows plan={shown.plan} /><LeastTravelOffer
    />{/if}
</Section>

<style>
  .none {
    font-size: 18px;
    font-weight: 600;
    line-height: 25.6px;
  }
  .advice {
    min-height: 2lh;
  }
</style>
