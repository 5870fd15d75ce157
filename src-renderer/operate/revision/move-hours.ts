import { fingerprintOf } from '@shared/mission/fingerprint';
import { changeFleet } from '../../state/fleet-edits';
import { openMission } from '../../state/mission.svelte';
import { plans } from '../../state/plans.svelte';
import { toasts } from '../../ui/toasts.svelte';
import type { Desk } from '../state/desk.svelte';
import { needsPlan } from './pending';

/** Moves an operation's working hours with the clocks. The mission and its plan follow, unless they have other hours by now. */
export async function moveHours(desk: Desk): Promise<void> {
  const { monitor } = desk;
  const { missionId } = monitor.operation;
  const before = fingerprintOf({ hours: monitor.mission.fleet.hours });
  const moved = await monitor.analyst.ask('moveHours', monitor.newRoutesAt(0), monitor.zone.name);
  if (!moved) return;
  await desk.accept(moved.recovery);
  toasts.show({ message: `The moved hours are in force from ${monitor.clockAt(moved.recovery.at)}.`, status: 'ok' });
  if (missionId !== openMission.id || fingerprintOf({ hours: openMission.mission.fleet.hours }) !== before) return;
  const plan = needsPlan() ? undefined : plans.chosen?.plan;
  changeFleet('Move the working hours', { hours: moved.change.hours });
  const { mission } = openMission;
  if (plan)
    await plans.add(missionId, mission, await monitor.analyst.ask('planWithMovedHours', mission, plan, moved.change));
}
