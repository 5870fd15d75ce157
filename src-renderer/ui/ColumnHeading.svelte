<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Column, Sort } from './table';
  import Term from './Term.svelte';

  let { column, sort = $bindable() }: { column: Column; sort: Sort | undefined } = $props();
  const { id, label, numeric = false, sortable, explanation } = $derived(column);
  const order = $derived(sort?.column === id ? (sort.descending ? 'descending' : 'ascending') : undefined);

  function sortBy(): void {
    sort = { column: id, descending: order ? order === 'ascending' : numeric };
  }
</script>

<div class={{ numeric }} role="columnheader" aria-sort={order}>
  {#if sortable}
    <button type="button" title={explanation} onclick={sortBy}>
      {label}
      {#if order === 'descending'}<ArrowDown size={12} />{:else if order}<ArrowUp size={12} />{/if}
    </button>
  {:else if explanation}<Term {explanation}>{label}</Term>
  {:else}{label}{/if}
</div>

<style>
  div,
  button {
    display: flex;
    align-items: center;
    gap: 2px;
    min-width: 0;
    white-space: nowrap;
  }
  .numeric {
    justify-content: flex-end;
  }
  button {
    flex: none;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
</style>
