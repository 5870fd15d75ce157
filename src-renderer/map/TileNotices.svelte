<!-- Draws the tile layers on a map, and says when one is failing, or has nothing for the place in view. -->
<script lang="ts">
  import { mapLayers, type TileSource } from '../state/map-layers.svelte';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { MapStage } from './MapStage';
  import type { Palette } from './palette';
  import type { TileNews } from './tiles/TileLayers';

  const { stage, sources, palette }: { stage: MapStage; sources: TileSource[]; palette: Palette } = $props();

  let news: TileNews[] = $state.raw([]);
  // A file for some other place is no fault while another layer shows.
  const notice = $derived(
    news.find(({ problem }) => problem) ?? (news.length === sources.length ? news.at(-1) : undefined),
  );

  mapLayers.start();
  $effect(() => {
    stage.setWholeZooms(sources.length > 0);
    stage.tiles.show(sources, palette, (latest) => (news = latest));
  });

  function goTo({ bounds, minZoom, maxZoom }: TileSource): void {
    const [west, south, east, north] = bounds ?? [-180, -85, 180, 85];
    const box: [number, number][] = [
      [south, west],
      [north, east < west ? east + 360 : east],
    ];
    const { map } = stage;
    const isHere = map.getBounds().intersects(box) && map.getZoom() > maxZoom;
    if (!isHere) map.fitBounds(box, { animate: false });
    map.setZoom(isHere ? maxZoom : Math.max(minZoom, map.getZoom()), { animate: false });
  }
</script>

<svelte:window ononline={() => stage.tiles.retry()} />

{#if notice}
  {@const { source, problem } = notice}
  <div class="notice floating row small" role="status">
    {#if problem}
      <StatusMark status="caution">{problem}</StatusMark>
      <Button variant="link" small onclick={() => stage.tiles.retry()}>Try again</Button>
    {:else}
      <span>{source.name} has nothing for this place and zoom.</span>
      {#if source.bounds}<Button variant="link" small onclick={() => goTo(source)}>Go to it</Button>{/if}
    {/if}
  </div>
{/if}

<style>
  .notice {
    position: absolute;
    bottom: 42px;
    left: 14px;
    max-width: calc(100% - 76px);
    padding: 5px 12px;
    overflow-wrap: anywhere;
  }
</style>
