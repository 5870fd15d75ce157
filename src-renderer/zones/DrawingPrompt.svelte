<!-- Draws by typed positions, beside the clicks and keys of the map. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import type { LatLon } from '@shared/geo/distance';
  import { mapTools } from '../state/map-tools.svelte';
  import { DISTANCE, POSITION } from '../state/preferred-units';
  import Button from '../ui/Button.svelte';
  import { focusInvalid } from '../ui/forms';
  import { positive } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { addPoint, canFinish, finishCircle, finishDrawing, takeBackPoint } from './drawing';
  import { zoneTools, type DrawingTool } from './zone-tools.svelte';

  const { tool }: { tool: DrawingTool } = $props();

  const LABELS = {
    'draw-polygon': 'Click the map, or type each corner',
    'draw-circle': 'Click the map, or type the centre',
    'cut-channel': 'Click the map, or type each point',
  };

  let prompt: HTMLElement;
  const { points } = $derived(zoneTools);
  const centre = $derived(tool === 'draw-circle' ? points.at(0) : undefined);

  function type(position: LatLon): void {
    if (tool === 'draw-circle') zoneTools.points = [position];
    else addPoint(position);
    zoneTools.revealed = { positions: zoneTools.points };
  }

  /** The prompt goes when the drawing ends, so the map takes the keys. */
  function end(action: () => void): void {
    action();
    zoneTools.revealed = zoneTools.zone && { zone: zoneTools.zone };
    zoneTools.wantsMapFocus = true;
  }
</script>

<div class="prompt stack" bind:this={prompt}>
  <QuantityField {...POSITION} label={LABELS[tool]} value={centre} placeholder="46°13.4'N 6°08.9'E" onchange={type} />
  {#if tool === 'draw-circle'}
    <QuantityField
      {...DISTANCE}
      unit="m"
      label="Radius"
      value={undefined}
      placeholder="Click the edge, or type it"
      disabled={!centre}
      onchange={(radius) => end(() => centre && finishCircle(centre, radius))}
    />
  {:else if tool === 'cut-channel'}
    <QuantityField
      {...positive(DISTANCE)}
      unit="m"
      label="Width of open water"
      value={zoneTools.channelWidth}
      hint="The clearance is cut away on both sides as well."
      onchange={(metres) => (zoneTools.channelWidth = metres)}
    />
  {/if}
  <div class="row">
    {#if tool !== 'draw-circle'}
      <Button
        variant="primary"
        small
        disabled={!canFinish()}
        onclick={() => focusInvalid(prompt) || attempt(() => end(finishDrawing))}
      >
        Finish
      </Button>
      <Button small disabled={points.length === 0} onclick={takeBackPoint}>Take back</Button>
    {/if}
    <Button small onclick={() => end(() => (mapTools.tool = 'select'))}>Cancel</Button>
    {#if tool !== 'draw-circle'}
      <p class="grow small muted numeric" role="status">
        {formatCount(points.length, tool === 'draw-polygon' ? 'corner' : 'point')}
      </p>
    {/if}
  </div>
</div>

<style>
  .prompt {
    margin: 0 8px 8px;
    padding: 8px 8px 10px;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--selected);
  }
  p {
    text-align: right;
  }
</style>
