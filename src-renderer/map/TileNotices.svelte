<!-- Draws the tile layers on a map, and says when one is failing, or has nothing for the place in view. -->
<script lang="ts">
  import { mapLayers, type TileSource } from '../state/map-layers.svelte';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import type { MapSurface } from './MapSurface';
  import type { Palette } from './palette';
  import type { TileNews } from './tiles/TileLayers';

  const { surface, sources, palette }: { surface: MapSurface; sources: TileSource[]; palette: Palette } = $props();

  let news: TileNews[] = $state.raw([]);
  // An empty layer is worth a notice only if every layer is empty.
  const notice = $derived(
    news.find(({ problem }) => problem) ?? (news.length === sources.length ? news.at(-1) : undefined),
  );

  mapLayers.start();
  $effect(() => {
    surface.setWholeZooms(sources.length > 0);
    surface.tiles.show(sources, palette, (latest) => (news = latest));
  });

  function goTo({ bounds, minZoom, maxZoom }: TileSource): void {
    const [west, south, east, north] = bounds ?? [-180, -85, 180, 85];
    const box: [number, number][] = [
      [south, west],
      [north, east < west ? east + 360 : east],
    ];
    const { map } = surface;
    const isHere = map.getBounds().intersects(box) && map.getZoom() > maxZoom;
    if (!isHere) map.fitBounds(box, { animate: false });
    map.setZoom(isHere ? maxZoom : Math.max(minZoom, map.getZoom()), { animate: false });
  }
</script>

<svelte:window ononline={() => surface.tiles.retry()} />

{#if notice}
  {@const { source, problem } = notice}
  <div class="notice floating row small" role="status">
    {#if problem}
      <StatusMark status="caution">{problem}</StatusMark>
      <Button variant="link" small onclick={() => surface.tiles.retry()}>Try again</Button>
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
