<script lang="ts">
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { routeColour } from '@shared/plan/route-colours';

  const { ferry, routeIndex }: { ferry: number; routeIndex?: number } = $props();

  const colour = $derived(
    routeIndex === undefined
      ? 'var(--text-muted)'
      : `light-dark(${routeColour(routeIndex, false)}, ${routeColour(routeIndex, true)})`,
  );
</script>

<strong class="numeric" style:color={colour}>
  {ferryName(ferry)}
</strong>

<style>
  strong {
    flex: none;
    min-width: 24px;
  }
</style>
