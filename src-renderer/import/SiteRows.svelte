<script lang="ts">
  import { QUANTITY_FIELDS } from '@shared/formats/read/options';
  import { geodesicMetres } from '@shared/geo/distance';
  import { DISTANCE, POSITION } from '../state/preferred-units';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { Column } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { FIELD_FORMATS, FIELD_LABELS, type PreviewRow } from './preview';

  interface Props {
    rows: readonly PreviewRow[];
    showsChanges: boolean;
    /** Sites whose rate is still to be given. */
    unrated: ReadonlySet<string>;
    selectedId?: string;
    onselect: (row: PreviewRow) => void;
  }

  const { rows, showsChanges, unrated, selectedId, onselect }: Props = $props();

  const MARKS = { Added: 'ok', Changed: 'info', Removed: 'caution', Unchanged: undefined, Kept: undefined } as const;
  const fields = $derived(
    QUANTITY_FIELDS.filter((field) => field === 'rate' || rows.some(({ site }) => site[field] !== undefined)),
  );
  const columns: Column[] = $derived([
    ...(showsChanges ? [{ id: 'change', label: 'Change', width: '84px' }] : []),
    { id: 'id', label: 'Site', width: 'minmax(110px, 1fr)' },
    {
      id: 'position',
      label: 'Position',
      width: rows.some((row) => row.fields?.includes('position')) ? 'minmax(290px, 1fr)' : 'minmax(200px, 1fr)',
    },
    ...fields.map((id) => ({
      id,
      label: FIELD_LABELS[id],
      numeric: true,
      width: rows.some((row) => row.fields?.includes(id)) ? '140px' : '84px',
    })),
  ]);
  const current = $derived(rows.findIndex(({ site }) => site.id === selectedId));
</script>

<VirtualTable
  label="Sites to import"
  {rows}
  {columns}
  {current}
  rowHeight={28}
  isSelected={(_, index) => index === current}
  onpick={onselect}
>
  {#snippet cell({ site, change, before, fields: changed }, column)}
    {@const field = fields.find((name) => name === column)}
    {#if column === 'change'}
      {@const status = MARKS[change]}
      {#if status}<StatusMark {status}>{change}</StatusMark>{:else}<span class="muted">{change}</span>{/if}
    {:else if column === 'id'}
      <span class="truncate">{site.id}</span>
    {:else if field}
      {@const [was, value] = [before?.[field], site[field]]}
      {#if changed?.includes(field) && was !== undefined}<del class="muted">{FIELD_FORMATS[field](was)}</del>{/if}
      {#if value === undefined || (field === 'rate' && unrated.has(site.id))}<span class="muted">
          –
        </span>{:else}{FIELD_FORMATS[field](value)}{/if}
    {:else}
      <span class="numeric">{POSITION.format(site)}</span>
      {#if before && changed?.includes('position')}
        <span class="muted">moved {DISTANCE.format(geodesicMetres(before, site))}</span>
      {/if}
    {/if}
  {/snippet}
</VirtualTable>
