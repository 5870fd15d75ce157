<script lang="ts">
  import Waves from '@lucide/svelte/icons/waves-horizontal';
  import { formatCount } from '@shared/common/format';
  import { quote } from '@shared/common/text';
  import ListRow from '../ui/ListRow.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { switchZones } from './zone-edits';
  import { filterRows, type ZoneRow } from './zone-rows';
  import { zoneTools } from './zone-tools.svelte';

  const { rows }: { rows: ZoneRow[] } = $props();

  const MOST_UNFILTERED = 12;
  const MOST_LISTED = 200;

  let filter = $state('');
  const hasFilter = $derived(rows.length > MOST_UNFILTERED);
  const matches = $derived(hasFilter ? filterRows(rows, filter) : rows);
  const chosen = $derived.by(() => {
    const { zone, channel, isOnLand } = zoneTools;
    if (isOnLand) return rows.find(({ kind }) => kind === 'land');
    return rows.find(
      ({ kind, name }) => name === (kind === 'zone' ? zone : kind === 'channel' ? channel : undefined)?.id,
    );
  });
  const listed = $derived(matches.filter((row, index) => index < MOST_LISTED || row === chosen));
  /** The list is one stop for Tab, and the arrow keys move within it. */
  const entry = $derived(chosen && listed.includes(chosen) ? chosen : listed.at(0));

  function choose({ kind, name, zones: [zone] }: ZoneRow): void {
    if (kind === 'land') return zoneTools.selectLand();
    if (kind === 'zone') zoneTools.select(name);
    else zoneTools.selectChannel(name);
    zoneTools.revealed = zone ? { zone } : { positions: zoneTools.channel?.line ?? [] };
  }

  function step(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    // The row is about to go, and the focus must not go with it.
    if (event.key === 'Delete' || event.key === 'Backspace') {
      const { children = [] } = event.currentTarget.closest('ul') ?? {};
      const neighbour = (children[index + 1] ?? children[index - 1])?.querySelector('button');
      if (listed[index] === chosen && chosen.kind !== 'land')
        (neighbour ?? document.getElementById('zones-heading'))?.focus();
    }
    if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey && listed[index].kind === 'zone') {
      event.preventDefault();
      choose(listed[index]);
      zoneTools.wantsMapFocus = true;
    }
    const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (by === 0 || !listed[index + by]) return;
    event.preventDefault();
    event.currentTarget.closest('ul')?.children[index + by].querySelector('button')?.focus();
    choose(listed[index + by]);
  }

  function toggle(box: HTMLInputElement, { name, zones, state }: ZoneRow): void {
    // The box follows the mission, which may refuse the edit.
    box.checked = state === 'on';
    void attempt(() => switchZones(name, zones, state !== 'on'));
  }
</script>

{#if hasFilter}
  <div class="filter">
    <input class="input" type="search" aria-label="Filter zones" placeholder="Filter zones" bind:value={filter} />
  </div>
{/if}
{#if rows.length === 0}
  <p class="muted">Draw an area for ferries to keep out of, or to keep within. Routes then go round it.</p>
{:else if matches.length === 0}
  <p class="muted">No zone matches {quote(filter.trim())}.</p>
{:else}
  <ul aria-label="Zones" style:min-height="{28 * Math.min(3, listed.length) + 6}px">
    {#each listed as row, index (`${row.kind} ${row.name}`)}
      {@const tabindex = row === entry ? 0 : -1}
      <li class="row" {@attach (item) => void (row === chosen && item.scrollIntoView({ block: 'nearest' }))}>
        {#if row.kind === 'channel'}<span class="muted row"><Waves size={15} aria-hidden="true" /></span>{:else}
          <input
            type="checkbox"
            aria-label="Obey {row.name}"
            title={row.state === 'on' ? 'Switch off' : 'Switch on'}
            {tabindex}
            checked={row.state === 'on'}
            indeterminate={row.state === 'mixed'}
            onchange={(event) => toggle(event.currentTarget, row)}
          />{/if}
        <div class="grow">
          <ListRow
            selected={row === chosen}
            columns="minmax(0, 1fr) auto"
            {tabindex}
            onclick={() => choose(row)}
            onkeydown={(event) => step(event, index)}
          >
            <span class={['truncate', { muted: row.state === 'off' }]}>{row.name}</span>
            <span class="small muted numeric">{row.detail}</span>
          </ListRow>
        </div>
      </li>
    {/each}
  </ul>
  {#if matches.length > listed.length}
    <p class="small muted">Filter to find the other {formatCount(matches.length - listed.length, 'zone')}.</p>
  {/if}
{/if}

<style>
  .filter,
  p {
    padding: 0 var(--gutter) 6px;
  }
  ul {
    flex: 1 1 0;
    padding: 0 var(--gutter) 6px;
    overflow-y: auto;
  }
  li {
    gap: 12px;
  }
</style>
