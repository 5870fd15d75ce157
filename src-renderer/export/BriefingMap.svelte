<script lang="ts">
  import { messageOf } from '@shared/common/errors';
  import type { ExportSource } from '@shared/formats/write/source';
  import { call } from '../state/bridge';
  import { unitSystem } from '../state/mission-units';
  import EmptyState from '../ui/EmptyState.svelte';

  const { source }: { source: ExportSource } = $props();
  const drawing = $derived(call('drawBriefingMap', source, unitSystem()));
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
