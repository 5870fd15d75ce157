<!-- Covers the window while a file is dragged over it. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';

  const { text }: { text: string } = $props();
</script>

<div><span class="floating row"><FileDown size={18} aria-hidden="true" /> {text}</span></div>

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 4000;
    display: grid;
    place-items: center;
    background: var(--scrim);
    outline: 2px dashed var(--surface);
    outline-offset: -14px;
    pointer-events: none;
  }
  span {
    padding: 14px 20px;
    font-size: 15px;
    font-weight: 600;
  }
</style>
