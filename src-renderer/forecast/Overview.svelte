<!-- Every site at once: a picture of all their buffers, and the same rows as a list. -->
<script lang="ts">
  import { formatBytes, formatCount, formatPercent } from '@shared/common/format';
  import type { Forecast } from '@shared/forecast/forecast';
  import { hasCapacities } from '@shared/mission/traffic';
  import EmptyState from '../ui/EmptyState.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { Column } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { levelGrid, type LevelGrid, type LevelGridRow } from './level-grid';
  import { drawOverview } from './overview-picture';
  import { OverviewRows } from './overview-rows';
  import type { PlotArea, TimeAxis } from './plot';
  import Plot from './Plot.svelte';
  import { unlessRefused } from './refusal';

  interface Props {
    forecast: Forecast;
    siteId?: string;
    timeAxis: TimeAxis;
    onsite?: (id: string) => void;
  }

  const { forecast, siteId, timeAxis, onsite }: Props = $props();

  const SLICE_MS = 12;
  const COLUMNS: Column[] = [
    { id: 'site', label: 'Site' },
    { id: 'peak', label: 'Peak', width: '54px', numeric: true },
    { id: 'fill', label: 'Fill', width: '44px', numeric: true },
  ];

  let found: LevelGrid | undefined = $state.raw();
  let refusal: string | undefined = $state();
  let busy = $state(true);
  /** As last drawn. */
  let layout = new OverviewRows(0, 0);

  const from = $derived(timeAxis.window.from);
  const to = $derived(timeAxis.window.to);
  const rows = $derived(found?.rows ?? []);
  const current = $derived(rows.findIndex(({ site }) => site.id === siteId));
  const losing = $derived(rows.filter(({ lost }) => lost > 0).length);
  const columns = $derived(hasCapacities(forecast.mission) ? COLUMNS : COLUMNS.slice(0, 2));

  $effect(() => {
    const work = levelGrid(forecast, { from, to });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const slice = (): void => {
      const deadline = performance.now() + SLICE_MS;
      let step;
      do step = unlessRefused(() => work.next());
      while (step.value?.done === false && performance.now() < deadline);
      refusal = step.refusal;
      busy = step.value?.done === false;
      if (step.value?.done) found = step.value.value;
      else if (step.value) timer = setTimeout(slice);
    };
    slice();
    return () => clearTimeout(timer);
  });

  const rowAt = (down: number): LevelGridRow | undefined => rows[layout.rankAt(down)];

  function draw(area: PlotArea): void {
    layout = new OverviewRows(rows.length, area.bottom - area.top);
    if (found) drawOverview(area, found, layout, current);
  }

  function pick(row: LevelGridRow | undefined): void {
    if (row) onsite?.(row.site.id);
  }
</script>

{#if refusal}
  <EmptyState title="No forecast for this time" text={refusal} />
{:else}
  <div class="overview" aria-busy={busy}>
    <Plot
      description="The buffers of {formatCount(rows.length, 'site')}, of which {losing} lose data"
      {timeAxis}
      {draw}
      namesRows
      readout={(_, down) => (down === undefined ? undefined : rowAt(down)?.site.id)}
      onpick={(down) => pick(rowAt(down))}
    />
    <div class="list">
      <VirtualTable
        label="Fullest sites"
        {rows}
        {columns}
        {current}
        rowHeight={24}
        isSelected={(_, index) => index === current}
        onpick={pick}
      >
        {#snippet cell({ site, peak, lost, overflowAt }, column)}
          {#if column === 'site'}
            <span class="truncate">{site.id}</span>
          {:else if column === 'peak'}
            {formatBytes(peak)}
          {:else if overflowAt !== null}
            <span class="row" title="Loses {formatBytes(lost)}, from {timeAxis.style.moment(overflowAt)}">
              <StatusMark status="urgent">Loss</StatusMark>
            </span>
          {:else if site.capacity}
            {formatPercent(peak / site.capacity)}
          {/if}
        {/snippet}
      </VirtualTable>
    </div>
  </div>
{/if}

<style>
  .overview {
    display: flex;
    flex: 1;
    min-height: 0;
    container-type: inline-size;
  }
  .overview[aria-busy='true'] :global(canvas) {
    opacity: 0.5;
  }
  .list {
    display: flex;
    width: clamp(270px, 30%, 340px);
    border-left: 1px solid var(--border);
    font-size: 12px;
  }
  /* A small window has room only for the picture, which names its own rows. */
  @container (width < 520px) {
    .list {
      display: none;
    }
  }
</style>
