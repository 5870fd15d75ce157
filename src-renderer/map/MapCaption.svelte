<!-- One line at the top of a map, within the margin that a fitted map keeps free of sites. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<p class="caption floating small" role="status">{@render children()}</p>

<style>
  .caption {
    position: absolute;
    top: 5px;
    left: 50%;
    width: max-content;
    max-width: calc(100% - 120px);
    padding: 3px 12px;
    font-weight: 500;
    translate: -50%;
    pointer-events: none;
  }
</style>
