import { openMission } from '../state/mission.svelte';
import { routeEditor } from '../state/route-editor.svelte';

export interface History {
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
  undo(): void;
  redo(): void;
}

/** Undo and redo act on the routes while those are being edited by hand. */
export function activeHistory(): History {
  return routeEditor.isOpen ? routeEditor : openMission;
}
