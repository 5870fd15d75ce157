<script lang="ts" generics="Id extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** A tab that `shrinks` gives up room to the others, and to the actions. */
    tabs: readonly { id: Id; label: string; shrinks?: boolean }[];
    value: Id;
    /** The chosen tab's panel: a flex column that fills the height. */
    children: Snippet<[Id]>;
    /** Controls at the far end of the tab row. */
    actions?: Snippet;
  }

  let { label, tabs, value = $bindable(), children, actions }: Props = $props();

  const tracks = $derived(tabs.map(({ shrinks }) => (shrinks ? 'minmax(56px, max-content)' : 'max-content')).join(' '));
</script>

<div class="tabs">
  <Tabs.Root bind:value={() => value, (chosen) => (value = chosen as Id)}>
    <div class="bar row" style:--tracks={tracks}>
      <Tabs.List aria-label={label}>
        {#each tabs as tab (tab.id)}
          <Tabs.Trigger value={tab.id}><span class="truncate">{tab.label}</span></Tabs.Trigger>
        {/each}
      </Tabs.List>
      {#if actions}<div class="actions row">{@render actions()}</div>{/if}
    </div>
    {#each tabs as tab (tab.id)}
      <Tabs.Content value={tab.id} tabindex={-1}>
        {#if tab.id === value}{@render children(tab.id)}{/if}
      </Tabs.Content>
    {/each}
  </Tabs.Root>
</div>

<style>
  .tabs,
  .tabs > :global([data-tabs-root]),
  .tabs > :global([data-tabs-root] > [data-tabs-content]:not([hidden])) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    outline: none;
  }
  .bar {
    flex: none;
    flex-wrap: wrap;
    row-gap: 0;
    padding: 0 var(--gutter);
    border-bottom: 1px solid var(--border);
  }
  .bar > :global([data-tabs-list]) {
    display: grid;
    flex: 1 1 min-content;
    grid-template-columns: var(--tracks);
    gap: 18px;
    height: 36px;
  }
  /* They take a second row before they would cover a tab. */
  .actions {
    min-height: 32px;
    margin-left: auto;
  }
  .bar :global([data-tabs-trigger]) {
    display: flex;
    align-items: center;
    min-width: 0;
    max-width: 220px;
    margin-bottom: -1px;
    padding: 0;
    border: 0;
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    background: none;
    font-weight: 500;
    cursor: pointer;
  }
  .bar :global([data-tabs-trigger]:hover) {
    color: var(--text);
  }
  .bar :global([data-tabs-trigger][data-state='active']) {
    border-color: var(--accent);
    color: var(--text);
    font-weight: 600;
  }
</style>
