<script lang="ts">
  import type { LatLon } from '@shared/geo/distance';
  import { mapTools } from '../state/map-tools.svelte';
  import { POSITION } from '../state/preferred-units';
  import QuantityField from '../ui/QuantityField.svelte';

  const { label, onplace }: { label: string; onplace: (position: LatLon) => void } = $props();

  function place(position: LatLon): void {
    onplace(position);
    mapTools.reveal();
  }
</script>

<div {@attach (prompt) => prompt.querySelector('input')?.focus()}>
  <QuantityField {...POSITION} {label} value={undefined} placeholder="46°13.4'N 6°08.9'E" onchange={place} />
</div>

<style>
  div {
    padding: 8px 10px 10px;
    border-radius: var(--radius);
    background: var(--selected);
  }
</style>
