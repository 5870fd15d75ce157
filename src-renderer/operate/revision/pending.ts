import { describeChanges, describeZonesBroken, hasMission, hasPlan } from '@shared/operation/revision/changes';
import { openMission } from '../../state/mission.svelte';
import { unitSystem } from '../../state/mission-units';
import { plans } from '../../state/plans.svelte';
import type { Monitor } from '../state/monitor.svelte';

/** What the Plan view has that a running operation lacks, as sentences. */
export function pendingChanges({ operation, mission, ended }: Monitor): string[] {
  if (ended || operation.missionId !== openMission.id) return [];
  if (!hasMission(operation, openMission.mission)) {
    const edited = openMission.mission;
    return [...describeChanges(mission, edited, unitSystem()), ...describeZonesBroken(operation, edited)];
  }
  const { chosen } = plans;
  const isNew = chosen?.fingerprint === openMission.fingerprint && !hasPlan(operation, chosen.plan);
  return isNew ? ['The plan has other routes.'] : [];
}

/** Whether the mission has to be planned before an operation can take it on. */
export function needsPlan(): boolean {
  return plans.chosen?.fingerprint !== openMission.fingerprint;
}
