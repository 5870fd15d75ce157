<!-- The entries that a file would add. Those from a track can be left out one by one. -->
<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { formatDuration } from '@shared/common/format';
  import type { Candidate } from '@shared/operation/log/preview';
  import { momentSince } from '../state/moment';
  import { DISTANCE } from '../../state/preferred-units';
  import VirtualTable from '../../ui/VirtualTable.svelte';
  import type { Monitor } from '../state/monitor.svelte';

  interface Props {
    candidates: Candidate[];
    isTrack: boolean;
    leftOut: SvelteSet<Candidate>;
    monitor: Monitor;
  }
  const { candidates, isTrack, leftOut, monitor }: Props = $props();

  let picked: Candidate | undefined = $state.raw();
  const current = $derived(picked ? candidates.indexOf(picked) : -1);
  const columns = $derived([
    ...(isTrack ? [{ id: 'chosen', label: 'Log', width: '48px' }] : []),
    { id: 'time', label: isTrack ? 'Left at' : 'Time', width: '164px' },
    { id: 'entry', label: 'Entry' },
    ...(isTrack ? [{ id: 'stay', label: 'Stay', width: '190px' }] : []),
  ]);

  function toggle(candidate: Candidate): void {
    if (leftOut.has(candidate)) leftOut.delete(candidate);
    else leftOut.add(candidate);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== ' ' || !isTrack || current < 0) return;
    event.preventDefault();
    toggle(candidates[current]);
  }
</script>

<VirtualTable
  label="Entries to add"
  rows={candidates}
  {columns}
  {current}
  onpick={(candidate) => (picked = candidate)}
  {onkeydown}
>
  {#snippet cell(candidate, column)}
    {@const { entry, stay } = candidate}
    {@const text = monitor.describe(entry.event)}
    {#if column === 'chosen'}
      <input
        type="checkbox"
        tabindex="-1"
        aria-label={text}
        checked={!leftOut.has(candidate)}
        onchange={() => toggle(candidate)}
      />
    {:else if column === 'time'}
      <span class="numeric">{momentSince(monitor.operation.start, monitor.zone).format(entry.event.at)}</span>
    {:else if column === 'entry'}
      <span class="truncate">{text}</span>
      {#if stay && !stay.likely}<span class="small muted numeric">
          {stay.onRoute ? 'too brief?' : 'not on its route'}
        </span>{/if}
    {:else if stay}
      <span class="numeric muted">
        {formatDuration(stay.to - stay.from)}, {DISTANCE.format(Math.round(stay.nearest))} off
      </span>
    {/if}
  {/snippet}
</VirtualTable>
