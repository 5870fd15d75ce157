<script lang="ts">
  import { formatBytes, formatPercent } from '@shared/common/format';
  import type { Site } from '@shared/mission/schema';
  import { sortSites } from '../sites/site-rows';
  import { fillStatus } from '../ui/status';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { Column, Sort } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';

  const { sites, peaks }: { sites: Site[]; peaks: ReadonlyMap<string, number> } = $props();

  const COLUMNS: Column[] = [
    { id: 'id', label: 'Site', sortable: true },
    { id: 'peak', label: 'Needs', width: '68px', numeric: true, sortable: true },
    { id: 'capacity', label: 'Has', width: '68px', numeric: true, sortable: true },
    { id: 'fill', label: 'Fill', width: '64px', numeric: true, sortable: true },
  ];

  let sort: Sort = $state({ column: 'peak', descending: true });
</script>

<VirtualTable label="Buffer that each site needs" rows={sortSites(sites, sort, peaks)} columns={COLUMNS} bind:sort>
  {#snippet cell({ id, capacity }, column)}
    {@const peak = peaks.get(id) ?? 0}
    {#if column === 'id'}
      <span class="truncate">{id}</span>
    {:else if column === 'peak'}
      {formatBytes(peak)}
    {:else if capacity === undefined}
      <span class="muted">–</span>
    {:else if column === 'capacity'}
      {formatBytes(capacity)}
    {:else}
      {@const status = fillStatus(peak / capacity)}
      {#if status !== 'ok'}<StatusMark {status} />{/if}
      {formatPercent(peak / capacity)}
    {/if}
  {/snippet}
</VirtualTable>
