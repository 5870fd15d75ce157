<!-- What stands along the map's edges: the grid's figures, the scale, the pointer's position and the credits. -->
<script lang="ts">
  import { geodesicMetres, type LatLon } from '@shared/geo/distance';
  import { unitSystem } from '../state/mission-units';
  import { POSITION } from '../state/preferred-units';
  import type { Frame } from './geometry/frame';
  import { gridFigures } from './geometry/grid-figures';
  import { PROJECTIONS } from './geometry/projection';
  import { scaleBar } from './scale';

  interface Props {
    view: Frame;
    pointer: LatLon | undefined;
    grid: 'degrees' | 'minutes' | 'none';
    credits: string[];
    /** Over tiles, which may be any colour, text needs a ground of its own. */
    tiled: boolean;
  }

  const { view, pointer, grid, credits, tiled }: Props = $props();

  const MOST_SCALE_PIXELS = 120;
  const fromCentre = (pixels: number): LatLon =>
    PROJECTIONS[view.projection].unproject(
      (view.left + view.width / 2 + pixels) / view.scale,
      (view.top + view.height / 2) / view.scale,
    );
  const scale = $derived(scaleBar(geodesicMetres(fromCentre(0), fromCentre(1)), MOST_SCALE_PIXELS, unitSystem()));
  const figures = $derived(grid === 'none' ? [] : gridFigures(view, grid === 'minutes'));
</script>

<div class={['figures numeric', { tiled }]} aria-hidden="true">
  {#each figures as { key, text, x, y } (key)}
    <span style:transform="translate({Math.round(x)}px, {Math.round(y)}px)">{text}</span>
  {/each}
</div>
<div class={['foot', { tiled }]}>
  <span class="scale numeric" role="img" aria-label="Scale: {scale.label}" style:width="{scale.pixels}px">
    {scale.label}
  </span>
  <span class="readout">
    <span class="numeric" data-readout="position">
      {POSITION.format(pointer ?? fromCentre(0))}
    </span>
    <span class="truncate">{credits.join(' · ')}</span>
  </span>
</div>

<style>
  .figures,
  .foot {
    position: absolute;
    color: var(--text-muted);
    pointer-events: none;
  }
  .figures {
    inset: 0;
    contain: strict;
    font-size: 10px;
  }
  .figures span {
    position: absolute;
    padding: 1px 4px;
    text-shadow: 0 0 2px var(--map-halo);
  }
  .foot {
    inset: auto 0 0 14px;
    display: flex;
    align-items: flex-end;
    justify-content: space-between;
    gap: 16px;
    font-size: 11px;
  }
  .scale {
    position: relative;
    flex: none;
    margin-bottom: 10px;
    padding: 0 6px 2px;
    text-shadow: 0 0 2px var(--map-halo);
  }
  .tiled > span:not(.readout) {
    border-radius: 3px;
    background: var(--map-halo);
  }
  .scale::after {
    position: absolute;
    inset: auto 0 0;
    height: 6px;
    border: 1px solid;
    border-top: 0;
    content: '';
  }
  .readout {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 0 12px;
    min-width: 0;
    padding: 2px 8px;
    border-top-left-radius: var(--radius);
    background: var(--map-halo);
  }
</style>
