<!-- Every buffer's estimate, with the age of its last report. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { durationColumnFormat, formatBytes, formatPercent } from '@shared/common/format';
  import { byName } from '../../sites/site-rows';
  import { selection } from '../../state/selection.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { GLOSSARY } from '../../ui/glossary';
  import { RATE } from '../../ui/quantities';
  import { search } from '../../ui/search';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import type { Column, Sort } from '../../ui/table';
  import VirtualTable from '../../ui/VirtualTable.svelte';
  import type { PanelProps } from '../panel/panel';
  import { siteFacts, siteStatus } from './site-facts';

  const { desk, forecast, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);
  const { sites, base } = $derived(forecast.mission);

  let filter = $state('');
  let sort: Sort | undefined = $state({ column: untrack(() => monitor.ended) ? 'fill' : 'risk', descending: true });

  const isAllPercent = $derived(sites.every(({ capacity }) => capacity));
  const columns: Column[] = $derived([
    { id: 'site', label: 'Site', sortable: true },
    {
      id: 'fill',
      label: 'Now',
      explanation: GLOSSARY.estimate,
      width: isAllPercent ? '40px' : '60px',
      sortable: true,
      numeric: true,
    },
    ...(monitor.ended
      ? []
      : [
          {
            id: 'risk',
            label: 'Peak',
            explanation: GLOSSARY.peakAhead,
            width: isAllPercent ? '60px' : '80px',
            sortable: true,
            numeric: true,
          },
        ]),
    { id: 'age', label: 'Report', explanation: GLOSSARY.report, width: '48px', sortable: true, numeric: true },
    ...(base
      ? [
          {
            id: 'delay',
            label: 'To base',
            explanation: GLOSSARY.delayToBase,
            width: '50px',
            sortable: true,
            numeric: true,
          },
        ]
      : []),
  ]);

  const levels = $derived(forecast.levelsAt(situation.now));
  const rows = $derived.by(() => {
    const shown = search([...sites.keys()], filter, (site) => sites[site].id);
    const keys = sites.map(({ capacity = Number.MAX_SAFE_INTEGER }, site) => {
      const { overflowAt, peak, reportedAt = -1, delayToBase } = situation.sites[site];
      if (sort?.column === 'fill') return levels[site] / capacity;
      if (sort?.column === 'age') return -reportedAt;
      if (sort?.column === 'delay') return delayToBase ?? Number.MAX_VALUE;
      return overflowAt === null ? peak / capacity : 2 + situation.until - overflowAt;
    });

    shown.sort((a, b) => (sort?.column === 'site' ? byName.compare(sites[a].id, sites[b].id) : keys[a] - keys[b]));
    return sort?.descending ? shown.reverse() : shown;
  });
  const formatAge = $derived(
    durationColumnFormat(situation.sites.map(({ reportedAt = situation.now }) => situation.now - reportedAt)),
  );
  const formatDelay = $derived(durationColumnFormat(situation.sites.map(({ delayToBase }) => delayToBase ?? 0)));
  const selected = $derived(forecast.timetable.placeIndexes.get(selection.siteId ?? '') ?? sites.length);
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
      {@const { peak, reportedAt, delayToBase } = situation.sites[site]}
      {@const status = siteStatus(situation.sites[site], situation.now)}
      {#if column === 'site'}
        <span class="truncate">{id}</span>
      {:else if column === 'fill' || column === 'risk'}
        {@const bytes = column === 'fill' ? levels[site] : peak}
        {#if column === 'risk' && status !== 'ok'}<StatusMark {status} />{/if}
        {capacity === undefined ? formatBytes(bytes) : formatPercent(bytes / capacity)}
      {:else if column === 'age'}
        <span class="muted">{reportedAt === undefined ? 'None' : formatAge(situation.now - reportedAt)}</span>
      {:else}
        {delayToBase === null ? 'Never' : formatDelay(delayToBase)}
      {/if}
    {/snippet}
  </VirtualTable>
{/if}
{#if selected < sites.length}
  {@const site = sites[selected].id}
  {@const { estimate } = situation.sites[selected]}
  <Section foot title={site}>
    <Facts rows={siteFacts(monitor, sites[selected], situation.sites[selected], levels[selected])} />
    <div class="row wrap">
      <Button small onclick={() => (desk.draft = { type: 'reading', site })}>Log a reading…</Button>
      {#if estimate?.departs}
        <Button
          small
          onclick={() =>
            desk.log({ type: 'rate', at: desk.present(), site, rate: Number(estimate.rate.toPrecision(3)) })}
        >
          Use {RATE.format(estimate.rate)}
        </Button>
      {:else}
        <Button small onclick={() => (desk.draft = { type: 'rate', site })}>New rate…</Button>
      {/if}
      <Button small onclick={() => (desk.draft = { type: 'site-down', site })}>Site down…</Button>
    </div>
  </Section>
{/if}

<style>
  .filter {
    padding: 10px var(--gutter) 6px;
  }
</style>
