<!-- The Plan view's forecast: the plan on show, from its start. -->
<script lang="ts">
  import { ferriesOf } from '@shared/plan/ferries';
  import { calendar } from '../state/calendar.svelte';
  import { cursor } from '../state/cursor.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { selection } from '../state/selection.svelte';
  import { showSites } from '../state/show-sites';
  import EmptyState from '../ui/EmptyState.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import Calendar from './calendar/Calendar.svelte';
  import { calendarPick } from './calendar/picked.svelte';
  import ForecastTabs, { type ForecastTab } from './ForecastTabs.svelte';
  import { spanFor, speedFor } from './pace';
  import { planForecast } from './plan-forecast.svelte';
  import Player from './Player.svelte';
  import { afterRest } from './skip-rest';
  import { wallClock } from './time-style';

  let chosenTab: ForecastTab | undefined = $state();

  const { forecast, dated, start } = $derived(planForecast);
  const plan = $derived(forecast?.plan);
  /** Until a tab is chosen, a plan with a calendar shows that, and a selected site its buffer. */
  const tab = $derived.by(() => {
    const wanted = chosenTab ?? (selection.siteId === undefined ? 'calendar' : 'site');
    return wanted === 'calendar' && start === undefined ? 'site' : wanted;
  });
  const style = $derived(start === undefined ? undefined : wallClock(start, calendar.zone.name, true));
  /** With a calendar, the launch is just the first days' work. */
  const launchEnds = $derived.by(() => {
    if (!plan || dated) return undefined;
    const launched = ferriesOf(plan).filter(({ launch }) => launch.length > 0);
    return new Map(launched.map(({ number, offset, route }) => [number, offset + route.stops[0].arrive - 1e-3]));
  });
  let lastWorst: string | undefined;
  /** While a new plan is analysed, the chart stays on the last one's site. */
  const worstSite = $derived.by(() => {
    if (plans.fromStart) lastWorst = plans.fromStart.worstSite;
    return forecast?.mission.sites.some(({ id }) => id === lastWorst) ? lastWorst : undefined;
  });
  /** With nothing selected, the chart is of the site that sets the plan's peak. */
  const siteId = $derived(selection.siteId ?? worstSite);
  const span = $derived(plan ? spanFor(plan, tab === 'site' ? siteId : undefined) : 1);
  const suitedSpeed = $derived(plan && speedFor(plan, dated?.mission.base?.id));

  $effect(() => {
    if (suitedSpeed) planForecast.speed = suitedSpeed;
  });
  $effect(() => () => (cursor.playing = false));
  $effect(() => {
    if (cursor.seconds === undefined) calendarPick.forget();
  });

  /** Nights and weeks at the base are skipped. */
  function play(seconds: number | undefined): void {
    cursor.seconds = forecast && dated && seconds !== undefined ? afterRest(forecast, seconds) : seconds;
    // Once its sorties are over, the ferries would leave the lines on the map.
    if (calendarPick.current?.sorties.every(({ returns }) => returns < (cursor.seconds ?? 0))) calendarPick.forget();
  }
</script>

{#snippet days()}{#if dated}<Calendar {dated} />{/if}{/snippet}

<ForecastTabs
  {forecast}
  {siteId}
  from={0}
  to={span}
  time={cursor.seconds}
  selectedFerry={selection.ferry}
  stale={plans.outOfDate}
  {style}
  {launchEnds}
  calendar={start === undefined ? undefined : days}
  bind:tab={() => tab, (chosen) => (chosenTab = chosen)}
  onseek={(seconds) => (cursor.seconds = seconds)}
  onsite={(id) => showSites([id])}
  onferry={(number) => (selection.ferry = number)}
>
  {#snippet controls()}
    {#if forecast && plans.outOfDate}
      <span class="small numeric"><StatusMark status="caution">Before your edit</StatusMark></span>
    {:else if forecast}
      <Player
        bind:seconds={() => cursor.seconds, play}
        bind:playing={cursor.playing}
        bind:speed={planForecast.speed}
        stopLabel="Back to peaks"
      />
    {/if}
  {/snippet}
  {#snippet empty()}
    {#if planning.running}
      <EmptyState title="Planning…" text="The forecast appears when the routes are ready." />
    {:else if plans.shown}
      <EmptyState title="Laying out the days…" />
    {:else}
      <EmptyState title="No forecast yet" text="Plan the mission to see each buffer fill and drain." />
    {/if}
  {/snippet}
</ForecastTabs>
