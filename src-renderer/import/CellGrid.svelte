<script lang="ts">
  import VirtualTable from '../ui/VirtualTable.svelte';

  const { label, headers, rows }: { label: string; headers: readonly string[]; rows: readonly string[][] } = $props();

  const MOST_COLUMNS = 60;
  const columns = $derived(
    headers.slice(0, MOST_COLUMNS).map((header, index) => ({
      id: String(index),
      label: header.slice(0, 18) || `Column ${index + 1}`,
      width: '120px',
    })),
  );
</script>

<VirtualTable {label} {rows} {columns} rowHeight={28}>
  {#snippet cell(row, column)}
    {@const text = row[Number(column)]?.slice(0, 200)}
    <span class="truncate numeric">{text}</span>
  {/snippet}
</VirtualTable>
