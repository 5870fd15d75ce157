<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import type { Desk } from '../state/desk.svelte';

  const { desk, site }: { desk: Desk; site: string } = $props();
</script>

<Button variant="link" title="Show on the map" onclick={() => desk.showSite(site)}>
  <span class="truncate">{site}</span>
</Button>
