import { untrack } from 'svelte';
import type { Mission } from '@shared/mission/schema';
import { describeChanges, describeZonesBroken, hasMission, hasPlan } from '@shared/operation/revision/changes';
import { openMission } from '../../state/mission.svelte';
import { unitSystem } from '../../state/mission-units';
import { plans } from '../../state/plans.svelte';
import type { Monitor } from '../state/monitor.svelte';

/** Whether the Plan view has a mission or a plan that a running operation lacks. It judges no leg, so it is quick. */
export function hasPendingChanges({ operation, ended }: Monitor): boolean {
  if (ended || operation.missionId !== openMission.id) return false;
  if (!hasMission(operation, openMission.mission)) return true;
  const { chosen } = plans;
  return chosen?.fingerprint === openMission.fingerprint && !hasPlan(operation, chosen.plan);
}

/** Those changes, as sentences. */
export function pendingChanges(monitor: Monitor): string[] {
  if (!hasPendingChanges(monitor)) return [];
  const [{ operation, mission }, edited] = [monitor, openMission.mission];
  if (hasMission(operation, edited)) return ['The plan has other routes.'];
  // Every leg is judged, which is too much to do again at each tick of the clock.
  const now = untrack(() => monitor.now);
  return [
    ...describeChanges(mission, edited, unitSystem()),
    ...describeZonesBroken(operation, edited, now, unitSystem()),
  ];
}

/** The zones to draw for a running operation: its own, and any that the operator has added since, land aside. */
export function withAddedZones({ operation, mission, ended }: Monitor): Mission['zones'] {
  if (ended || operation.missionId !== openMission.id) return mission.zones;
  const known = new Set(mission.zones?.map(({ id }) => id));
  const added = openMission.mission.zones?.filter(
    ({ id, kind, land }) => kind === 'keep-out' && !land && !known.has(id),
  );
  return added?.length ? [...(mission.zones ?? []), ...added] : mission.zones;
}

/** Whether the mission has to be planned before an operation can take it on. */
export function needsPlan(): boolean {
  return plans.chosen?.fingerprint !== openMission.fingerprint;
}
