<!-- Names the zone under the pointer. Land needs no name. -->
<script lang="ts">
  import type { LatLon } from '@shared/geo/distance';
  import type { Zone } from '@shared/mission/schema';
  import { KIND_NAMES } from '../../zones/zone-rows';
  import type { Pixel } from '../editor';
  import type { Frame } from '../geometry/frame';
  import { PROJECTIONS } from '../geometry/projection';
  import { zoneAt } from './pick';

  const { zones, view, position, at }: { zones: readonly Zone[]; view: Frame; position: LatLon; at: Pixel } = $props();

  const named = $derived(zones.filter(({ land }) => !land));
  const zone = $derived(zoneAt(named, position, PROJECTIONS[view.projection], view.scale));
  const flips = $derived({ x: at[0] > view.width - 270, y: at[1] > view.height - 70 });
</script>

{#if zone}
  <p
    class="floating small row"
    role="tooltip"
    style:left="{at[0] + (flips.x ? -12 : 12)}px"
    style:top="{at[1] + (flips.y ? -38 : 16)}px"
    style:translate={flips.x ? '-100%' : undefined}
  >
    <strong class="truncate">{zone.id}</strong>
    <span class="muted numeric">{zone.off ? 'Switched off' : KIND_NAMES[zone.kind]}</span>
  </p>
{/if}

<style>
  p {
    position: absolute;
    width: max-content;
    max-width: 250px;
    padding: 3px 9px;
    pointer-events: none;
  }
</style>
