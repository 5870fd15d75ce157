<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import Reverse from '@lucide/svelte/icons/arrow-down-up';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatCount, formatDuration } from '@shared/common/format';
  import type { Stop } from '@shared/plan/schema';
  import { selection } from '../state/selection.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import type { Column } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import AddCall from './AddCall.svelte';
  import { freeCall, type DraftCall } from './drafts';

  interface Props {
    calls: DraftCall[];
    /** The calls' times, when they can be timed. */
    stops: Stop[] | undefined;
    placeIds: ReadonlySet<string>;
    onchange: (label: string, calls: DraftCall[]) => void;
  }

  const { calls, stops, placeIds, onchange }: Props = $props();

  const COLUMNS: Column[] = [
    { id: 'site', label: 'Call' },
    { id: 'arrive', label: 'Arrives', width: '78px', numeric: true },
    { id: 'dwell', label: 'Dwell', width: '78px', numeric: true, explanation: GLOSSARY.dwell },
  ];

  let picked = $state(0);
  const current = $derived(Math.min(picked, calls.length - 1));

  function pick({ site }: DraftCall, index: number): void {
    picked = index;
    selection.selectSites([site]);
  }

  function move(from: number, to: number): void {
    if (to < 0 || to >= calls.length || to === from) return;
    picked = to;
    const { site } = calls[from];
    onchange(`Move the call at ${site}`, calls.toSpliced(from, 1).toSpliced(to, 0, freeCall(site)));
  }

  function reverse(): void {
    picked = (calls.length - current) % calls.length;
    onchange('Reverse the route', [calls[0], ...calls.slice(1).reverse()]);
  }

  function remove(): void {
    if (current >= 0) onchange(`Remove the call at ${calls[current].site}`, calls.toSpliced(current, 1));
  }

  function add(ids: string[]): void {
    const at = current + 1;
    onchange(`Add ${formatCount(ids.length, 'call')}`, [
      ...calls.slice(0, at),
      ...ids.map(freeCall),
      ...calls.slice(at),
    ]);
    picked = at + ids.length - 1;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else if (event.altKey && event.key === 'ArrowUp') move(current, current - 1);
    else if (event.altKey && event.key === 'ArrowDown') move(current, current + 1);
    else return;
    event.preventDefault();
  }
</script>

<div class="tools row">
  <Button
    small
    icon={ArrowUp}
    label="Move earlier"
    disabled={current <= 0}
    onclick={() => move(current, current - 1)}
  />
  <Button
    small
    icon={ArrowDown}
    label="Move later"
    disabled={current === calls.length - 1}
    onclick={() => move(current, current + 1)}
  />
  <Button small icon={Trash} label="Remove call" disabled={current < 0} onclick={remove} />
  <span class="grow"></span>
  <Button small icon={Reverse} disabled={calls.length < 3} onclick={reverse}>Reverse</Button>
</div>
<VirtualTable
  label="Calls"
  rows={calls}
  columns={COLUMNS}
  {current}
  isSelected={(_, index) => index === current}
  onpick={pick}
  onmove={move}
  {onkeydown}
  rowHeight={28}
>
  {#snippet cell({ site }, column, index)}
    {#if column === 'site'}
      <span class="truncate" class:same={selection.siteIds.has(site)}>{site}</span>
    {:else if stops}
      <span class="muted">{formatDuration(column === 'arrive' ? stops[index].arrive : stops[index].dwell)}</span>
    {/if}
  {/snippet}
</VirtualTable>
<AddCall {placeIds} isFirst={calls.length === 0} onadd={add} />

<style>
  .tools {
    gap: 4px;
    padding: 6px var(--gutter) 2px;
  }
  .same {
    font-weight: 600;
  }
</style>
