<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Status } from './status';

  interface Props {
    status: Status;
    /** Words in the status's colour. Without them, the mark is named by its status. */
    children?: Snippet;
  }

  const { status, children }: Props = $props();

  const SHAPES: Record<Status, string> = {
    ok: 'M6 1a5 5 0 1 0 0 10A5 5 0 0 0 6 1z',
    info: 'M1.5 1.5h9v9h-9z',
    caution: 'M6 .3 11.7 6 6 11.7.3 6z',
    urgent: 'M6 .6 11.8 11H.2z',
  };
</script>

<span class={['mark', status]} role={children ? undefined : 'img'} aria-label={children ? undefined : status}>
  <svg viewBox="0 0 12 12" aria-hidden="true"><path d={SHAPES[status]} /></svg>
  {#if children}<span class="words">{@render children()}</span>{/if}
</span>

<style>
  .mark {
    display: inline-flex;
    gap: 6px;
    max-width: 100%;
    vertical-align: top;
  }
  svg {
    width: 0.85em;
    height: 1lh;
    fill: currentColor;
  }
  .words {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .ok {
    color: var(--ok);
  }
  .info {
    color: var(--accent);
  }
  .caution {
    color: var(--caution);
  }
  .urgent {
    color: var(--urgent);
  }
</style>
