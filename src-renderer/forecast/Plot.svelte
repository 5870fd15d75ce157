<!-- A canvas over a time axis, with the cursor. The cursor is an element, so that playing redraws nothing. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { theme } from '../state/theme.svelte';
  import { FONT_FAMILY } from '../ui/tokens';
  import { timeTicks } from './axes';
  import { PLOT_MARGIN, type PlotArea, type TimeAxis } from './plot';

  interface Props {
    /** What the picture shows, in words. */
    description: string;
    timeAxis: TimeAxis;
    draw: (area: PlotArea) => void;
    /** What stands at a time, and at a share of the plot's height from its top. */
    readout: (seconds: number, down?: number) => string | undefined;
    onpick?: (down: number) => void;
    /** Widens the left margin, for names. */
    namesRows?: boolean;
  }

  const { description, timeAxis, draw, readout, onpick, namesRows = false }: Props = $props();

  const FONT = `11.5px ${FONT_FAMILY}`;
  const TICK_PIXELS = 96;
  const MOST_NAME_PIXELS = 130;
  const KEY_STEPS = new Map(
    Object.entries({
      ArrowLeft: -0.01,
      ArrowDown: -0.01,
      ArrowRight: 0.01,
      ArrowUp: 0.01,
      PageDown: -0.25,
      PageUp: 0.25,
    }),
  );
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  // A canvas keeps whichever font it had when it was drawn.
  let fontIsLoaded = $state(document.fonts.check(FONT));
  void document.fonts.load(FONT).then(() => (fontIsLoaded = true));
  let hover: { seconds: number; down: number } | undefined = $state.raw();

  const from = $derived(timeAxis.window.from);
  const to = $derived(timeAxis.window.to);
  const style = $derived(timeAxis.style);
  const { time, now } = $derived(timeAxis);
  const { top } = PLOT_MARGIN;
  const left = $derived(namesRows ? Math.min(MOST_NAME_PIXELS, Math.round(width / 3)) : PLOT_MARGIN.left);
  const right = $derived(width - PLOT_MARGIN.right);
  const bottom = $derived(height - PLOT_MARGIN.bottom);
  const xOf = (seconds: number): number => left + ((seconds - from) / (to - from)) * (right - left);
  const shows = (seconds: number | undefined): seconds is number =>
    seconds !== undefined && seconds >= from && seconds <= to;
  const caption = (seconds: number, down?: number): string =>
    [style.moment(seconds), readout(seconds, down)].filter(Boolean).join(' · ');

  $effect(() => {
    const context = canvas.getContext('2d');
    if (!context || right <= left || bottom <= top) return;
    const ratio = devicePixelRatio.current ?? 1;
    canvas.width = Math.round(width * ratio);
    canvas.height = Math.round(height * ratio);
    context.scale(ratio, ratio);
    Object.assign(context, {
      font: fontIsLoaded ? FONT : '11px sans-serif',
      textBaseline: 'middle',
      textAlign: 'center',
    });
    const { colours } = theme;
    for (const { at, label } of timeTicks({ from, to }, (right - left) / TICK_PIXELS, style)) {
      context.fillStyle = colours.borderStrong;
      context.fillRect(Math.round(xOf(at)), bottom + 1, 1, 4);
      context.fillStyle = colours.textMuted;
      context.fillText(label, Math.min(xOf(at), width - 4 - context.measureText(label).width / 2), bottom + 14);
    }
    draw({ context, colours, left, right, top, bottom, xOf });
  });

  function pointAt(event: MouseEvent): { seconds: number; down: number } {
    const box = canvas.getBoundingClientRect();
    const across = Math.max(0, Math.min(1, (event.clientX - box.left - left) / (right - left)));
    return { seconds: from + across * (to - from), down: (event.clientY - box.top - top) / (bottom - top) };
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    const { seconds, down } = pointAt(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    hover = undefined;
    timeAxis.onseek?.(seconds);
    onpick?.(down);
  }

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) timeAxis.onseek?.(pointAt(event).seconds);
    else hover = pointAt(event);
  }

  function onkeydown(event: KeyboardEvent): void {
    const [current, step] = [time ?? now ?? from, KEY_STEPS.get(event.key)];
    if (event.ctrlKey || event.metaKey) return;
    if (step) timeAxis.onseek?.(Math.max(0, current + step * (to - from)));
    else if (event.key === 'Home' || event.key === 'End') timeAxis.onseek?.(event.key === 'Home' ? 0 : to);
    else if (['+', '=', '-'].includes(event.key)) timeAxis.onzoom(current, event.key === '-' ? 2 : 0.5);
    else return;
    event.preventDefault();
  }
</script>

{#snippet line(seconds: number, text: string, kind: string)}
  <div
    class={['line', kind, { flipped: xOf(seconds) > (left + right) / 2 }]}
    style:transform="translateX({Math.round(xOf(seconds))}px)"
  >
    <span class="numeric truncate" style:max-width="{(right - left) / 2}px">{text}</span>
  </div>
{/snippet}

<div class="plot" bind:clientWidth={width} bind:clientHeight={height}>
  <div role="img" aria-label={description}><canvas bind:this={canvas}></canvas></div>
  <div
    class="surface"
    role="slider"
    tabindex="0"
    aria-label="Time cursor"
    aria-valuemin={Math.floor(from)}
    aria-valuemax={Math.ceil(to)}
    aria-valuenow={Math.round(time ?? now ?? from)}
    aria-valuetext={caption(time ?? now ?? from)}
    {onpointerdown}
    {onpointermove}
    {onkeydown}
    onpointerleave={() => (hover = undefined)}
    onwheel={(event) => timeAxis.onzoom(pointAt(event).seconds, 2 ** (event.deltaY / 300))}
  >
    {#if shows(now)}{@render line(now, 'now', 'now')}{/if}
    {#if shows(time) && time !== now}{@render line(time, hover ? '' : caption(time), 'cursor')}{/if}
    {#if hover && shows(hover.seconds)}{@render line(hover.seconds, caption(hover.seconds, hover.down), 'hover')}{/if}
  </div>
</div>

<style>
  .plot {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    contain: strict;
  }
  [role='img'],
  canvas,
  .surface {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .surface {
    outline-offset: -2px;
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }
  .line {
    position: absolute;
    top: 6px;
    bottom: 22px;
    width: 1px;
    background: var(--text);
    font-size: 11.5px;
    font-weight: 500;
    line-height: 14px;
    will-change: transform;
  }
  .hover {
    background: var(--border-strong);
  }
  span:not(:empty) {
    position: absolute;
    left: 1px;
    padding: 0 5px;
    background: var(--surface);
  }
  .flipped span:not(:empty) {
    right: 1px;
    left: auto;
  }
</style>
