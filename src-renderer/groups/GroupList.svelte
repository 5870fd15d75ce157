<script lang="ts">
  import type { Site } from '@shared/mission/schema';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { selection } from '../state/selection.svelte';
  import { RATE } from '../ui/quantities';
  import { GLOSSARY } from '../ui/glossary';
  import Select from '../ui/Select.svelte';
  import type { Column } from '../ui/table';
  import { rateColumnPixels } from '../ui/typed-units';
  import VirtualTable from '../ui/VirtualTable.svelte';

  interface Props {
    /** Each group's members, with its gateway first. */
    groups: Site[][];
    ongateway: (memberId: string) => void;
  }

  const { groups, ongateway }: Props = $props();

  const columns: Column[] = $derived([
    { id: 'gateway', label: 'Gateway' },
    { id: 'sites', label: 'Sites', width: '44px', numeric: true },
    { id: 'rate', label: 'Rate', width: `${rateColumnPixels()}px`, numeric: true },
  ]);

  const current = $derived(
    Math.max(
      0,
      groups.findIndex((members) => members.some(({ id }) => id === selection.siteId)),
    ),
  );

  /** A group that is already made may have had its rate edited since. */
  function rateOf(members: Site[]): number {
    const site = openMission.siteById.get(members[0].id);
    return site?.members === members ? site.rate : members.reduce((sum, { rate }) => sum + rate, 0);
  }

  function pick([gateway]: Site[]): void {
    selection.selectSites([gateway.id]);
    mapTools.reveal([gateway.id]);
  }
</script>

<VirtualTable
  label="Groups"
  rows={groups}
  {columns}
  {current}
  isSelected={(_, index) => index === current}
  onpick={pick}
>
  {#snippet cell(members, column)}
    {#if column === 'gateway'}
      <span class="truncate">{members[0].id}</span>
    {:else}
      {column === 'sites' ? members.length.toLocaleString('en-US') : RATE.format(rateOf(members))}
    {/if}
  {/snippet}
</VirtualTable>
<div>
  <Select
    label="Gateway of the selected group"
    value={groups[current][0].id}
    options={groups[current].map(({ id }) => ({ value: id, label: id }))}
    explanation={GLOSSARY.gateway}
    onchange={ongateway}
  />
</div>

<style>
  div {
    padding: 10px var(--gutter) 14px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
