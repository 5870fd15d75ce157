<script lang="ts">
  import { quote } from '@shared/common/text';
  import type { Zone } from '@shared/mission/schema';
  import { openMission } from '../state/mission.svelte';
  import { DISTANCE, POSITION } from '../state/preferred-units';
  import { NAME } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import CornerFields from './CornerFields.svelte';
  import DetailsFrame from './DetailsFrame.svelte';
  import { circleAround, type Shape } from './shapes';
  import { changeZones, deleteZone, renameZone, switchZones } from './zone-edits';
  import { KIND_NAMES } from './zone-rows';
  import { zoneTools } from './zone-tools.svelte';

  const { zone }: { zone: Zone } = $props();

  const { polygon, centre, radius } = $derived(zone);
  const otherKeepIn = $derived(openMission.mission.zones?.find((other) => other.kind === 'keep-in' && other !== zone));
  const kinds = $derived([
    { value: 'keep-out', label: KIND_NAMES['keep-out'] },
    {
      value: 'keep-in',
      label: KIND_NAMES['keep-in'] + (otherKeepIn ? ` (only one: ${quote(otherKeepIn.id)})` : ''),
      disabled: otherKeepIn !== undefined,
    },
  ] as const);

  function reshape(label: string, shape: Shape): void {
    const changed = { ...zone, ...shape };
    changeZones(label, [zone], shape);
    zoneTools.revealed = { zone: changed };
  }
</script>

<DetailsFrame title={zone.id} deleteLabel="Delete zone" ondelete={() => deleteZone(zone)}>
  {#if zone.land}
    <label class="row">
      <input
        type="checkbox"
        bind:checked={() => !zone.off, (on) => void attempt(() => switchZones(zone.id, [zone], on))}
      />
      Keep off this piece of land
    </label>
  {:else}
    <div class="field-grid">
      <QuantityField {...NAME} label="Name" value={zone.id} onchange={(id) => renameZone(zone, id)} />
      <Select
        label="Kind"
        value={zone.kind}
        options={kinds}
        onchange={(kind) => attempt(() => changeZones(`Change the kind of ${zone.id}`, [zone], { kind }))}
      />
    </div>
  {/if}
  {#if polygon}
    <CornerFields {zone} {polygon} />
  {:else if centre && radius}
    <div class="circle">
      <QuantityField
        {...POSITION}
        label="Centre"
        value={centre}
        owner={zone.id}
        onchange={(position) => reshape(`Move ${zone.id}`, circleAround(position, radius))}
      />
      <QuantityField
        {...DISTANCE}
        label="Radius"
        value={radius}
        owner={zone.id}
        onchange={(metres) => reshape(`Resize ${zone.id}`, circleAround(centre, metres))}
      />
    </div>
  {/if}
</DetailsFrame>

<style>
  .circle {
    display: grid;
    grid-template-columns: minmax(0, 7fr) minmax(0, 3fr);
    gap: 8px;
  }
</style>
