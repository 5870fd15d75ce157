<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import type { Snippet } from 'svelte';
  import { mapLayers } from '../state/map-layers.svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import type { MapSurface } from './MapSurface';

  interface Props {
    surface: MapSurface | undefined;
    /** Whether tiles can be shown in the map's projection. */
    hasTiles: boolean;
    onfit: () => void;
    tools: Snippet | undefined;
  }
  const { surface, hasTiles, onfit, tools }: Props = $props();
</script>

<div class="group">
  <Button variant="quiet" small icon={Plus} label="Zoom in" onclick={() => surface?.map.zoomIn()} />
  <Button variant="quiet" small icon={Minus} label="Zoom out" onclick={() => surface?.map.zoomOut()} />
  <Button variant="quiet" small icon={Scan} label="Fit to sites" onclick={onfit} />
</div>
<div class="group">
  {@render tools?.()}
  <Button
    variant="quiet"
    small
    icon={Globe}
    label="Online map"
    aria-pressed={mapLayers.online.shown}
    disabled={!hasTiles}
    onclick={() => attempt(() => mapLayers.setOnline({ shown: !mapLayers.online.shown }))}
  />
</div>

<style>
  .group {
    display: flex;
    flex-direction: column;
    padding: 2px;
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow:
      0 0 0 1px var(--border),
      0 1px 3px var(--shadow);
  }
</style>
