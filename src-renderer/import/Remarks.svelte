<script lang="ts">
  import type { Remark, Remedy } from '@shared/formats/read/options';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';

  interface Props {
    warnings: readonly Remark[];
    /** Leads to the control that changes what a warning is about. */
    onremedy?: (remedy: Remedy) => void;
  }

  const { warnings, onremedy }: Props = $props();
</script>

<ul class="stack small" aria-label="Warnings">
  {#each warnings as { message, remedy }, index (index)}
    <li>
      <StatusMark status="caution" />
      <p>
        {message}
        {#if remedy && onremedy}<Button variant="link" small onclick={() => onremedy(remedy)}>Change</Button>{/if}
      </p>
    </li>
  {/each}
</ul>

<style>
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: start;
    gap: 7px;
    overflow-wrap: anywhere;
  }

  li :global(button) {
    height: auto;
    padding: 0;
  }

  li > :global(:first-child) {
    height: 1.45em;
  }
</style>
