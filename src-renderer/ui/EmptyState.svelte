<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    text?: string;
    icon?: LucideIcon;
    /** Buttons that lead out of this state. */
    children?: Snippet;
  }

  const { title, text, icon: Icon, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span class="icon"><Icon size={20} aria-hidden="true" /></span>{/if}
  <strong>{title}</strong>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="actions row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    max-width: 420px;
    margin: auto;
    padding: 24px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    margin-bottom: 6px;
    padding: 11px;
    border-radius: 50%;
    color: var(--accent);
    background: var(--selected);
  }
  .actions {
    justify-content: center;
    margin-top: 10px;
  }
</style>
