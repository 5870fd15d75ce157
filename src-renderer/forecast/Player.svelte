<!-- Plays a time cursor at a chosen speed. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { formatDuration } from '@shared/common/format';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import { SPEEDS } from './pace';

  interface Props {
    /** Undefined while there is no cursor. */
    seconds: number | undefined;
    playing: boolean;
    /** Forecast seconds for each real one. */
    speed: number;
    /** Where playing begins if there is no cursor. */
    start?: number;
    /** The name of the button that takes the cursor away. */
    stopLabel: string;
  }

  let { seconds = $bindable(), playing = $bindable(), speed = $bindable(), start = 0, stopLabel }: Props = $props();

  /** A hidden window gets no frames. It goes on from where it was, and does not leap. */
  const LONGEST_FRAME_MS = 250;
  const options = SPEEDS.map((value) => ({ value, label: value === 1 ? 'Real time' : `${formatDuration(value)}/s` }));

  $effect(() => {
    if (!playing) return;
    let last: number | undefined;
    let request = requestAnimationFrame(function advance(now) {
      seconds = (seconds ?? start) + (speed * Math.min(LONGEST_FRAME_MS, now - (last ?? now))) / 1000;
      last = now;
      request = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(request);
  });

  function stop(): void {
    seconds = undefined;
    playing = false;
  }
</script>

<div class="player row">
  <Button
    variant="quiet"
    small
    icon={playing ? Pause : Play}
    label={playing ? 'Pause' : 'Play'}
    onclick={() => (playing = !playing)}
  />
  <Button variant="quiet" small icon={Square} label={stopLabel} disabled={seconds === undefined} onclick={stop} />
  <Select label="Playing speed" hideLabel {options} bind:value={speed} />
</div>

<style>
  .player {
    --control-height: 26px;
    flex: none;
    gap: 2px;
    font-size: 12px;
  }
  .player :global(select) {
    width: 96px;
    margin-left: 4px;
    border-color: var(--border);
  }
</style>
