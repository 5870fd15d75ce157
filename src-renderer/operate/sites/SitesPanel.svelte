<!-- Every buffer's estimate, with the age of its last report. -->
<script lang="ts">
  import { formatLead } from '@shared/forecast/alerts/trouble';
  import { formatBytes, formatDuration, formatPercent, formatRate } from '@shared/mission/format';
  import { selection } from '../../state/selection.svelte';
  import Bar from '../../ui/Bar.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import type { Column, Sort } from '../../ui/table';
  import VirtualTable from '../../ui/VirtualTable.svelte';
  import Facts from '../Facts.svelte';
  import type { PanelProps } from '../panel';
  import { siteFacts, siteStatus } from './site-facts';

  const { desk, forecast, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);
  const { sites, base } = $derived(forecast.mission);

  let filter = $state('');
  let sort: Sort | undefined = $state({ column: 'risk', descending: true });

  const columns: Column[] = $derived([
    { id: 'risk', label: 'Risk', width: '50px', sortable: true, numeric: true },
    { id: 'site', label: 'Site', sortable: true },
    { id: 'fill', label: 'Estimate', width: base ? '76px' : '108px', sortable: true, numeric: true },
    { id: 'age', label: 'Report age', width: '86px', sortable: true, numeric: true },
    ...(base ? [{ id: 'delay', label: 'To base', width: '82px', sortable: true, numeric: true }] : []),
  ]);

  const levels = $derived(forecast.levelsAt(situation.now));
  const rows = $derived.by(() => {
    const wanted = filter.trim().toLowerCase();
    const shown = [...sites.keys()].filter((site) => sites[site].id.toLowerCase().includes(wanted));
    const keys = sites.map(({ capacity = Number.MAX_SAFE_INTEGER }, site) => {
      const { overflowAt, peak, reportedAt = -1, delayToBase } = situation.sites[site];
      if (sort?.column === 'fill') return levels[site] / capacity;
      if (sort?.column === 'age') return -reportedAt;
      if (sort?.column === 'delay') return delayToBase ?? Number.MAX_VALUE;
      return overflowAt === null ? peak / capacity : 2 + situation.until - overflowAt;
    });
    const names = new Intl.Collator(undefined, { numeric: true });
    shown.sort((a, b) => (sort?.column === 'site' ? names.compare(sites[a].id, sites[b].id) : keys[a] - keys[b]));
    return sort?.descending ? shown.reverse() : shown;
  });
  const selected = $derived(forecast.schedule.placeIndexes.get(selection.siteId ?? '') ?? sites.length);
</script>

<div class="filter">
  <input class="input" type="search" aria-label="Filter sites" placeholder="Filter sites" bind:value={filter} />
</div>
{#if rows.length === 0}
  <EmptyState title={sites.length === 0 ? 'This mission has no sites' : 'No site matches'} />
{:else}
  <VirtualTable
    label="Buffers"
    {rows}
    {columns}
    bind:sort
    current={rows.indexOf(selected)}
    isSelected={(site) => site === selected}
    onpick={(site) => desk.showSite(sites[site].id)}
    onopen={(site) => (desk.draft = { type: 'reading', site: sites[site].id })}
  >
    {#snippet cell(site, column)}
      {@const { id, capacity } = sites[site]}
      {@const { reportedAt, delayToBase } = situation.sites[site]}
      {@const status = monitor.ended ? 'ok' : siteStatus(situation.sites[site])}
      {#if column === 'risk'}
        <StatusMark {status} />
      {:else if column === 'site'}
        <span class="truncate" title={id}>{id}</span>
      {:else if column === 'fill' && capacity !== undefined}
        {#if !base}<span class="meter"><Bar fraction={levels[site] / capacity} {status} /></span>{/if}
        <span class="percent">{formatPercent(levels[site] / capacity)}</span>
      {:else if column === 'fill'}
        {formatBytes(levels[site])}
      {:else if column === 'age'}
        <span class="muted">
          {reportedAt === undefined ? 'None' : formatLead(Math.max(0, situation.now - reportedAt))}
        </span>
      {:else}
        {delayToBase === null ? 'Never' : formatDuration(delayToBase)}
      {/if}
    {/snippet}
  </VirtualTable>
{/if}
{#if selected < sites.length}
  {@const site = sites[selected].id}
  {@const { estimate } = situation.sites[selected]}
  <div class="details">
    <Section title={site}>
      <Facts rows={siteFacts(monitor, sites[selected], situation.sites[selected], levels[selected])} />
      <div class="row wrap">
        <Button small onclick={() => (desk.draft = { type: 'reading', site })}>Log a reading…</Button>
        {#if estimate?.departs}
          <Button
            small
            onclick={() =>
              desk.log({ type: 'rate', at: desk.present(), site, rate: Number(estimate.rate.toPrecision(3)) })}
          >
            Use {formatRate(estimate.rate)}
          </Button>
        {:else}
          <Button small onclick={() => (desk.draft = { type: 'rate', site })}>New rate…</Button>
        {/if}
        <Button small onclick={() => (desk.draft = { type: 'site-down', site })}>Site down…</Button>
      </div>
    </Section>
  </div>
{/if}

<style>
  .filter {
    padding: 10px var(--gutter) 6px;
  }
  .details {
    margin-bottom: -1px;
    border-top: 1px solid var(--border);
  }
  .meter {
    display: flex;
    flex: 1;
  }
  .percent {
    min-width: 40px;
    text-align: right;
  }
</style>
