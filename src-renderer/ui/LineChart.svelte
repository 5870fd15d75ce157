<script lang="ts">
  import type { Series } from './series';

  interface Props {
    label: string;
    series: Series[];
    xRange: [number, number];
    xTicks: number[];
    /** Values above this are cut off. */
    yMost: number;
    formatX: (x: number) => string;
    formatY: (y: number) => string;
    height: number;
  }

  const { label, series, xRange, xTicks, yMost, formatX, formatY, height }: Props = $props();

  const MARGIN = { left: 52, right: 14, top: 8, bottom: 20 };
  let width = $state(0);

  const yStep = $derived.by(() => {
    const least = (yMost || 1) / (height > 150 ? 5 : 3);
    const magnitude = 10 ** Math.floor(Math.log10(least));
    return magnitude * ([1, 2, 2.5, 5].find((factor) => factor * magnitude >= least) ?? 10);
  });
  const ySteps = $derived(Math.max(1, Math.ceil(yMost / yStep)));
  const yTicks = $derived(Array.from({ length: ySteps + 1 }, (_, step) => step * yStep));

  const across = (x: number): number =>
    MARGIN.left + ((x - xRange[0]) / (xRange[1] - xRange[0] || 1)) * (width - MARGIN.left - MARGIN.right);
  const down = (y: number): number =>
    MARGIN.top + (1 - Math.min(1, y / (ySteps * yStep))) * (height - MARGIN.top - MARGIN.bottom);

  function pathOf({ points, stepped }: Series): string {
    const step = ([x, y]: [number, number], index: number): string =>
      index > 0 && stepped ? `H${across(x)}V${down(y)}` : `${index > 0 ? 'L' : 'M'}${across(x)} ${down(y)}`;
    return points.map(step).join('');
  }
</script>

<figure bind:clientWidth={width}>
  <svg role="img" aria-label={label} {height}>
    {#if width > 0}
      {#each yTicks as y (y)}
        <line x1={MARGIN.left} x2={width - MARGIN.right} y1={down(y)} y2={down(y)} />
        <text x={MARGIN.left - 6} y={down(y)} dy="0.35em" text-anchor="end">{formatY(y)}</text>
      {/each}
      {#each xTicks as x (x)}<text x={across(x)} y={height - 4} text-anchor="middle">{formatX(x)}</text>{/each}
      {#each series as line (line.label)}
        <path d={pathOf(line)} stroke={line.colour} stroke-dasharray={line.dashed ? '4 4' : undefined} />
        {#if !line.stepped && !line.dashed}
          {#each line.points as [x, y] (x)}<circle cx={across(x)} cy={down(y)} r="3.5" fill={line.colour} />{/each}
        {/if}
      {/each}
    {/if}
  </svg>
  <figcaption class="row wrap small muted">
    {#each series as { label, colour, dashed } (label)}
      <span class="key row"><i style:border-top="2px {dashed ? 'dashed' : 'solid'} {colour}"></i>{label}</span>
    {/each}
  </figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 100%;
    overflow: visible;
  }
  line {
    stroke: var(--border);
    shape-rendering: crispedges;
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
  }
  path {
    fill: none;
    stroke-width: 2;
    stroke-linejoin: round;
  }
  figcaption {
    justify-content: center;
    gap: 0 14px;
  }
  .key {
    gap: 5px;
  }
  i {
    width: 14px;
  }
</style>
