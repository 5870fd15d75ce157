export interface Shortcut {
  label: string;
  /** As shown. `Ctrl` is ⌘ on a Mac. */
  keys: string[];
  /** Absent where the control with the focus handles the keys itself. */
  command?: string;
}

export const SHORTCUTS: { title: string; shortcuts: Shortcut[] }[] = [
  {
    title: 'Anywhere',
    shortcuts: [
      { label: 'Plan view', keys: ['Ctrl+1'], command: 'plan-view' },
      { label: 'Operate view', keys: ['Ctrl+2'], command: 'operate-view' },
      { label: 'New mission', keys: ['Ctrl+N'], command: 'new-mission' },
      { label: 'Import', keys: ['Ctrl+O'], command: 'import' },
      { label: 'Import zones', keys: ['Ctrl+Shift+O'], command: 'import-zones' },
      { label: 'Export', keys: ['Ctrl+E'], command: 'export' },
      { label: 'Save the mission to a file', keys: ['Ctrl+Shift+S'], command: 'save-mission' },
      { label: 'Undo', keys: ['Ctrl+Z'], command: 'undo' },
      { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], command: 'redo' },
      { label: 'Settings', keys: ['Ctrl+,'], command: 'settings' },
      { label: 'This list', keys: ['?', 'Ctrl+/'], command: 'shortcuts' },
    ],
  },
  {
    title: 'Planning',
    shortcuts: [
      { label: 'Plan', keys: ['Ctrl+Enter'], command: 'plan' },
      { label: 'Compare planners', keys: ['Ctrl+Shift+Enter'], command: 'compare' },
      { label: 'Stop, and keep the best so far', keys: ['Ctrl+.'], command: 'stop-planning' },
      { label: 'Move a call, in the route editor', keys: ['Alt+↑', 'Alt+↓'] },
    ],
  },
  {
    title: 'Operating',
    shortcuts: [
      { label: 'Add to the log', keys: ['L'], command: 'add-to-log' },
      { label: 'Correct a log entry', keys: ['Enter'] },
      { label: 'Strike out a log entry', keys: ['Delete', 'Backspace'] },
    ],
  },
  {
    title: 'Sites',
    shortcuts: [
      { label: 'Add a site', keys: ['A'], command: 'add-site' },
      { label: 'Place the base', keys: ['B'], command: 'place-base' },
      { label: 'Filter', keys: ['/'], command: 'filter-sites' },
      { label: 'Extend the selection', keys: ['Shift+↑', 'Shift+↓'] },
      { label: 'Select all that are listed', keys: ['Ctrl+A'] },
      { label: 'Edit the selection', keys: ['Enter'] },
      { label: 'Delete the selection', keys: ['Delete', 'Backspace'], command: 'delete-sites' },
      { label: 'Drop the tool or the selection', keys: ['Escape'], command: 'cancel' },
    ],
  },
  {
    title: 'Zones',
    shortcuts: [
      { label: 'Draw a polygon', keys: ['D', 'Ctrl+D'], command: 'draw-polygon' },
      { label: 'Draw a circle', keys: ['C', 'Ctrl+Shift+D'], command: 'draw-circle' },
      { label: 'Cut a channel', keys: ['X', 'Ctrl+K'], command: 'cut-channel' },
      { label: 'List the zones', keys: ['Z', 'Ctrl+L'], command: 'list-zones' },
      { label: 'Set a point at the cross, or add a corner', keys: ['Enter'] },
      { label: 'Finish the drawing', keys: ['Shift+Enter'] },
      { label: 'Next or previous corner', keys: ['N', 'P'] },
      { label: 'Move the corner or the zone', keys: ['Shift+Arrows'] },
      { label: 'Resize a circle', keys: ['[', ']'] },
    ],
  },
  {
    title: 'Map and charts',
    shortcuts: [
      { label: 'Pan the map, or move the time cursor', keys: ['Arrows'] },
      { label: 'Zoom', keys: ['+', '−'] },
      { label: 'Fit the mission', keys: ['F'] },
      { label: 'Next or previous site', keys: ['N', 'P'] },
      { label: 'Move the selection', keys: ['Shift+Arrows'] },
      { label: 'Add a site at the centre', keys: ['Enter'] },
      { label: 'Select with a box', keys: ['Shift+drag'] },
    ],
  },
];

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function commandFor({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string | undefined {
  if (altKey) return undefined;
  // Some layouts need Shift for a digit or a sign, so it counts only with letters and named keys.
  const shifted = shiftKey && /^[a-z]+$/i.test(key);
  const pressed = `${ctrlKey || metaKey ? 'ctrl+' : ''}${shifted ? 'shift+' : ''}${key.toLowerCase()}`;
  return SHORTCUTS.flatMap(({ shortcuts }) => shortcuts).find(
    ({ keys, command }) => command && keys.some((shown) => shown.toLowerCase() === pressed),
  )?.command;
}
