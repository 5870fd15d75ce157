<script lang="ts">
  import { SECONDS_PER } from '@shared/common/format';
  import { leadingHarm } from '@shared/operation/damage';
  import ForecastTabs, { type ForecastTab } from '../forecast/ForecastTabs.svelte';
  import { spanFor, speedFor } from '../forecast/pace';
  import Player from '../forecast/Player.svelte';
  import { wallClock } from '../forecast/time-style';
  import { selection } from '../state/selection.svelte';
  import { comparedName, type PanelProps } from './panel/panel';

  const { desk, forecast, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);
  const { sites } = $derived(forecast.mission);

  /** Any shorter, and the chart would scroll faster than it can be read. */
  const LEAST_SPAN = 5 * SECONDS_PER.minute;

  let tab: ForecastTab = $state('site');
  let playing = $state(false);
  const stage = $derived(forecast.stageAt(monitor.now));
  let speed = $derived(speedFor(stage));

  const fullest = $derived.by(() => {
    const fill = (site: number): number =>
      situation.sites[site].peak / (sites[site].capacity ?? Number.MAX_SAFE_INTEGER);
    return sites.at(sites.reduce((most, _, site) => (fill(site) > fill(most) ? site : most), 0))?.id;
  });
  const harmed = $derived((desk.tab === 'what-if' && desk.whatIf.result?.harmed) || []);
  /** With nothing selected, the chart is of the site that matters most. */
  const siteId = $derived(
    selection.siteId !== undefined && forecast.timetable.placeIndexes.has(selection.siteId)
      ? selection.siteId
      : (leadingHarm(harmed)?.site ??
          monitor.alerts.find((alert) => alert.sites.length > 0 && alert.kind !== 'overdue')?.sites[0] ??
          fullest),
  );

  // The window takes in the site's next overflow, and moves in steps so that the chart holds still.
  const overflowAt = $derived(
    harmed.find(({ site }) => site === siteId)?.overflowAt ??
      situation.sites.at(forecast.timetable.placeIndexes.get(siteId ?? '') ?? sites.length)?.overflowAt ??
      0,
  );
  // Once under way, the ferries' offsets no longer make for a long start-up.
  const routes = $derived(stage.routes.map((route) => ({ ...route, offsets: route.offsets.map(() => 0) })));
  const usualSpan = $derived(Math.max(LEAST_SPAN, spanFor({ routes }, tab === 'site' ? siteId : undefined)));
  const span = $derived(
    usualSpan * 2 ** Math.max(0, Math.ceil(Math.log2(Math.max(1, overflowAt - situation.now) / (0.45 * usualSpan)))),
  );
  const from = $derived(
    Math.max(0, monitor.ended ? monitor.now - span : (Math.floor((16 * monitor.now) / span) - 5) * (span / 16)),
  );
  const to = $derived(monitor.ended ? Math.max(1, monitor.now) : from + span);
  const start = $derived(forecast.start);
  const spansWeeks = $derived(to - from > 6 * SECONDS_PER.day);
  const style = $derived(wallClock(start, monitor.zone.name, spansWeeks));
</script>

<ForecastTabs
  {forecast}
  {siteId}
  {style}
  {from}
  {to}
  compared={desk.compared}
  comparedName={comparedName(desk)}
  time={desk.cursor}
  now={monitor.ended || monitor.elapsed < 0 ? undefined : monitor.now}
  selectedFerry={selection.ferry}
  bind:tab
  onseek={(seconds) => (desk.cursor = seconds)}
  onsite={desk.showSite}
  onferry={(number) => (selection.ferry = number)}
>
  {#snippet controls()}
    <Player
      bind:seconds={desk.cursor}
      bind:playing
      bind:speed
      start={monitor.ended ? from : monitor.now}
      stopLabel={monitor.ended ? 'Back to the end' : 'Back to now'}
    />
  {/snippet}
</ForecastTabs>
