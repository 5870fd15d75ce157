<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hideTitle?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, hideTitle = false, actions, children }: Props = $props();
</script>

<section class="stack" aria-label={title}>
  {#if !hideTitle}
    <div class="heading row">
      <h2 class="grow truncate small muted">{title}</h2>
      {@render actions?.()}
    </div>
  {/if}
  {@render children()}
</section>

<style>
  section {
    flex: none;
    padding: 12px var(--gutter) 14px;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .heading {
    height: 18px;
  }
  h2 {
    font-weight: 560;
  }
</style>
