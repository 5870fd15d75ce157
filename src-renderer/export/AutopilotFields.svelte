<script lang="ts">
  import { parseDistance } from '@shared/common/units';
  import {
    FIRMWARE_FACTS,
    formatHeight,
    usualFencePoints,
    VEHICLE_FACTS,
  } from '@shared/formats/write/autopilot/vehicles';
  import { DEFAULTS, FIRMWARES, MOST_FENCE_POINTS, VEHICLES, type ExportOptions } from '@shared/formats/write/options';
  import type { Mission } from '@shared/mission/schema';
  import { hasZones } from '@shared/mission/zones';
  import { keepingUnits, positive, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { choose, chooseVehicle } from './choices.svelte';

  const { options, mission, ferryCount }: { options: ExportOptions; mission: Mission; ferryCount: number } = $props();
  const firmware = $derived(options.firmware ?? DEFAULTS.firmware);
  const vehicle = $derived(options.vehicle ?? DEFAULTS.vehicle);
  const height = keepingUnits('distance', {
    parse: parseDistance,
    format: (metres) => formatHeight(metres, options.units),
    unit: 'm',
  });
</script>

<Select
  label="Firmware"
  value={firmware}
  options={FIRMWARES.map((value) => ({ value, label: FIRMWARE_FACTS[value].name }))}
  onchange={(firmware) => choose({ firmware, maxItems: undefined, fencePoints: undefined })}
/>
<Select
  label="Vehicle"
  value={vehicle}
  options={VEHICLES.map((value) => ({
    value,
    label: VEHICLE_FACTS[value].name,
    disabled: value === 'boat' && firmware === 'px4',
  }))}
  onchange={(vehicle) => chooseVehicle(vehicle, mission.fleet.medium)}
/>
{#if VEHICLE_FACTS[vehicle].flies}
  <QuantityField
    {...positive(height)}
    label="Altitude"
    explanation="The height above the place of take-off, whatever the ground does on the way."
    value={options.altitude ?? DEFAULTS.altitude}
    onchange={(altitude) => choose({ altitude })}
  />
  {#if ferryCount > 1 || options.altitudeStep}
    <QuantityField
      {...height}
      label="Altitude step"
      explanation="How much higher each ferry flies than the one before it, to keep them apart."
      value={options.altitudeStep ?? 0}
      onchange={(altitudeStep) => choose({ altitudeStep })}
    />
  {/if}
{/if}
{#if vehicle === 'plane' && firmware === 'px4'}
  <QuantityField
    {...positive(height)}
    label="Loiter radius"
    explanation="The radius of the circle that a plane flies while it waits at a site."
    value={options.loiterRadius ?? DEFAULTS.loiterRadius}
    onchange={(loiterRadius) => choose({ loiterRadius })}
  />
{/if}
<QuantityField
  {...wholeNumber(1)}
  label="Item limit"
  explanation="How many mission items the vehicle stores, turning points among them: 500 on PX4, about 650 on ArduPilot, and about 300 on its small boards."
  value={options.maxItems ?? FIRMWARE_FACTS[firmware].maxItems}
  onchange={(maxItems) => choose({ maxItems })}
  onclear={() => choose({ maxItems: undefined })}
/>
{#if mission.fleet.medium && hasZones(mission)}
  <QuantityField
    {...wholeNumber(0, MOST_FENCE_POINTS)}
    label="Fence points"
    explanation="How many points the vehicle's fence holds. The zones are simplified to fit. Type 0 for no fence."
    value={options.fencePoints ?? usualFencePoints(firmware, vehicle)}
    onchange={(fencePoints) => choose({ fencePoints })}
    onclear={() => choose({ fencePoints: undefined })}
  />
{/if}
