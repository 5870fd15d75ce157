<!-- What is being drawn, and the handles of the selected zone. -->
<script lang="ts">
  import { geodesicMetres, type LatLon } from '@shared/geo/distance';
  import { mapTools } from '../../state/map-tools.svelte';
  import { DISTANCE } from '../../state/preferred-units';
  import { cornerPosition } from '../../zones/shapes';
  import { cutWidth } from '../../zones/zone-edits';
  import { zoneTools } from '../../zones/zone-tools.svelte';
  import type { Frame } from '../geometry/frame';
  import { flatMetre, groundCircle } from '../geometry/ground';
  import MapCaption from '../MapCaption.svelte';
  import type { MapSurface } from '../MapSurface';
  import { flattenShape, outlineOf } from '../zones/outline';
  import { handlesOf, pixelOf } from './handles';
  import { flatPath, pathThrough } from './svg-path';
  import { zoneEditor } from './zone-editor.svelte';

  interface Props {
    surface: MapSurface;
    view: Frame;
    /** Where the next point would go: under the pointer, or under the keyboard's cross. */
    aim: LatLon | undefined;
  }

  const { surface, view, aim }: Props = $props();

  const { tool, points, corner } = $derived(zoneTools);
  const { dragged } = $derived(zoneEditor);
  const zone = $derived(mapTools.tool === 'select' ? zoneTools.zone : undefined);
  const offered = $derived(zone && handlesOf(view, zone));
  const line = $derived(aim && points.length > 0 ? [...points, aim] : points);

  const circle = $derived.by(() => {
    const centre = tool === 'draw-circle' ? points.at(0) : dragged?.handle.kind === 'rim' ? zone?.centre : undefined;
    const edge = dragged ? surface.positionAt(...dragged.to) : aim;
    return centre && edge && { centre, edge, radius: geodesicMetres(centre, edge) };
  });

  const preview = $derived.by(() => {
    const { projection } = surface;
    if (circle) {
      return flatPath(view, flattenShape(projection, { rings: [groundCircle(circle.centre, circle.radius)] }).rings);
    }
    if (tool === 'draw-polygon') return pathThrough(view, line.length > 2 ? [...line, line[0]] : line);
    if (tool === 'cut-channel') return pathThrough(view, line);
    if (!zone || !dragged) return '';
    const { handle, to } = dragged;
    if (!('corner' in handle)) {
      const shifted = { ...view, left: view.left + handle.at[0] - to[0], top: view.top + handle.at[1] - to[1] };
      return flatPath(shifted, outlineOf(projection, zone).rings);
    }
    const { ring, index } = handle.corner;
    const corners = zone.polygon?.[ring] ?? [];
    const before = handle.kind === 'edge' ? index : (index || corners.length - 1) - 1;
    const [from, next] = [corners[before], corners[index + 1]];
    if (!from || !next) return '';
    return pathThrough(view, [
      { lon: from[0], lat: from[1] },
      surface.positionAt(...to),
      { lon: next[0], lat: next[1] },
    ]);
  });

  const instruction = $derived.by(() => {
    if (tool === 'draw-circle') return points.length === 0 ? 'Click the centre of the circle.' : 'Click its edge.';
    if (tool === 'cut-channel') return 'Click along the channel, from water to water. Double-click to finish.';
    if (tool) return points.length < 3 ? 'Click each corner. Esc cancels.' : 'Click the first corner to finish.';
    return offered?.isCrowded ? 'Zoom in to drag the corners.' : undefined;
  });
  const keys = $derived(
    tool === 'draw-circle'
      ? `Move with the arrows. Enter sets the ${points.length === 0 ? 'centre' : 'edge'}.`
      : 'Move with the arrows. Enter sets a point, and Enter again finishes.',
  );
</script>

<svg aria-hidden="true">
  {#if tool === 'cut-channel' && points.length > 0}
    {@const width = cutWidth() * flatMetre(surface.projection, points[0]) * view.scale}
    <path class="channel" d={preview} stroke-width={width} />
  {/if}
  <path
    class={['preview', { filled: tool === 'draw-polygon' || circle || dragged?.handle.kind === 'whole' }]}
    d={preview}
  />
  {#each points as point, index (index)}
    {@const [x, y] = pixelOf(view, point)}
    <circle class="handle" cx={x} cy={y} r={index === 0 ? 5 : 3.5} />
  {/each}
  {#if circle}
    {@const [x, y] = pixelOf(view, circle.edge)}
    <text class="small numeric" x={x + 12} y={y - 10}>{DISTANCE.format(circle.radius)}</text>
  {/if}
  {#if dragged}
    <circle class="handle chosen" cx={dragged.to[0]} cy={dragged.to[1]} r="4" />
  {:else}
    {#each offered?.handles ?? [] as { kind, at: [x, y] }, index (index)}
      {#if kind === 'edge'}
        <circle class="handle edge" cx={x} cy={y} r="3" />
      {:else if kind === 'whole'}
        <circle class="handle" cx={x} cy={y} r="7" />
        <path class="cross" d="M{x - 4} {y}h8M{x} {y - 4}v8" />
      {:else}
        <rect class="handle" x={x - 3.5} y={y - 3.5} width="7" height="7" />
      {/if}
    {/each}
    {#if zone?.polygon && corner}
      {@const [x, y] = pixelOf(view, cornerPosition(zone.polygon, corner))}
      <rect class="handle chosen" x={x - 5.5} y={y - 5.5} width="11" height="11" />
    {/if}
  {/if}
</svg>
{#if instruction}
  <MapCaption>
    <span class={{ 'by-pointer': tool }}>{instruction}</span>
    {#if tool}<span class="by-keys">{keys}</span>{/if}
  </MapCaption>
{/if}

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-linejoin: round;
    pointer-events: none;
  }
  .preview {
    stroke-dasharray: 5 3;
  }
  .filled {
    fill: var(--accent);
    fill-opacity: 0.12;
    fill-rule: evenodd;
  }
  .channel {
    stroke-linecap: round;
    stroke-opacity: 0.25;
  }
  .handle {
    fill: var(--map-site);
  }
  .edge {
    stroke-width: 1;
  }
  .chosen {
    fill: var(--accent);
    stroke: var(--map-site);
  }
  text {
    fill: var(--map-label);
    stroke: var(--map-halo);
    stroke-width: 3;
    font-weight: 500;
    paint-order: stroke;
  }
  .by-keys,
  :global(.map-canvas:has([data-by-keys]:focus, :focus-visible:not(:hover))) .by-pointer {
    display: none;
  }
  :global(.map-canvas:has([data-by-keys]:focus, :focus-visible:not(:hover))) .by-keys {
    display: inline;
  }
</style>
