import { startedMission } from '../import/started-mission.svelte';
import { openMission } from '../state/mission.svelte';
import { routeEditor } from '../state/route-editor.svelte';

export interface UndoHistory {
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
  undo(): void | Promise<void>;
  redo(): void | Promise<void>;
}

/** The mission's edits, and before the first of them the import that started it. */
const missionHistory: UndoHistory = {
  get undoLabel() {
    return openMission.undoLabel ?? startedMission.undoLabel;
  },
  get redoLabel() {
    return openMission.redoLabel ?? startedMission.redoLabel;
  },
  undo: () => (openMission.undoLabel === undefined ? startedMission.undo() : openMission.undo()),
  redo: () => (openMission.redoLabel === undefined ? startedMission.redo() : openMission.redo()),
};

/** Undo and redo act on the routes while those are being edited by hand. */
export function activeHistory(): UndoHistory {
  return routeEditor.isOpen ? routeEditor : missionHistory;
}
