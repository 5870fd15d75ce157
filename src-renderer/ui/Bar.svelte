<script lang="ts">
  import type { Status } from './status';

  /** A picture of a figure that is also given in words, so screen readers skip it. */
  const { fraction, status = 'info' }: { fraction: number; status?: Status } = $props();
</script>

<span class="track" aria-hidden="true">
  <span
    style:width={fraction > 0 ? `max(3px, ${Math.min(1, fraction) * 100}%)` : 0}
    style:background="var(--{status === 'info' ? 'accent' : status})"
  ></span>
</span>

<style>
  .track {
    display: flex;
    flex: 1;
    min-width: 20px;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--track);
  }
  .track > span {
    border-radius: 3px;
  }
</style>
