<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hideTitle?: boolean;
    /** It stands at the foot of a panel, so its line is above it. */
    foot?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, hideTitle = false, foot = false, actions, children }: Props = $props();
</script>

<section class={['stack', { foot }]} aria-label={title}>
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
  .foot {
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }
  .heading {
    gap: 12px;
    height: 18px;
  }
  h2 {
    font-weight: 560;
  }
</style>
