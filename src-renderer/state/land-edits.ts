import { InputError, messageOf } from '@shared/common/errors';
import { hasLandOrKeepIn, withLand, withoutLand, withWiderLand } from '@shared/land/built-in';
import { fleetOn } from '@shared/mission/medium';
import { zonesAndSettingsPatch } from '@shared/mission/patch';
import type { Medium, Mission } from '@shared/mission/schema';
import { MEDIUM_NAMES } from '../ui/media';
import { toasts } from '../ui/toasts.svelte';
import { openMission } from './mission.svelte';
import { loadedWorld, loadWorld } from './world';

export const ROUGH_COAST = 'The built-in coast is rough, and knows no depths or rocks. Check each route on a chart.';

function change(label: string, to: (mission: Mission) => Mission): void {
  openMission.edit(label, zonesAndSettingsPatch(openMission.mission, to(openMission.mission)));
}

/** Does nothing if another mission has been opened by the time that the world is read. */
async function changeWithWorld(label: string, to: (mission: Mission) => Mission): Promise<void> {
  const { id } = openMission;
  await loadWorld();
  if (id === openMission.id) change(label, to);
}

/** Boats get the built-in land, unless the mission has its own land or a keep-in zone. Others lose it. */
export async function chooseMedium(medium: Medium): Promise<void> {
  const label = `Operate ${MEDIUM_NAMES[medium].toLowerCase()}`;
  const stated = (mission: Mission): Mission => ({ ...mission, fleet: fleetOn(mission.fleet, medium) });
  const before = openMission.mission;
  if (medium !== 'water') {
    change(label, (mission) => withoutLand(stated(mission)));
    if (before.builtInLand?.area)
      toasts.show({ message: 'The built-in land is no longer a keep-out.', status: 'info' });
    return;
  }
  if (hasLandOrKeepIn(before)) return change(label, stated);
  try {
    await changeWithWorld(label, (mission) => withLand(stated(mission), loadedWorld()));
    toasts.show({ message: `Boats keep off the land. ${ROUGH_COAST}`, status: 'info' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { id } = openMission;
    const run = (): void => (id === openMission.id ? change(label, stated) : undefined);
    toasts.show({ message: messageOf(error), status: 'caution', action: { label: 'Boats, without land', run } });
  }
}

export function addLand(): Promise<void> {
  return changeWithWorld('Add the built-in land', (mission) => withLand(mission, loadedWorld()));
}

export function widenLand(): Promise<void> {
  return changeWithWorld('Cover more land', (mission) => withWiderLand(mission, loadedWorld()));
}

export function removeLand(): void {
  change('Remove the built-in land', withoutLand);
}
