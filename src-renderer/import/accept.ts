import { messageOf } from '@shared/common/errors';
import { formatCount } from '@shared/common/format';
import type { Contents } from '@shared/formats/read/read';
import type { Update } from '@shared/formats/read/update';
import { emptyMission } from '@shared/mission/samples/empty';
import { withVersion } from '@shared/mission/version';
import { parsePlan } from '@shared/plan/parse';
import type { Plan } from '@shared/plan/schema';
import { mapTools } from '../state/map-tools.svelte';
import { openMission } from '../state/mission.svelte';
import { shell } from '../state/shell.svelte';
import { toasts } from '../ui/toasts.svelte';
import { summarise } from './preview';
import { startedMission, UNDO_LABEL } from './started-mission.svelte';

/** The plan saved in a mission file. One that does not fit is left out, rather than lose the mission. */
export function savedPlan({ mission, plan }: Contents): { plan?: Plan; warning?: string } {
  try {
    return mission && plan !== undefined ? { plan: parsePlan(plan, mission) } : {};
  } catch (error) {
    return { warning: `The file’s plan will be left out. ${messageOf(error)}` };
  }
}

function showSites(message: string): void {
  shell.view = 'plan';
  mapTools.reveal();
  toasts.show({ message, status: 'ok' });
}

export function updateOpenMission(update: Update): void {
  openMission.edit(UNDO_LABEL, update.patch);
  showSites(`Sites imported: ${summarise(update)}.`);
}

export async function startMission(fileName: string, contents: Contents, { added, base }: Update): Promise<void> {
  if (contents.mission) {
    await startedMission.start(contents.mission, savedPlan(contents).plan);
    return showSites(`Opened ${openMission.mission.name}.`);
  }
  const empty = emptyMission(fileName.replace(/(?<=.)\.\w{1,9}$/, ''));
  await startedMission.start(withVersion({ ...empty, sites: added, ...(base && { base }) }));
  showSites(`Imported ${formatCount(added.length, 'site')}.`);
}
