import { startedMission } from '../import/started-mission.svelte';
import { mapTools } from '../state/map-tools.svelte';
import { openMission } from '../state/mission.svelte';
import { movedPlaces } from '../state/moved-places';
import { routeEditor } from '../state/route-editor.svelte';
import { takeBackPoint } from '../zones/drawing';
import { zoneTools } from '../zones/zone-tools.svelte';

export interface UndoHistory {
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
  undo(): void | Promise<void>;
  redo(): void | Promise<void>;
}

function step(direction: 'undo' | 'redo'): void {
  const before = openMission.mission;
  openMission[direction]();
  const moved = movedPlaces(before, openMission.mission);
  if (moved) mapTools.follow(moved);
}

/** The mission's edits, and before the first of them the import that started it. */
const missionHistory: UndoHistory = {
  get undoLabel() {
    return openMission.undoLabel ?? startedMission.undoLabel;
  },
  get redoLabel() {
    return openMission.redoLabel ?? startedMission.redoLabel;
  },
  undo: () => (openMission.undoLabel === undefined ? startedMission.undo() : step('undo')),
  redo: () => (openMission.redoLabel === undefined ? startedMission.redo() : step('redo')),
};

const drawingHistory: UndoHistory = {
  undoLabel: 'Set a point',
  redoLabel: undefined,
  undo: takeBackPoint,
  redo: () => undefined,
};

/** Undo and redo act on a drawing while it is under way, and on the routes while those are being edited by hand. */
export function activeHistory(): UndoHistory {
  if (zoneTools.points.length > 0) return drawingHistory;
  return routeEditor.isOpen ? routeEditor : missionHistory;
}
