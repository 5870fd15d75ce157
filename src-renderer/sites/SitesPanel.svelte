<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { formatCount } from '@shared/common/format';
  import { quote } from '@shared/common/text';
  import { runCommand } from '../state/commands';
  import { chooseMedium } from '../state/land-edits';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { selection } from '../state/selection.svelte';
  import { addSiteAt } from '../state/site-edits';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import MediumPicker from '../ui/MediumPicker.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import PositionPrompt from './PositionPrompt.svelte';
  import { filterSites } from './site-rows';
  import SiteDetails from './SiteDetails.svelte';
  import SitesTable from './SitesTable.svelte';

  let filter = $state('');
  let width = $state(0);
  let panel: HTMLElement;
  const listed = $derived(filterSites(openMission.sites, filter));
  const adding = $derived(mapTools.tool === 'add-site');

  function focusOn(selector: string): void {
    panel.querySelector<HTMLElement>(selector)?.focus();
  }

  function enterTable(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    if (listed.length === 1) selection.selectSites([listed[0].id]);
    focusOn('[role=grid]');
  }
</script>

<div class="panel" bind:this={panel} bind:clientWidth={width}>
  {#if openMission.mission.fleet.medium === undefined}
    <div class="question">
      <MediumPicker value={undefined} onchange={(medium) => attempt(() => chooseMedium(medium))} />
    </div>
  {/if}
  <div class="tools row">
    <input
      id="site-filter"
      class="input"
      type="search"
      aria-label="Filter sites"
      placeholder="Filter sites"
      bind:value={filter}
      onkeydown={enterTable}
    />
    <Button aria-pressed={adding} title="Add sites (A)" onclick={() => mapTools.toggle('add-site')}>Add</Button>
    <Button onclick={() => runCommand('import')}>Import…</Button>
  </div>
  {#if adding}
    <div class="prompt"><PositionPrompt label="Click the map, or type a position" onplace={addSiteAt} /></div>
  {/if}

  {#if openMission.sites.length === 0}
    <EmptyState
      icon={MapPin}
      title="No sites yet"
      text="Drop a file on this window, paste a list, or double-click the map."
    >
      <Button variant="primary" onclick={() => runCommand('import')}>Import a list…</Button>
      <Button onclick={() => (mapTools.tool = 'add-site')}>Add on the map</Button>
    </EmptyState>
  {:else if listed.length === 0}
    <EmptyState title="No site matches {quote(filter.trim())}">
      <Button onclick={() => (filter = '')}>Clear the filter</Button>
    </EmptyState>
  {:else}
    {#if filter.trim() !== ''}
      <div class="matches row small">
        <p class="grow muted" role="status">{formatCount(listed.length, 'match', 'matches')}</p>
        <Button variant="link" onclick={() => selection.selectSites(listed.map(({ id }) => id))}>Select all</Button>
      </div>
    {/if}
    <SitesTable sites={listed} {width} onopen={() => focusOn(':scope section input')} />
  {/if}

  {#if selection.sites.length > 0}<SiteDetails sites={selection.sites} />{/if}
</div>

<style>
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .question {
    padding: 10px var(--gutter) 0;
  }
  .tools {
    padding: 10px var(--gutter) 4px;
  }
  .prompt {
    padding: 4px var(--gutter);
  }
  .matches {
    padding: 0 var(--gutter);
  }
</style>
