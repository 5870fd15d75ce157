<!-- The middle of either view: a map, with a resizable panel of charts under it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import ResizablePanel from '../ui/ResizablePanel.svelte';

  const { chartsLabel, map, charts }: { chartsLabel: string; map: Snippet; charts: Snippet } = $props();
</script>

<div class="centre grow">
  <div class="map">{@render map()}</div>
  <ResizablePanel label={chartsLabel} side="bottom" initial={250} min={150} max={700}>
    {@render charts()}
  </ResizablePanel>
</div>

<style>
  .centre {
    display: flex;
    flex-direction: column;
  }
  .map {
    position: relative;
    flex: 1;
    min-height: 0;
    isolation: isolate;
    background: var(--map-sea);
  }
</style>
