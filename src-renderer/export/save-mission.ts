import { missionFile } from '@shared/formats/write/mission-file';
import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import { call } from '../state/bridge';
import { attempt } from '../ui/toasts.svelte';
import { announceSaved } from './announce';

/** Saves a mission as one file, where the operator chooses. Give a plan only if it is up to date for that mission. */
export function saveMissionFile(mission: Mission, plan?: Plan): Promise<void> {
  return attempt(async () => {
    const path = await call('saveTextFile', missionFile(mission, plan));
    if (path !== null) announceSaved(`Saved the mission${plan ? ' and its plan' : ''} as ${path}`);
  });
}
