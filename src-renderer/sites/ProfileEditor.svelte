<!-- A site's rate through the day, as bars to draw on. The average stays the site's rate. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import { SECONDS_PER } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import type { Site } from '@shared/mission/schema';
  import { changeSites } from '../state/site-edits';
  import { RATE } from '../ui/quantities';
  import Menu from '../ui/Menu.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { barsOf, profileOf, SHAPES, TOP, withStroke, type StrokePoint } from './profile-shapes';

  const { site }: { site: Site } = $props();
  const KEY_STEP = 0.25;

  let bars = $derived(barsOf(site.profile));
  let chosen = $state(0);
  let active = $state(false);
  /** The last point of the stroke under way. */
  let painted: StrokePoint | undefined;

  const slice = $derived(Math.min(chosen, bars.length - 1));
  const mean = $derived(sumOf(bars, Number) / bars.length);
  const rateOf = (weight: number): string => RATE.format(mean > 0 ? (site.rate * weight) / mean : 0);
  const timeOf = (index: number): string =>
    new Date((1000 * SECONDS_PER.day * index) / bars.length).toISOString().slice(11, 16);
  const readout = $derived(`${timeOf(slice)} to ${timeOf(slice + 1)} UTC: ${rateOf(bars[slice])}`);

  function save(weights: number[] | undefined): void {
    const profile = weights?.some((weight) => weight !== weights[0]) ? weights : undefined;
    if (String(profile) === String(site.profile)) bars = barsOf(profile);
    else void attempt(() => changeSites(`Change the profile of ${site.id}`, [site], () => ({ profile })));
  }

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const box = event.currentTarget.getBoundingClientRect();
    const index = Math.max(
      0,
      Math.min(bars.length - 1, Math.floor(((event.clientX - box.left) / box.width) * bars.length)),
    );
    chosen = index;
    active = true;
    const here = { index, weight: TOP * Math.max(0, Math.min(1, (box.bottom - event.clientY) / box.height)) };
    if (event.type === 'pointerdown' && event.button === 0) {
      event.currentTarget.setPointerCapture(event.pointerId);
      painted = here;
    }
    if (painted === undefined) return;
    bars = withStroke(bars, painted, here);
    painted = here;
  }

  function release(): void {
    if (painted !== undefined) save(bars);
    painted = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const across = ['ArrowLeft', '', 'ArrowRight'].indexOf(event.key);
    const up = ['ArrowDown', '', 'ArrowUp'].indexOf(event.key);
    if (across >= 0) chosen = (slice + across - 1 + bars.length) % bars.length;
    else if (up >= 0) save(bars.with(slice, Math.max(0, Math.min(TOP, bars[slice] + (up - 1) * KEY_STEP))));
    else return;
    event.preventDefault();
  }
</script>

<div class="editor">
  <div class="row">
    <span class="small muted">Daily profile</span>
    <span class="grow small truncate readout">
      {active ? readout : site.profile ? `Busiest: ${rateOf(Math.max(...bars))}` : 'Constant. Draw to change.'}
    </span>
    <Menu
      label="Profile shapes"
      icon={ChartColumn}
      groups={[
        Object.entries(SHAPES).map(([label, shape]) => ({ label, run: () => save(profileOf(shape, site.lon)) })),
        [{ label: 'Constant', run: () => save(undefined) }],
      ]}
    />
  </div>
  <div
    class={['chart', { constant: !site.profile }]}
    role="slider"
    tabindex="0"
    aria-label="Daily profile. Left and right choose the hour; up and down change its rate"
    aria-valuemin={0}
    aria-valuemax={TOP}
    aria-valuenow={bars[slice]}
    aria-valuetext={readout}
    onpointerdown={point}
    onpointermove={point}
    onlostpointercapture={release}
    onpointerleave={() => (active = false)}
    onfocus={() => (active = true)}
    onblur={() => (active = false)}
    {onkeydown}
  >
    {#each bars as weight, index (index)}
      <span class={['bar', { chosen: active && index === slice }]} style:height="{(100 * weight) / TOP}%"></span>
    {/each}
    <span class="mean" style:bottom="{(100 * mean) / TOP}%"></span>
  </div>
  <div class="hours small muted numeric" aria-hidden="true">
    <span>00</span><span>06</span><span>12 UTC</span><span>18</span><span>24</span>
  </div>
</div>

<style>
  .readout {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .chart {
    position: relative;
    display: flex;
    align-items: end;
    gap: 1px;
    height: clamp(48px, 6vh, 64px);
    border-radius: 4px;
    background: var(--surface);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
    outline-offset: 2px;
  }
  .bar {
    flex: 1;
    min-height: 1px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
  }
  .constant .bar {
    background: var(--border-strong);
  }
  .chart .bar.chosen {
    background: var(--text);
  }
  .mean {
    position: absolute;
    inset-inline: 0;
    border-top: 1px dashed var(--text-muted);
  }
  .hours {
    display: flex;
    justify-content: space-between;
  }
</style>
