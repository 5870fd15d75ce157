import { exportOptionsSchema, type ExportOptions } from '@shared/formats/write/options';
import type { Fleet } from '@shared/mission/schema';
import { unitSystem } from '../state/mission-units';
import { preferences, Remembered } from '../state/preferences.svelte';
import { unitFor } from '../ui/typed-units';
import { FORMATS } from './formats';

/** What is remembered between exports. The start time differs each time, and the rest come from the settings. */
const rememberedSchema = exportOptionsSchema.omit({
  start: true,
  units: true,
  speedUnit: true,
  linkUnit: true,
  coordinates: true,
  timeZone: true,
});
const remembered = new Remembered('exportOptions', rememberedSchema, { format: 'gpx' });

export function choose(changes: Partial<typeof remembered.value>): void {
  remembered.value = { ...remembered.value, ...changes };
}

export function canRepeatForEver({ format, firmware }: ExportOptions): boolean {
  return FORMATS[format].fields.includes('autopilot') && firmware !== 'px4';
}

/** The operator's choices, in the units, coordinates and time zone that the console shows. */
export function chosenOptions(start: number | undefined, { speed, linkRate }: Fleet): ExportOptions {
  const chosen = remembered.value;
  return {
    ...chosen,
    laps: chosen.laps === 'forever' && !canRepeatForEver(chosen) ? 1 : chosen.laps,
    start,
    units: unitSystem(),
    speedUnit: unitFor('speed', speed),
    linkUnit: linkRate === undefined ? undefined : unitFor('linkRate', linkRate),
    coordinates: preferences.coordinateStyle.value,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}
