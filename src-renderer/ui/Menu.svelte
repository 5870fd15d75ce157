<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
  import Button from './Button.svelte';
  import type { MenuItem } from './menu';

  interface Props {
    /** The button's name. It shows `text`, or else only its `icon`. */
    label: string;
    text?: string;
    icon?: LucideIcon;
    /** Runs of items, with a line between them. */
    groups: MenuItem[][];
  }

  const { label, text, icon, groups }: Props = $props();
  const hasIcons = $derived(groups.flat().some((item) => item.icon));
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if text === undefined}
        <Button {...props} variant="quiet" {icon} {label} />
      {:else}
        <Button {...props} {icon} aria-label={label}>
          <span class="truncate">{text}</span><ChevronDown size={14} aria-hidden="true" />
        </Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Content class="floating menu" align="start" sideOffset={4} collisionPadding={8} preventScroll={false}>
    {#each groups.filter((items) => items.length > 0) as items, index (index)}
      {#if index > 0}<DropdownMenu.Separator />{/if}
      {#each items as item, place (place)}
        <DropdownMenu.Item disabled={item.disabled} onSelect={item.run}>
          {#if hasIcons}<span class="icon muted">
              {#if item.icon}<item.icon size={15} aria-hidden="true" />{/if}
            </span>{/if}
          <span class="grow truncate">{item.label}</span>
          {#if item.detail}<span class="small muted numeric">{item.detail}</span>{/if}
        </DropdownMenu.Item>
      {/each}
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  :global {
    .floating.menu {
      min-width: 220px;
      max-width: 380px;
      max-height: var(--bits-dropdown-menu-content-available-height);
      padding: 4px;
      overflow-y: auto;
      outline: none;
    }
    [data-dropdown-menu-item] {
      display: flex;
      align-items: center;
      gap: 8px;
      height: 30px;
      padding: 0 10px 0 8px;
      border-radius: 5px;
      outline: none;
      cursor: pointer;
    }
    [data-dropdown-menu-item][data-highlighted] {
      background: var(--selected);
    }
    [data-dropdown-menu-item][data-disabled] {
      opacity: 0.45;
      cursor: default;
    }
    [data-dropdown-menu-separator] {
      height: 1px;
      margin: 4px -4px;
      background: var(--border);
    }
  }
  .icon {
    display: flex;
    width: 15px;
  }
</style>
