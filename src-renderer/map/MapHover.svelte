<!-- What follows the pointer: a site's details, the selection box, and the markers being dragged. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { POSITION } from '../state/preferred-units';
  import { BYTES, RATE } from '../ui/quantities';
  import type { Frame } from './geometry/frame';
  import type { MapPointer } from './pointer.svelte';
  import type { DetailRow, MapSite } from './types';

  interface Props {
    pointer: MapPointer;
    view: Frame;
    details?: (id: string) => DetailRow[];
  }

  const { pointer, view, details }: Props = $props();

  const marker = $derived(pointer.hovered.at(0));
  const sharing = $derived(pointer.hovered.filter(({ x, y }) => x === marker?.x && y === marker.y).length - 1);

  function rowsOf(site: MapSite): DetailRow[] {
    const rows: DetailRow[] = [];
    if (site.rate !== undefined) rows.push(['Rate', RATE.format(site.rate)]);
    if (site.capacity !== undefined) rows.push(['Capacity', BYTES.format(site.capacity)]);
    return [...rows, ...(details?.(site.id) ?? [])];
  }
</script>

<svg aria-hidden="true">
  {#if pointer.box}
    {@const [left, top, right, bottom] = pointer.box}
    <rect x={left} y={top} width={right - left} height={bottom - top} />
  {/if}
  {#if pointer.ghosts}
    {@const { markers, dx, dy } = pointer.ghosts}
    {#each markers as { x, y, radius }, index (index)}
      <line x1={x} y1={y} x2={x + dx} y2={y + dy} />
      <circle class="ghost" cx={x + dx} cy={y + dy} r={radius} />
    {/each}
  {:else if marker}
    <circle cx={marker.x} cy={marker.y} r={marker.radius + 3} />
  {/if}
</svg>
{#if marker}
  {@const flips = { x: marker.x > view.width - 270, y: marker.y > view.height / 2 }}
  <div
    class="card floating small"
    role="tooltip"
    style:left="{marker.x + (flips.x ? -1 : 1) * (marker.radius + 10)}px"
    style:top="{marker.y + (flips.y ? 12 : -12)}px"
    style:translate="{flips.x ? '-100%' : 0}
    {flips.y ? '-100%' : 0}"
  >
    <strong>{marker.place.id}</strong>
    <p class="muted numeric">{POSITION.format(marker.place)}</p>
    <dl>
      {#each rowsOf(marker.place) as [label, value], index (index)}
        <dt class="muted">{label}</dt>
        <dd class="numeric truncate">{value}</dd>
      {/each}
    </dl>
    {#if sharing > 0}<p class="muted">{formatCount(sharing, 'more site')} here: click to step through</p>{/if}
  </div>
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
    pointer-events: none;
  }
  rect {
    fill: var(--accent);
    fill-opacity: 0.1;
  }
  line {
    stroke-dasharray: 3 3;
  }
  .ghost {
    fill: var(--map-site);
    stroke-width: 3;
  }
  .card {
    position: absolute;
    width: max-content;
    max-width: 250px;
    padding: 8px 11px;
    pointer-events: none;
  }
  strong {
    display: block;
    max-height: 4.4em;
    overflow: hidden;
    overflow-wrap: anywhere;
    font-size: 13px;
  }
  dl:has(dt) {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 1px 16px;
    margin-top: 5px;
  }
  dd {
    text-align: right;
  }
</style>
