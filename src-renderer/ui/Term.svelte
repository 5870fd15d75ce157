<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import { Tooltip } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    explanation: string;
    /** The word to explain. Without one, a small mark stands beside a label. */
    children?: Snippet;
  }

  const { explanation, children }: Props = $props();
</script>

<Tooltip.Provider delayDuration={200} disableCloseOnTriggerClick>
  <Tooltip.Root>
    <Tooltip.Trigger>
      {#snippet child({ props })}
        <button {...props} type="button" data-term class:word={children} aria-label={children ? undefined : 'Explain'}>
          {#if children}{@render children()}{:else}<Info size={12} aria-hidden="true" />{/if}
        </button>
      {/snippet}
    </Tooltip.Trigger>
    <Tooltip.Portal>
      <Tooltip.Content class="floating" sideOffset={6} collisionPadding={8}>
        <p class="small" role="tooltip">{explanation}</p>
      </Tooltip.Content>
    </Tooltip.Portal>
  </Tooltip.Root>
</Tooltip.Provider>

<style>
  button {
    display: inline-flex;
    padding: 0;
    border: 0;
    background: none;
    outline-offset: 1px;
    cursor: help;
  }
  .word {
    text-decoration: underline dotted var(--text-muted);
    text-underline-offset: 3px;
  }
  p {
    max-width: 280px;
    padding: 8px 10px;
  }
</style>
