<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** The side of its flex parent that the panel lies on. */
    side: 'left' | 'right' | 'bottom';
    /** Its size until the operator changes it. */
    initial: number;
    /** The size that the operator gave it, or null. It changes when a drag ends. */
    chosen: number | null;
    min: number;
    max: number;
    children: Snippet;
  }

  let { label, side, initial, chosen = $bindable(), min, max, children }: Props = $props();

  const KEY_STEP = 16;
  const clamp = (pixels: number): number => Math.round(Math.max(min, Math.min(max, pixels)));
  const direction = $derived(side === 'left' ? 1 : -1);
  let size = $derived(clamp(chosen ?? initial));
  let grip: { pointer: number; size: number } | undefined;

  const along = (event: PointerEvent): number => (side === 'bottom' ? event.clientY : event.clientX);

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { pointer: along(event), size };
  }

  function drag(event: PointerEvent): void {
    if (grip) size = clamp(grip.size + direction * (along(event) - grip.pointer));
  }

  function release(): void {
    grip = undefined;
    chosen = size;
  }

  function nudge(event: KeyboardEvent): void {
    const step = (side === 'bottom' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(event.key);
    if (step < 0) return;
    event.preventDefault();
    chosen = clamp(size + direction * (step === 0 ? -KEY_STEP : KEY_STEP));
  }
</script>

<section class={side} aria-label={label} style:flex-basis="{size}px">
  {@render children()}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a separator with a value is a widget) -->
  <div
    role="separator"
    tabindex="0"
    aria-label="Resize the panel"
    aria-orientation={side === 'bottom' ? 'horizontal' : 'vertical'}
    aria-valuenow={size}
    aria-valuemin={min}
    aria-valuemax={max}
    onpointerdown={grab}
    onpointermove={drag}
    onlostpointercapture={release}
    ondblclick={() => (chosen = null)}
    onkeydown={nudge}
  ></div>
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 0 solid var(--border);
    background: var(--surface);
  }
  .left {
    max-width: 45%;
    border-right-width: 1px;
  }
  .right {
    max-width: 35%;
    border-left-width: 1px;
  }
  .bottom {
    max-height: 70%;
    border-top-width: 1px;
  }
  div {
    position: absolute;
    z-index: 1100;
    outline: none;
    cursor: col-resize;
    transition: background 0.1s 0.1s;
  }
  div:is(:hover, :focus-visible) {
    background: var(--accent);
  }
  .left > div {
    inset: 0 -4px 0 100%;
  }
  .right > div {
    inset: 0 100% 0 -4px;
  }
  .bottom > div {
    inset: -4px 0 100%;
    cursor: row-resize;
  }
</style>
