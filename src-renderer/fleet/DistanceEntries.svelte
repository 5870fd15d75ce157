<script lang="ts">
  import { formatDuration } from '@shared/common/format';
  import { geodesicMetres } from '@shared/geo/distance';
  import type { Place } from '@shared/mission/schema';
  import { travelOf } from '@shared/travel/travel';
  import { openMission } from '../state/mission.svelte';
  import { DISTANCE } from '../state/preferred-units';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import type { Column } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';

  const { places, distances }: { places: Place[]; distances: number[][] } = $props();

  const COLUMNS: Column[] = [
    { id: 'to', label: 'To' },
    { id: 'straight', label: 'Straight line', width: '90px', numeric: true },
    { id: 'distance', label: 'In the matrix', width: '90px', numeric: true },
    { id: 'time', label: 'Travel time', width: '90px', numeric: true },
  ];

  let chosen = $state({ from: 0, row: 0 });
  let form: HTMLElement;
  // An undo can take places away.
  const from = $derived(Math.min(chosen.from, places.length - 1));
  const others = $derived([...places.keys()].filter((index) => index !== from));
  const row = $derived(Math.min(chosen.row, others.length - 1));
  const to = $derived(others[row]);

  function setDistance(metres: number): void {
    openMission.editSettings(`Set the distance from ${places[from].id} to ${places[to].id}`, {
      distances: distances.with(from, distances[from].with(to, metres)).with(to, distances[to].with(from, metres)),
    });
  }
</script>

<div class="field-grid" bind:this={form}>
  <Select
    label="From"
    value={from}
    options={places.map(({ id }, value) => ({ value, label: id }))}
    onchange={(index) => (chosen.from = index)}
  />
  <QuantityField {...DISTANCE} label="Distance to {places[to].id}" value={distances[from][to]} onchange={setDistance} />
</div>
<div class="frame">
  <VirtualTable
    label="Distances"
    rows={others}
    columns={COLUMNS}
    current={row}
    isSelected={(index) => index === to}
    onpick={(_, picked) => (chosen.row = picked)}
    onopen={() => form.querySelector('input')?.focus()}
  >
    {#snippet cell(index, column)}
      {#if column === 'to'}
        <span class="truncate">{places[index].id}</span>
      {:else if column === 'straight'}
        <span class="muted">{DISTANCE.format(geodesicMetres(places[from], places[index]))}</span>
      {:else if column === 'distance'}
        {DISTANCE.format(distances[from][index])}
      {:else}
        {formatDuration(travelOf(openMission.mission).seconds(places[from], places[index]))}
      {/if}
    {/snippet}
  </VirtualTable>
</div>

<style>
  .frame {
    height: 332px;
    margin-top: 12px;
  }
</style>
