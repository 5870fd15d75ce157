<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatCount } from '@shared/common/format';
  import type { LatLon } from '@shared/geo/distance';
  import type { Ring, Zone } from '@shared/mission/schema';
  import { POSITION } from '../state/preferred-units';
  import Button from '../ui/Button.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { cornerCount, cornerNumber, cornerPosition } from './shapes';
  import { addCorner, deleteCorner, moveCorner, selectNextCorner } from './zone-edits';
  import { zoneTools } from './zone-tools.svelte';

  const { zone, polygon }: { zone: Zone; polygon: Ring[] } = $props();

  const { corner } = $derived(zoneTools);
  const count = $derived(cornerCount(polygon));
  const caption = $derived.by(() => {
    if (!corner)
      return formatCount(count, 'corner') + (polygon.length > 1 ? `, ${formatCount(polygon.length - 1, 'hole')}` : '');
    const [number, total] = [cornerNumber(polygon, corner), count].map((each) => each.toLocaleString('en-US'));
    return `Corner ${number} of ${total}`;
  });

  function move(position: LatLon): void {
    if (corner) moveCorner(zone, corner, position);
    zoneTools.revealed = { positions: [position] };
  }
</script>

<div class="steps row">
  <p class="grow truncate numeric" aria-live="polite">{caption}</p>
  {#if corner}
    <Button variant="link" aria-label="Add a corner" onclick={() => attempt(() => corner && addCorner(zone, corner))}>
      Add
    </Button>
    <Button
      variant="link"
      aria-label="Delete the corner"
      onclick={() => attempt(() => corner && deleteCorner(zone, corner))}
    >
      Delete
    </Button>
  {/if}
  <div class="arrows row">
    <Button
      variant="quiet"
      small
      icon={ChevronLeft}
      label="Previous corner"
      onclick={() => selectNextCorner(zone, -1)}
    />
    <Button variant="quiet" small icon={ChevronRight} label="Next corner" onclick={() => selectNextCorner(zone, 1)} />
  </div>
</div>
<QuantityField
  {...POSITION}
  label="Corner position"
  hideLabel
  value={corner && cornerPosition(polygon, corner)}
  owner={corner}
  placeholder="Choose a corner to type its position"
  disabled={!corner}
  onchange={move}
/>

<style>
  .steps {
    margin: 0 -6px -4px 0;
  }
  .arrows {
    gap: 0;
  }
</style>
