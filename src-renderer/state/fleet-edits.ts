import type { Fleet } from '@shared/mission/schema';
import { openMission } from './mission.svelte';

export function changeFleet(label: string, changes: Partial<Fleet>): void {
  openMission.editSettings(label, { fleet: { ...openMission.mission.fleet, ...changes } });
}

/** Also removes the fleet's limits that need a base. */
export function removeBase(): void {
  const { endurance, storage, turnaround, ...fleet } = openMission.mission.fleet;
  openMission.editSettings('Remove the base', { base: undefined, fleet });
}
