<!-- The zones, folded at the foot of the mission's panel until they are wanted. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { untrack } from 'svelte';
  import { runCommand } from '../state/commands';
  import { openMission } from '../state/mission.svelte';
  import { selection } from '../state/selection.svelte';
  import Button from '../ui/Button.svelte';
  import ChannelDetails from './ChannelDetails.svelte';
  import DrawingPrompt from './DrawingPrompt.svelte';
  import LandDetails from './LandDetails.svelte';
  import { summariseRows, zoneRows } from './zone-rows';
  import { zoneTools } from './zone-tools.svelte';
  import ZoneDetails from './ZoneDetails.svelte';
  import ZoneList from './ZoneList.svelte';

  const zones = $derived(openMission.mission.zones);
  const channels = $derived(openMission.mission.channels);
  const rows = $derived(zoneRows({ zones, channels }));
  const land = $derived(rows.find(({ kind }) => kind === 'land'));
  const Chevron = $derived(zoneTools.isListed ? ChevronDown : ChevronUp);

  function fold(): void {
    zoneTools.isListed = !zoneTools.isListed;
    if (!zoneTools.isListed) zoneTools.clear();
    else selection.selectSites([]);
  }

  // A site's details need the room.
  $effect(() => {
    if (selection.siteIds.size === 0) return;
    untrack(() => {
      zoneTools.clear();
      zoneTools.isListed = zoneTools.tool !== undefined;
    });
  });
</script>

<section aria-label="Zones" class={{ listing: zoneTools.isListed && !zoneTools.tool && rows.length > 0 }}>
  <h2>
    <button id="zones-heading" type="button" class="row" aria-expanded={zoneTools.isListed} onclick={fold}>
      Zones
      <span class="grow truncate small muted">{summariseRows(rows)}</span>
      <Chevron size={15} aria-hidden="true" />
    </button>
  </h2>
  {#if zoneTools.isListed}
    <div class="tools row wrap" role="group" aria-label="Add zones">
      <Button
        small
        aria-pressed={zoneTools.tool === 'draw-polygon'}
        title="Draw a polygon (D)"
        onclick={() => zoneTools.toggle('draw-polygon')}
      >
        Polygon
      </Button>
      <Button
        small
        aria-pressed={zoneTools.tool === 'draw-circle'}
        title="Draw a circle (C)"
        onclick={() => zoneTools.toggle('draw-circle')}
      >
        Circle
      </Button>
      {#if land}
        <Button
          small
          aria-pressed={zoneTools.tool === 'cut-channel'}
          title="Cut a channel through land (X)"
          onclick={() => zoneTools.toggle('cut-channel')}
        >
          Channel
        </Button>
      {/if}
      <Button small onclick={() => runCommand('import-zones')}>Import zones…</Button>
    </div>
    {#if zoneTools.tool}
      {#key zoneTools.tool}<DrawingPrompt tool={zoneTools.tool} />{/key}
    {:else}
      <ZoneList {rows} />
      {#if zoneTools.zone}
        <ZoneDetails zone={zoneTools.zone} />
      {:else if zoneTools.channel}
        <ChannelDetails channel={zoneTools.channel} />
      {:else if land && zoneTools.isOnLand}
        <LandDetails pieces={land.zones} />
      {/if}
    {/if}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 76%;
    border-top: 1px solid var(--border-strong);
    background: var(--surface);
  }
  /* One height, so that rows stay under the pointer as details come and go. */
  .listing {
    height: 64%;
  }
  button {
    width: 100%;
    height: 34px;
    padding: 0 var(--gutter);
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  span {
    font-weight: 400;
  }
  .tools {
    gap: 6px;
    padding: 2px var(--gutter) 8px;
  }
</style>
