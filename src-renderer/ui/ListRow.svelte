<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    selected: boolean;
    /** CSS grid tracks. */
    columns: string;
  }

  const { selected, columns, children, ...rest }: Props = $props();
</script>

<button type="button" aria-pressed={selected} style:grid-template-columns={columns} {...rest}>
  {@render children?.()}
</button>

<style>
  button {
    display: grid;
    align-items: center;
    gap: 10px;
    width: calc(100% + 12px);
    height: 28px;
    margin: 0 -6px;
    padding: 0 6px;
    border: 0;
    border-radius: 5px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button[aria-pressed='true']:enabled {
    background: var(--selected);
  }
  button:disabled {
    cursor: default;
  }
  button > :global(.numeric) {
    text-align: right;
  }
</style>
