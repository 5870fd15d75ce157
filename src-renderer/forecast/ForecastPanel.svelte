<!-- The Plan view's forecast: the plan on show, from its start. -->
<script lang="ts">
  import { cursor } from '../state/cursor.svelte';

  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { selection } from '../state/selection.svelte';
  import { showSites } from '../state/show-sites';
  import EmptyState from '../ui/EmptyState.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import ForecastTabs, { type ForecastTab } from './ForecastTabs.svelte';
  import { spanFor, speedFor } from './pace';
  import { planForecast } from './plan-forecast.svelte';
  import Player from './Player.svelte';

  let tab: ForecastTab = $state('site');

  const { forecast } = $derived(planForecast);
  const plan = $derived(forecast && planForecast.plan);
  /** With nothing selected, the chart is of the site that sets the plan's peak. */
  const siteId = $derived(selection.siteId ?? (forecast && plans.fromStart?.worstSite));
  const span = $derived(plan ? spanFor(plan, tab === 'site' ? siteId : undefined) : 1);
  const suitedSpeed = $derived(plan && speedFor(plan));

  $effect(() => {
    if (suitedSpeed) planForecast.speed = suitedSpeed;
  });
  $effect(() => () => (cursor.playing = false));
</script>

<ForecastTabs
  {forecast}
  {siteId}
  from={0}
  to={span}
  time={cursor.seconds}
  selectedFerry={selection.ferry}
  stale={plans.outOfDate}
  bind:tab
  onseek={(seconds) => (cursor.seconds = seconds)}
  onsite={(id) => showSites([id])}
  onferry={(number) => (selection.ferry = number)}
>
  {#snippet controls()}
    {#if forecast && plans.outOfDate}
      <span class="small numeric"><StatusMark status="caution">Before your edit</StatusMark></span>
    {:else if forecast}
      <Player
        bind:seconds={cursor.seconds}
        bind:playing={cursor.playing}
        bind:speed={planForecast.speed}
        stopLabel="Back to peaks"
      />
    {/if}
  {/snippet}
  {#snippet empty()}
    {#if planning.running}
      <EmptyState title="Planning…" text="The forecast appears when the routes are ready." />
    {:else}
      <EmptyState title="No forecast yet" text="Plan the mission to see each buffer fill and drain." />
    {/if}
  {/snippet}
</ForecastTabs>
