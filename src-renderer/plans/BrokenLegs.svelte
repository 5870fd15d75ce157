<script lang="ts">
  import { breaches } from '../state/breaches.svelte';
  import Notice from '../ui/Notice.svelte';
</script>

{#if breaches.found}
  <Notice status="caution" title={breaches.found.title}>
    <p class="small">{breaches.found.example} Plan again before a ferry sets out.</p>
  </Notice>
{/if}
