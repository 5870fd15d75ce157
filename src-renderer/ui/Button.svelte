<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'quiet' | 'link' | 'danger';
    small?: boolean;
    icon?: LucideIcon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }

  const { variant = 'secondary', small = false, icon: Icon, label, children, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} title={label} {...rest} class={[variant, { small, square: !children }]}>
  {#if Icon}<Icon size={small ? 14 : 15} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    max-width: 100%;
    height: var(--control-height);
    padding: 0 11px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 560;
    white-space: nowrap;
    cursor: pointer;
  }
  .small {
    height: 26px;
    padding: 0 8px;
  }
  .square {
    aspect-ratio: 1;
    padding: 0;
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .danger {
    color: var(--urgent);
  }
  .quiet {
    color: var(--text-muted);
  }
  button:hover:enabled {
    background: var(--hover);
  }
  .quiet:hover:enabled {
    color: var(--text);
  }
  button.primary {
    color: var(--on-accent);
    background: var(--accent);
    outline-offset: 1px;
  }
  button.primary:hover:enabled {
    background: var(--accent-hover);
  }
  button.link {
    height: 24px;
    padding: 0;
    border: 0;
    color: var(--accent);
    font-weight: 500;
  }
  button.link:hover:enabled {
    background: none;
    text-decoration: underline;
  }
  button[aria-pressed='true']:enabled {
    border-color: var(--accent);
    color: var(--accent);
    background: var(--selected);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
</style>
