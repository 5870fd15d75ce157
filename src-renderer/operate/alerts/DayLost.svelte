<!-- Gives a day up to the weather, in one click. -->
<script lang="ts">
  import CloudRainWind from '@lucide/svelte/icons/cloud-rain-wind';
  import type { EventOf } from '@shared/forecast/events';
  import Button from '../../ui/Button.svelte';
  import type { Desk } from '../state/desk.svelte';

  const { desk, event }: { desk: Desk; event: EventOf<'weather'> } = $props();
</script>

<div>
  <Button small icon={CloudRainWind} onclick={() => desk.log(event)}>
    Log {desk.monitor.dayAt(event.at)} as lost to weather
  </Button>
</div>
