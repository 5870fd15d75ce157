<!-- The middle of either view: a map, with a resizable panel of charts under it. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import { panelSize } from '../state/panel-size';
  import ResizablePanel from '../ui/ResizablePanel.svelte';

  const { chartsLabel, map, charts }: { chartsLabel: string; map: Snippet; charts: Snippet } = $props();
  const height = untrack(() => panelSize(chartsLabel));
  const initial = $derived(Math.max(250, Math.round(0.29 * (innerHeight.current ?? 0))));
</script>

<div class="centre grow">
  <div class="map">{@render map()}</div>
  <ResizablePanel label={chartsLabel} side="bottom" bind:chosen={height.value} {initial} min={150} max={700}>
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
