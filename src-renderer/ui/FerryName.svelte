<script lang="ts">
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { theme } from './theme.svelte';

  const { ferry, routeIndex }: { ferry: number; routeIndex?: number } = $props();
</script>

<strong class="numeric" style:color={routeIndex === undefined ? 'var(--text-muted)' : theme.routeColour(routeIndex)}>
  {ferryName(ferry)}
</strong>

<style>
  strong {
    flex: none;
    min-width: 24px;
  }
</style>
