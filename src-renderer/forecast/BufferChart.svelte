<!-- One site's buffer against its capacity, over the calls of the ferries. -->
<script lang="ts">
  import { formatBytes, formatPercent } from '@shared/common/format';
  import type { Forecast } from '@shared/forecast/forecast';
  import { restingPlaceOf } from '@shared/plan/calendar';
  import { theme } from '../state/theme.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { drawBuffer, laneCountFor, levelAt, lossSpans, type Lane } from './buffer-picture';
  import type { PlotArea, TimeAxis } from './plot';
  import Plot from './Plot.svelte';
  import { unlessRefused } from './refusal';

  interface Props {
    forecast: Forecast;
    compared?: Forecast;
    comparedName?: string;
    /** An index into the forecast's sites. */
    siteIndex: number;
    selectedFerry?: number;
    timeAxis: TimeAxis;
  }

  const { forecast, compared, comparedName = '', siteIndex, selectedFerry, timeAxis }: Props = $props();

  /** More calls than these cannot be told apart, and are drawn as a band. */
  const [MOST_LANE_CALLS, MOST_SITE_CALLS] = [600, 2400];
  const from = $derived(timeAxis.window.from);
  const to = $derived(timeAxis.window.to);
  const site = $derived(forecast.mission.sites[siteIndex]);
  const { value: trace, refusal } = $derived(unlessRefused(() => forecast.trace(siteIndex, from, to)));
  const comparedTrace = $derived(unlessRefused(() => compared?.trace(siteIndex, from, to)).value);
  const callsHere = $derived(forecast.calls(from, to, { site: site.id, limit: MOST_SITE_CALLS }));
  /** Rest at the base would fill a ferry's lane as if it were work. */
  const restingPlace = $derived(restingPlaceOf(forecast.mission));
  /** The route of the site's next call, in this window or after it. */
  const routeIndex = $derived(
    (callsHere.at(0) ?? forecast.calls(to, Infinity, { site: site.id, limit: 1 }).at(0))?.routeIndex,
  );

  const description = $derived.by(() => {
    const peak = trace?.levels.reduce((most, level) => Math.max(most, level), 0) ?? 0;
    const loss = trace && lossSpans(trace, site.capacity).at(0);
    const ending = loss ? `, and loses data from ${timeAxis.style.moment(loss[0])}` : '';
    return `The buffer at ${site.id} peaks at ${formatBytes(peak)}${ending}`;
  });

  /** With more ferries than room, the selected one and those that call here come first. */
  function lanesOf(most: number): Lane[] {
    const calling = new Set(callsHere.map(({ ferry }) => ferry));
    const rank = (ferry: number): number => (ferry === selectedFerry ? 0 : calling.has(ferry) ? 1 : 2);
    return forecast
      .ferriesBetween(from, to)
      .sort((a, b) => rank(a.ferry) - rank(b.ferry))
      .slice(0, most)
      .sort((a, b) => a.ferry - b.ferry)
      .map(({ ferry, routeIndex }) => {
        const all = forecast.calls(from, to, { ferry, limit: MOST_LANE_CALLS });
        const here = callsHere.length < MOST_SITE_CALLS ? callsHere.filter((call) => call.ferry === ferry) : [];
        return {
          ferry,
          colour: theme.routeColour(routeIndex),
          here,
          all: all.length < MOST_LANE_CALLS ? all.filter(({ site }) => site !== restingPlace) : undefined,
        };
      });
  }

  function draw(area: PlotArea): void {
    if (!trace) return;
    drawBuffer(area, {
      trace,
      compared: comparedTrace && { trace: comparedTrace, name: comparedName },
      capacity: site.capacity,
      colour: routeIndex === undefined ? area.colours.textMuted : theme.routeColour(routeIndex),
      lanes: lanesOf(laneCountFor(area.bottom - area.top)),
    });
  }

  function readout(seconds: number): string | undefined {
    if (!trace || trace.envelope) return undefined;
    const level = levelAt(trace, seconds);
    const fill = site.capacity ? ` (${formatPercent(level / site.capacity)})` : '';
    const other = comparedTrace ? ` · ${formatBytes(levelAt(comparedTrace, seconds))} ${comparedName}` : '';
    return formatBytes(level) + fill + other;
  }
</script>

{#if refusal}
  <EmptyState title="No forecast for this time" text={refusal} />
{:else}
  <Plot {description} {timeAxis} {draw} {readout} />
{/if}
