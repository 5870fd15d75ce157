<!-- The panel under a map: one site's buffer, all sites, and the timetables, on one time cursor. -->
<script lang="ts" module>
  export type ForecastTab = 'site' | 'all' | 'timetable' | 'calendar';
</script>

<script lang="ts">
  import type { Forecast } from '@shared/forecast/forecast';
  import { untrack, type Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { pageTo, zoomAbout, type TimeWindow } from './axes';
  import BufferChart from './BufferChart.svelte';
  import { lastDefined } from './last-defined';
  import Overview from './Overview.svelte';
  import type { TimeAxis } from './plot';
  import { ELAPSED, type TimeStyle } from './time-style';
  import Timetable from './Timetable.svelte';

  interface Props extends TimeWindow, Pick<TimeAxis, 'time' | 'now' | 'onseek'> {
    forecast?: Forecast;
    /** A second forecast of the same sites, drawn dashed, and the words for it. */
    compared?: Forecast;
    comparedName?: string;
    style?: TimeStyle;
    siteId?: string;
    selectedFerry?: number;
    tab?: ForecastTab;
    /** Fades the charts. */
    stale?: boolean;
    onsite?: (id: string) => void;
    onferry?: (number: number) => void;
    /** Controls at the end of the tab row. */
    controls?: Snippet;
    /** With this there is a Calendar tab. */
    calendar?: Snippet;
    /** By ferry: until when its calls are marked as the launch. */
    launchEnds?: ReadonlyMap<number, number>;
    /** What to show while there is no forecast. */
    empty?: Snippet;
  }

  let {
    tab = $bindable('site'),
    style = ELAPSED,
    stale = false,
    controls,
    calendar,
    empty,
    ...given
  }: Props = $props();

  const MOST_ZOOM_OUT = 64;
  // Each is derived apart, so that a moving cursor makes no chart work again.
  const forecast = $derived(given.forecast);
  const compared = $derived(given.compared);
  const comparedName = $derived(given.comparedName);
  const siteId = $derived(given.siteId);
  const selectedFerry = $derived(given.selectedFerry);
  const from = $derived(given.from);
  const to = $derived(given.to);
  const time = $derived(given.time);

  /** The operator's own window, in place of the given one. */
  let zoomed: TimeWindow | undefined = $state.raw();
  const window = $derived(zoomed ?? pageTo({ from, to }, time));
  const siteIndex = $derived(forecast?.mission.sites.findIndex(({ id }) => id === siteId) ?? -1);
  // When an effect changes the plan, a chart can be worked out once more before it is removed. It needs its forecast then.
  const holdForecast = lastDefined<Forecast>();
  const holdChart = lastDefined<{ forecast: Forecast; siteIndex: number }>();
  const held = $derived(holdForecast(forecast));
  const charted = $derived(holdChart(forecast && siteIndex >= 0 ? { forecast, siteIndex } : undefined));
  const timeAxis: TimeAxis = $derived({ window, style, time, now: given.now, onseek: given.onseek, onzoom });
  const tabs = $derived([
    { id: 'site', label: siteIndex < 0 ? 'Forecast' : `Forecast: ${siteId}`, shrinks: true },
    { id: 'all', label: 'All sites' },
    { id: 'timetable', label: 'Timetable' },
    ...(calendar ? [{ id: 'calendar', label: 'Calendar' } as const] : []),
  ] as const);

  function onzoom(anchor: number, factor: number): void {
    zoomed = zoomAbout(window, anchor, factor, MOST_ZOOM_OUT * (to - from));
  }

  $effect(() => {
    const own = untrack(() => zoomed);
    const seconds = time;
    if (own) zoomed = pageTo(own, seconds);
  });
</script>

<Tabs label="Forecast" {tabs} bind:value={tab}>
  {#snippet actions()}
    {#if zoomed && forecast}<Button variant="link" small onclick={() => (zoomed = undefined)}>Reset zoom</Button>{/if}
    {@render controls?.()}
  {/snippet}
  {#snippet children(shown)}
    <div class={['body', { stale }]}>
      {#if !forecast || !held}
        {@render empty?.()}
      {:else if shown === 'calendar'}
        {@render calendar?.()}
      {:else if shown === 'all'}
        <Overview forecast={held} {siteId} {timeAxis} onsite={given.onsite} />
      {:else if shown === 'timetable'}
        <Timetable
          forecast={held}
          {siteId}
          {selectedFerry}
          {timeAxis}
          launchEnds={given.launchEnds}
          onsite={given.onsite}
          onferry={given.onferry}
        />
      {:else if siteIndex >= 0 && charted}
        <BufferChart {...charted} {compared} {comparedName} {selectedFerry} {timeAxis} />
      {:else if siteId === undefined}
        <EmptyState title="Select a site to see its buffer" />
      {:else}
        <EmptyState title="This site is not in the plan" text="Plan again to include it." />
      {/if}
    </div>
  {/snippet}
</Tabs>

<style>
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  .stale :global(canvas) {
    opacity: 0.55;
    filter: grayscale(1);
  }
</style>
