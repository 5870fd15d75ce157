import { tick } from 'svelte';
import { saveMissionFile } from '../export/save-mission';
import { exportRoutes } from '../operate/panel/panel';
import { Desk } from '../operate/state/desk.svelte';
import { operations } from '../operate/state/operations.svelte';
import { onCommand } from '../state/commands';
import { mapTools, type MapTool } from '../state/map-tools.svelte';
import { openMission } from '../state/mission.svelte';
import { missions } from '../state/missions.svelte';
import { planning } from '../state/planning.svelte';
import { plans } from '../state/plans.svelte';
import { routeEditor } from '../state/route-editor.svelte';
import { selection } from '../state/selection.svelte';
import { shell, type DialogName } from '../state/shell.svelte';
import { deleteSites } from '../state/site-edits';
import { toasts } from '../ui/toasts.svelte';
import { deleteSelected } from '../zones/zone-edits';
import { zoneTools, type DrawingTool } from '../zones/zone-tools.svelte';
import { activeHistory } from './history';
import { dialogIsOpen, typingIn } from './keys';

const DIALOGS: DialogName[] = ['import', 'settings', 'shortcuts', 'new-mission', 'rename-mission', 'delete-mission'];

/** Text that is still being typed has its own history. */
async function stepHistory(direction: 'undo' | 'redo'): Promise<void> {
  const field = typingIn();
  const inText = field !== undefined && field.dataset.committed !== 'true';
  if (inText) document.execCommand(direction);
  else if (shell.view === 'plan' && (!dialogIsOpen() || shell.dialog === 'distances'))
    await activeHistory()[direction]();
}

function inPlanView(action: () => unknown): () => unknown {
  return () => (shell.view === 'plan' ? action() : undefined);
}

function takeTool(tool: MapTool, tab: typeof shell.tab): void {
  shell.tab = tab;
  mapTools.toggle(tool);
}

function takeZoneTool(tool: DrawingTool): void {
  if (tool === 'cut-channel' && !openMission.mission.zones?.some(({ land }) => land)) {
    return toasts.show({ message: 'This mission has no land to cut a channel through.' });
  }
  shell.view = 'plan';
  zoneTools.toggle(tool);
  zoneTools.wantsMapFocus = true;
}

async function listZones(): Promise<void> {
  shell.view = 'plan';
  selection.selectSites([]);
  zoneTools.isListed = true;
  await tick();
  const entry = document.querySelector<HTMLElement>('ul[aria-label=Zones] button[tabindex="0"]');
  (entry ?? document.getElementById('zones-heading'))?.focus();
}

function startJob(job: () => Promise<void>): Promise<void> | void {
  if (routeEditor.isOpen) return toasts.show({ message: 'Save or discard the edited routes first.' });
  shell.view = 'plan';
  return job();
}

function exportPlan(): void {
  if (shell.view === 'operate' && operations.shown) exportRoutes(Desk.of(operations.shown));
  else if (plans.shown) shell.dialog = 'export';
  else toasts.show({ message: 'There is no plan to export yet.' });
}

async function filterSites(): Promise<void> {
  shell.tab = 'sites';
  await tick();
  document.getElementById('site-filter')?.focus();
}

function cancel(): void {
  const field = typingIn();
  if (mapTools.tool !== 'select') mapTools.tool = 'select';
  else if (field) field.blur();
  else if (shell.view !== 'plan' || !zoneTools.stepBack()) selection.clear();
}

/** Gives the shell's commands their actions, until the returned function is called. */
export function registerActions(): () => void {
  const actions: Record<string, () => unknown> = {
    ...Object.fromEntries(DIALOGS.map((name) => [name, () => (shell.dialog = name)])),
    'plan-view': () => (shell.view = 'plan'),
    'operate-view': () => (shell.view = 'operate'),
    'duplicate-mission': () => missions.duplicate(),
    'save-mission': () => saveMissionFile(openMission.mission, plans.outOfDate ? undefined : plans.chosen?.plan),
    export: exportPlan,
    undo: () => stepHistory('undo'),
    redo: () => stepHistory('redo'),
    plan: () => startJob(() => planning.plan()),
    compare: () => startJob(() => planning.compare()),
    'stop-planning': () => planning.stop(),
    'add-site': inPlanView(() => takeTool('add-site', 'sites')),
    'place-base': inPlanView(() => takeTool('place-base', 'fleet')),
    'draw-polygon': () => takeZoneTool('draw-polygon'),
    'draw-circle': () => takeZoneTool('draw-circle'),
    'cut-channel': () => takeZoneTool('cut-channel'),
    'list-zones': listZones,
    'filter-sites': inPlanView(filterSites),
    'delete-sites': inPlanView(() => {
      if (!routeEditor.isOpen && !deleteSelected()) deleteSites(selection.siteIds);
    }),
    cancel,
  };
  const removers = Object.entries(actions).map(([name, action]) => onCommand(name, action));
  return () => removers.forEach((remove) => remove());
}
