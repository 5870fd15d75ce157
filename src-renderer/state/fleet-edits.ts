import { toLocalHours, toUtcHours, utcOffsetAt, zoneOf, type LocalHours } from '@shared/mission/local-hours';
import type { Fleet, Mission } from '@shared/mission/schema';
import { calendar } from './calendar.svelte';
import { openMission } from './mission.svelte';

export const USUAL_FILL_LIMIT = 0.8;

export function changeFleet(label: string, changes: Partial<Fleet>): void {
  openMission.editSettings(label, { fleet: { ...openMission.mission.fleet, ...changes } });
}

/** Also removes all that needs a base. */
export function removeBase(): void {
  const { endurance, storage, turnaround, hours, ...fleet } = openMission.mission.fleet;
  openMission.editSettings('Remove the base', { base: undefined, fleet, fillLimit: undefined });
}

/** Makes the lowest peak the goal. */
export function setObjective(objective: Mission['objective']): void {
  openMission.editSettings('Set the goal', { objective, fillLimit: undefined });
}

/** Makes the least travel the goal. */
export function setFillLimit(fillLimit: number): void {
  const label = openMission.mission.fillLimit === undefined ? 'Set the goal' : 'Set the fill limit';
  openMission.editSettings(label, { objective: 'fill', fillLimit });
}

/** The open mission's hours as they were typed. */
export function localHours(): LocalHours | undefined {
  const { hours } = openMission.mission.fleet;
  return hours && toLocalHours(hours, utcOffsetAt(calendar.zone, calendar.present));
}

/** The hours are on the clocks that the zone has at `instant`. */
export function setHours(
  label: string,
  local: LocalHours,
  { timeZone = calendar.zone.name, instant = calendar.present } = {},
): void {
  const hours = toUtcHours(local, utcOffsetAt(zoneOf({ timeZone }), instant));
  openMission.editSettings(label, { timeZone, fleet: { ...openMission.mission.fleet, hours } });
}

/** Any hours keep their clock times. */
export function setTimeZone(timeZone: string): void {
  const [label, hours] = ['Set the time zone', localHours()];
  if (hours) setHours(label, hours, { timeZone });
  else openMission.editSettings(label, { timeZone });
}
