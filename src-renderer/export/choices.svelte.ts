import { z } from 'zod';
import { vehicleOf } from '@shared/formats/write/autopilot/vehicles';
import { exportOptionsSchema, VEHICLES, type ExportOptions, type Vehicle } from '@shared/formats/write/options';
import { MEDIA, type Fleet, type Medium } from '@shared/mission/schema';
import { unitSystem } from '../state/mission-units';
import { preferences, Remembered } from '../state/preferences.svelte';
import { unitFor } from '../ui/typed-units';
import { FORMATS } from './formats';

/** What is remembered between exports. The start and the dates differ each time, and the rest come from the settings. */
const rememberedSchema = exportOptionsSchema
  .omit({
    start: true,
    from: true,
    to: true,
    units: true,
    speedUnit: true,
    linkUnit: true,
    coordinates: true,
    timeZone: true,
  })
  .extend({
    /** A boat chosen for one mission must not become a drone mission's vehicle. `vehicle` is for those with no medium. */
    vehicles: z.partialRecord(z.enum(MEDIA), z.enum(VEHICLES)).optional(),
  });
const remembered = new Remembered('exportOptions', rememberedSchema, { format: 'gpx' });

export function choose(changes: Partial<typeof remembered.value>): void {
  remembered.value = { ...remembered.value, ...changes };
}

export function chooseVehicle(vehicle: Vehicle, medium: Medium | undefined): void {
  choose(medium ? { vehicles: { ...remembered.value.vehicles, [medium]: vehicle } } : { vehicle });
}

export function canRepeatForEver({ format, firmware }: ExportOptions): boolean {
  return FORMATS[format].fields.includes('autopilot') && firmware !== 'px4';
}

/** The operator's choices, in the units and coordinates that the console shows. */
export function chosenOptions(
  when: Pick<ExportOptions, 'start' | 'from' | 'to' | 'timeZone'>,
  { speed, linkRate, medium }: Fleet,
): ExportOptions {
  const { vehicles, ...chosen } = remembered.value;
  const vehicle = vehicleOf({ ...chosen, vehicle: medium ? vehicles?.[medium] : chosen.vehicle }, medium);
  return {
    ...chosen,
    vehicle: vehicle === 'boat' && chosen.firmware === 'px4' ? 'rover' : vehicle,
    laps: when.from || (chosen.laps === 'forever' && !canRepeatForEver(chosen)) ? 1 : chosen.laps,
    ...when,
    units: unitSystem(),
    speedUnit: unitFor('speed', speed),
    linkUnit: linkRate === undefined ? undefined : unitFor('linkRate', linkRate),
    coordinates: preferences.coordinateStyle.value,
  };
}
