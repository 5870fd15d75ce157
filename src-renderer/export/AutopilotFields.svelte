<script lang="ts">
  import { parseDistance } from '@shared/common/units';
  import { FIRMWARE_FACTS, formatHeight, VEHICLE_FACTS } from '@shared/formats/write/autopilot/vehicles';
  import { DEFAULTS, FIRMWARES, VEHICLES, type ExportOptions, type Firmware } from '@shared/formats/write/options';
  import { keepingUnits, positive, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { choose } from './choices.svelte';

  const { options, ferryCount }: { options: ExportOptions; ferryCount: number } = $props();
  const firmware = $derived(options.firmware ?? DEFAULTS.firmware);
  const vehicle = $derived(options.vehicle ?? DEFAULTS.vehicle);
  const height = keepingUnits('distance', {
    parse: parseDistance,
    format: (metres) => formatHeight(metres, options.units),
    unit: 'm',
  });

  function chooseFirmware(chosen: Firmware): void {
    choose({
      firmware: chosen,
      maxItems: undefined,
      vehicle: chosen === 'px4' && vehicle === 'boat' ? 'rover' : vehicle,
    });
  }
</script>

<Select
  label="Firmware"
  value={firmware}
  options={FIRMWARES.map((value) => ({ value, label: FIRMWARE_FACTS[value].name }))}
  onchange={chooseFirmware}
/>
<Select
  label="Vehicle"
  value={vehicle}
  options={VEHICLES.map((value) => ({
    value,
    label: VEHICLE_FACTS[value].name,
    disabled: value === 'boat' && firmware === 'px4',
  }))}
  onchange={(vehicle) => choose({ vehicle })}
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
  explanation="How many mission items the vehicle stores: 500 on PX4, about 650 on ArduPilot, and about 300 on its small boards."
  value={options.maxItems ?? FIRMWARE_FACTS[firmware].maxItems}
  onchange={(maxItems) => choose({ maxItems })}
  onclear={() => choose({ maxItems: undefined })}
/>
