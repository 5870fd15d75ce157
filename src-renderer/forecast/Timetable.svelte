<!-- One ferry's calls in a window of time. -->
<script lang="ts">
  import { countWhile } from '@shared/common/sorted';
  import { shortName } from '@shared/common/text';
  import type { Call } from '@shared/forecast/calls';
  import { metresBetween } from '@shared/forecast/course';
  import type { Forecast } from '@shared/forecast/forecast';
  import { staysPut } from '@shared/plan/ferries';
  import { DISTANCE } from '../state/preferred-units';
  import { theme } from '../state/theme.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import type { TimeAxis } from './plot';
  import { formatStay } from './stay';
  import { timetableColumns } from './timetable-columns';

  interface Props {
    forecast: Forecast;
    siteId?: string;
    selectedFerry?: number;
    timeAxis: TimeAxis;
    launchEnds?: ReadonlyMap<number, number>;
    onsite?: (id: string) => void;
    onferry?: (number: number) => void;
  }

  const { forecast, siteId, selectedFerry, timeAxis, launchEnds, onsite, onferry }: Props = $props();

  /** A longer list is read a part at a time: the next begins when the cursor passes its end. */
  const MOST_ROWS = 50_000;
  const NOTES = { planned: '', reported: 'logged', missed: 'missed', down: 'ferry down' };

  /** The row last picked. Calls can share a moment, so the cursor alone cannot say which. */
  let picked: Call | undefined = $state.raw();
  let resumesAt = $state(0);
  let width = $state(0);

  const to = $derived(timeAxis.window.to);
  const time = $derived(timeAxis.time ?? timeAxis.now);
  const from = $derived(resumesAt <= (time ?? 0) ? Math.max(timeAxis.window.from, resumesAt) : timeAxis.window.from);
  const timeWidth = $derived(8 * timeAxis.style.exact(to).length + 4);
  const ferries = $derived(forecast.ferriesBetween(timeAxis.window.from, to));
  const ferry = $derived(
    ferries.find((other) => other.ferry === selectedFerry)?.ferry ??
      (siteId === undefined ? undefined : forecast.calls(from, to, { site: siteId, limit: 1 }).at(0)?.ferry) ??
      ferries.at(0)?.ferry,
  );
  const calls = $derived(ferry === undefined ? [] : forecast.calls(from, to, { ferry, limit: MOST_ROWS }));
  /** The ferry's position, if its route has it stay at one site and it has arrived there. */
  const staying = $derived.by(() => {
    const stage = forecast.stageAt(time ?? from);
    const position = forecast.ferriesAt(time ?? from).find((other) => other.ferry === ferry);
    const route = stage.routes[forecast.timetable.routeIndexes.get(stage)?.indexOf(position?.routeIndex ?? -1) ?? -1];
    return route && staysPut(route) && !position?.leg && position?.site === route.stops[0].site ? position : undefined;
  });
  const longestOverhead = $derived(calls.reduce((most, { arrive, start }) => Math.max(most, start - arrive), 0));
  const longestStay = $derived(calls.reduce((most, { arrive, end }) => Math.max(most, end - arrive), 0));
  const columns = $derived(timetableColumns(width, { timeWidth, longestOverhead, longestStay }));
  const current = $derived.by(() => {
    const index = picked && picked.arrive === time ? calls.indexOf(picked) : -1;
    if (index >= 0 || time === undefined) return index;
    return Math.min(
      calls.length - 1,
      countWhile(calls, ({ end }) => end < time),
    );
  });

  $effect(() => {
    const last = calls.at(MOST_ROWS - 1);
    if (last && time !== undefined && time >= last.arrive && last.arrive > from) resumesAt = time;
  });

  function pick(call: Call): void {
    picked = call;
    onferry?.(call.ferry);
    timeAxis.onseek?.(call.arrive);
    if (call.site !== forecast.mission.base?.id) onsite?.(call.site);
  }

  function legAfter(call: Call, index: number): string {
    const next =
      calls.at(index + 1) ??
      forecast.calls(call.end, Infinity, { ferry, limit: 2 }).find(({ arrive }) => arrive > call.arrive);
    return next ? DISTANCE.format(metresBetween(forecast.timetable, call, next)) : '';
  }

  function noteOn({ status, ferry: number, arrive, start, grounding }: Call): string {
    if (grounding) return grounding.cause === 'weather' ? 'lost to weather' : 'lost to a delay';
    if (arrive < (launchEnds?.get(number) ?? -Infinity)) return 'launch';
    return status === 'down' && !forecast.timetable.outageAt(number, start) ? 'out of reach' : NOTES[status];
  }
</script>

{#if ferry === undefined}
  <EmptyState title="No calls" text="No site has traffic, so no ferry sets out." />
{:else}
  <div class="timetable" bind:clientWidth={width}>
    <div class="ferries" role="group" aria-label="Ferry">
      {#each ferries as { ferry: number, routeIndex } (number)}
        <button
          type="button"
          aria-pressed={number === ferry}
          style:color={theme.routeColour(routeIndex)}
          onclick={() => onferry?.(number)}
        >
          F{number}
        </button>
      {/each}
    </div>
    {#if staying}
      <EmptyState
        title="F{ferry} {staying.state === 'down' ? 'is down' : 'stays'} at {shortName(staying.site)}"
        text="Its route is that one site, so it has no timetable."
      />
    {:else}
      <VirtualTable
        label="Timetable of F{ferry}"
        rows={calls}
        {columns}
        {current}
        rowHeight={26}
        isSelected={(_, index) => index === current}
        onpick={pick}
      >
        {#snippet cell(call, column, index)}
          {#if column === 'arrive'}
            <span class="numeric">{timeAxis.style.exact(Math.round(call.arrive))}</span>
          {:else if column === 'site'}
            <span class={['truncate', { chosen: call.site === siteId }]}>{call.site}</span>
            <span class="muted small">{noteOn(call)}</span>
          {:else if call.status === 'down' || (call.status === 'missed' && column !== 'leg')}
            <span class="muted">–</span>
          {:else if column === 'overhead'}
            {formatStay(call.arrive, call.start)}
          {:else if column === 'dwell'}
            {formatStay(call.start, call.end)}
          {:else if column === 'stay'}
            {formatStay(call.arrive, call.end)}
          {:else if column === 'leave'}
            {timeAxis.style.exact(Math.round(call.end))}
          {:else}
            {legAfter(call, index)}
          {/if}
        {/snippet}
      </VirtualTable>
    {/if}
  </div>
{/if}

<style>
  .timetable {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .ferries {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    padding: 6px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  button {
    flex: none;
    min-width: 48px;
    height: 26px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--selected);
  }
  .chosen {
    font-weight: 600;
  }
</style>
