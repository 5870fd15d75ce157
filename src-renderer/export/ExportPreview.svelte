<script lang="ts">
  import { clockOf } from '@shared/formats/write/clock';
  import { callsOf, type ExportPlan } from '@shared/formats/write/export-plan';
  import type { ExportOptions } from '@shared/formats/write/options';
  import { excerptOf, type ExportFile } from '@shared/formats/write/output';
  import type { ExportSource } from '@shared/formats/write/source';
  import Select from '../ui/Select.svelte';
  import type { Column } from '../ui/table';
  import Tabs from '../ui/Tabs.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import BriefingMap from './BriefingMap.svelte';
  import CallTable from './CallTable.svelte';

  interface Props {
    source: ExportSource;
    exportPlan: ExportPlan;
    options: ExportOptions;
    /** At least one. */
    files: ExportFile[];
  }

  const { source, exportPlan, options, files }: Props = $props();

  const ROW_HEIGHT = 28;
  const mostRows = $derived(exportPlan.range ? 6.5 : 4.5);
  const EXCERPT_LENGTH = 6000;
  const columns: Column[] = $derived([
    { id: 'name', label: 'File', width: exportPlan.range ? '252px' : 'minmax(0, 4fr)' },
    { id: 'summary', label: 'Contents', width: 'minmax(0, 5fr)' },
  ]);

  let picked = $state(0);
  let ferryIndex = $state(0);
  const current = $derived(Math.min(picked, files.length - 1));
  const file = $derived(files[current]);
  const ferries = $derived(exportPlan.exportFerries.filter(({ callsInRange }) => callsInRange?.length !== 0));
  const exportFerry = $derived(ferries.at(ferryIndex) ?? ferries.at(0));
  const calls = $derived(file.calls?.() ?? (exportFerry ? [...callsOf(exportFerry, 1)] : []));
  const isBriefing = $derived(options.format === 'briefing');
  const callsTab = { id: 'calls', label: 'Calls' };
  const textTab = { id: 'text', label: 'File text' };
  const tabs = $derived(
    isBriefing ? [{ id: 'map', label: 'Map' }, callsTab] : file.isFence ? [textTab] : [callsTab, textTab],
  );
  const firstTab = $derived(tabs[0].id);
  let tab = $derived(firstTab);
</script>

<div class="files" style:height="{(Math.min(files.length, mostRows) + 1) * ROW_HEIGHT + 2}px">
  <VirtualTable
    label="Files"
    rows={files}
    {columns}
    rowHeight={ROW_HEIGHT}
    {current}
    isSelected={(_, index) => index === current && files.length > 1}
    onpick={(_, index) => (picked = index)}
  >
    {#snippet cell({ name, summary }, column)}
      {#if column === 'name'}<span class="truncate">{name}</span>
      {:else}<span class="truncate muted">{summary}</span>{/if}
    {/snippet}
  </VirtualTable>
</div>
<Tabs label="Preview" {tabs} bind:value={tab}>
  {#snippet actions()}
    {#if file.launch !== undefined}
      <span class="muted numeric">Launch at {clockOf(options.start, options.timeZone).time(file.launch)}</span>
    {:else if tab === 'calls' && !file.calls && ferries.length > 1}
      <Select
        label="Ferry"
        hideLabel
        value={ferryIndex < ferries.length ? ferryIndex : 0}
        onchange={(index) => (ferryIndex = index)}
        options={ferries.map(({ ferry }, value) => ({ value, label: `Ferry ${ferry}` }))}
      />
    {/if}
  {/snippet}
  {#snippet children(shown)}
    {#if shown === 'calls'}
      <CallTable {calls} {options} />
    {:else if shown === 'map'}
      <BriefingMap {source} {options} />
    {:else}
      {@const { text, isCut } = excerptOf(file, EXCERPT_LENGTH)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <pre role="region" aria-label="Text of {file.name}" tabindex="0">{text}{isCut ? '\n…' : ''}</pre>
    {/if}
  {/snippet}
</Tabs>

<style>
  .files {
    display: flex;
    flex: none;
    flex-direction: column;
    border-bottom: 1px solid var(--border);
  }
  pre {
    flex: 1;
    min-height: 0;
    margin: 0;
    padding: 10px var(--gutter);
    overflow: auto;
    background: var(--surface-sunken);
    font-size: 11.5px;
  }
</style>
