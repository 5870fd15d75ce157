<script lang="ts">
  import type { Fleet } from '@shared/mission/schema';
  import { changeFleet } from '../state/fleet-edits';
  import { openMission } from '../state/mission.svelte';
  import type { Quantity } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';

  interface Props {
    field: Exclude<keyof Fleet, 'duplex' | 'medium' | 'hours'>;
    label: string;
    quantity: Quantity;
    explanation?: string;
    /** What it means to leave the field empty. Without this, it needs a value. */
    placeholder?: string;
  }

  const { field, label, quantity, explanation, placeholder }: Props = $props();

  function set(value: number | undefined): void {
    changeFleet(`Set the ${label.toLowerCase()}`, { [field]: value });
  }

  function preview(value: number | undefined): void {
    const { mission } = openMission;
    openMission.preview = value === undefined ? undefined : { ...mission, fleet: { ...mission.fleet, [field]: value } };
  }
</script>

<QuantityField
  {...quantity}
  {label}
  {explanation}
  {placeholder}
  value={openMission.mission.fleet[field]}
  onchange={set}
  onclear={placeholder === undefined ? undefined : () => set(undefined)}
  onpreview={preview}
/>
