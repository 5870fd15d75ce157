<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import RadioTower from '@lucide/svelte/icons/radio-tower';
  import { formatBytes, formatPercent } from '@shared/common/format';
  import { hasReach } from '@shared/mission/places';
  import type { Site } from '@shared/mission/schema';
  import { hasCapacities } from '@shared/mission/traffic';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { plans } from '../state/plans.svelte';
  import { REACH } from '../state/preferred-units';
  import { selection } from '../state/selection.svelte';
  import { unreachable } from '../state/unreachable.svelte';
  import Bar from '../ui/Bar.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import { BYTES, DURATION, RATE } from '../ui/quantities';
  import { fillStatus } from '../ui/status';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { Column, Sort } from '../ui/table';
  import { rateColumnPixels } from '../ui/typed-units';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { sortSites } from './site-rows';

  interface Props {
    sites: Site[];
    /** The panel's width: a wider one has room for more columns. */
    width: number;
    onopen: () => void;
  }

  const { sites, width, onopen }: Props = $props();

  let sort: Sort = $state({ column: 'rate', descending: true });
  let anchorId: string | undefined;
  const peaks = $derived(plans.fromStart?.peaks);
  const fleetReach = $derived(openMission.mission.fleet.reach);
  const rows = $derived(
    sortSites(sites, sort, sort.column === 'peak' || sort.column === 'fill' ? peaks : undefined, fleetReach),
  );
  const current = $derived(rows.findIndex((site) => site.id === selection.siteId));
  const canOverflow = $derived(hasCapacities(openMission));
  const showsReach = $derived(width >= 380 && hasReach(openMission.mission));
  const spare = $derived(showsReach ? width - 64 : width);

  const figures = (id: string, label: string, pixels = 72): Column => ({
    id,
    label,
    width: `${pixels}px`,
    numeric: true,
    sortable: true,
  });
  const columns: Column[] = $derived([
    { id: 'id', label: 'Site', sortable: true },
    figures('rate', 'Rate', rateColumnPixels()),
    ...(spare >= 600 ? [figures('inboundRate', 'Inbound', rateColumnPixels())] : []),
    ...(spare >= 690 ? [figures('overhead', 'Overhead')] : []),
    ...(showsReach ? [figures('reach', 'Reach', 64)] : []),
    ...(spare >= 430 ? [figures('capacity', 'Capacity')] : []),
    ...(spare >= 520 || !canOverflow ? [figures('peak', 'Peak', 64)] : []),
    ...(canOverflow ? [{ ...figures('fill', 'Peak fill', 76), explanation: GLOSSARY.peak }] : []),
  ]);

  function pick(site: Site, index: number, event: MouseEvent | KeyboardEvent): void {
    const anchor = rows.findIndex(({ id }) => id === anchorId && selection.siteIds.has(id));
    if (event.shiftKey && current >= 0) {
      const from = anchor >= 0 ? anchor : current;
      anchorId = rows[from].id;
      const range = rows.slice(Math.min(from, index), Math.max(from, index) + 1).map(({ id }) => id);
      return selection.selectSites(index < from ? range.reverse() : range);
    }
    anchorId = site.id;
    if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey)) return selection.toggleSite(site.id);
    selection.selectSites([site.id]);
    mapTools.reveal([site.id]);
  }

  function selectAll(event: KeyboardEvent): void {
    if (event.key.toLowerCase() !== 'a' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    selection.selectSites(rows.map(({ id }) => id).reverse());
  }
</script>

<VirtualTable
  label="Sites"
  {rows}
  {columns}
  {current}
  isSelected={(site) => selection.siteIds.has(site.id)}
  onpick={pick}
  {onopen}
  onkeydown={selectAll}
  bind:sort
>
  {#snippet cell(site, column)}
    {@const peak = peaks?.get(site.id)}
    {#if column === 'id'}
      <span class="truncate">{site.id}</span>
      {#if unreachable.ids.has(site.id)}
        <Ban size={13} color="var(--caution)" role="img" aria-label="cannot be reached" />
      {/if}
      {#if site.members}<RadioTower size={13} class="muted" role="img" aria-label="radio group" />{/if}
    {:else if column === 'rate'}
      <span class:muted={site.rate === 0}>{RATE.format(site.rate)}</span>
    {:else if column === 'inboundRate' && site.inboundRate}
      {RATE.format(site.inboundRate)}
    {:else if column === 'overhead' && site.overhead}
      {DURATION.format(site.overhead)}
    {:else if column === 'reach' && (site.reach ?? fleetReach)}
      <span class:muted={site.reach === undefined}>{REACH.format(site.reach ?? fleetReach ?? 0)}</span>
    {:else if column === 'capacity' && site.capacity}
      {BYTES.format(site.capacity)}
    {:else if column === 'fill' && peak !== undefined && site.capacity}
      {@const fill = peak / site.capacity}
      {@const status = fillStatus(fill)}
      {#if status === 'ok' || plans.stale}
        <span class="bar" class:stale={plans.stale}><Bar fraction={fill} {status} /></span>
      {:else}
        <StatusMark {status} />
      {/if}
      <span class="percent" class:muted={plans.stale}>{fill >= 10 ? '>999%' : formatPercent(fill)}</span>
    {:else if (column === 'peak' || column === 'fill') && peak !== undefined}
      <span class:muted={plans.stale}>{formatBytes(peak)}</span>
    {:else}
      <span class="muted">–</span>
    {/if}
  {/snippet}
</VirtualTable>

<style>
  .bar {
    display: flex;
    flex: 1;
  }
  .stale {
    filter: grayscale(1) opacity(0.6);
  }
  .percent {
    min-width: 32px;
    text-align: right;
  }
</style>
