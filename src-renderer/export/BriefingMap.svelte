<script lang="ts">
  import { messageOf } from '@shared/common/errors';
  import type { ExportOptions } from '@shared/formats/write/options';
  import type { ExportSource } from '@shared/formats/write/source';
  import { call } from '../state/bridge';
  import EmptyState from '../ui/EmptyState.svelte';

  const { source, options }: { source: ExportSource; options: ExportOptions } = $props();
  // Only these change the map.
  const { units, start, from, to, timeZone } = $derived(options);
  const drawing = $derived(call('drawBriefingMap', source, { format: 'briefing', units, start, from, to, timeZone }));
</script>

{#await drawing}
  <EmptyState title="Drawing the map…" />
{:then svg}
  {#if svg}
    <img alt="The briefing's map" src="data:image/svg+xml,{encodeURIComponent(svg)}" />
  {:else}
    <EmptyState title="There are no sites to draw" />
  {/if}
{:catch error}
  <EmptyState title="The map could not be drawn" text={messageOf(error)} />
{/await}

<style>
  img {
    flex: 1;
    min-height: 0;
    width: 100%;
    padding: 10px;
    object-fit: contain;
  }
</style>
