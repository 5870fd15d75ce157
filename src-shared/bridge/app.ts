/** What the native menu can ask of the window. A shortcut is in Electron's notation. */
export const COMMANDS = {
  'new-mission': { label: 'New Mission…', shortcut: 'CmdOrCtrl+N' },
  import: { label: 'Import…', shortcut: 'CmdOrCtrl+O' },
  'import-zones': { label: 'Import Zones…', shortcut: 'CmdOrCtrl+Shift+O' },
  export: { label: 'Export…', shortcut: 'CmdOrCtrl+E' },
  'save-mission': { label: 'Save Mission to a File…', shortcut: 'CmdOrCtrl+Shift+S' },
  settings: { label: 'Settings…', shortcut: 'CmdOrCtrl+,' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  plan: { label: 'Plan Routes', shortcut: 'CmdOrCtrl+Enter' },
  compare: { label: 'Compare Planners', shortcut: 'CmdOrCtrl+Shift+Enter' },
  'stop-planning': { label: 'Stop Planning', shortcut: 'CmdOrCtrl+.' },
  'draw-polygon': { label: 'Draw a Polygon Zone', shortcut: 'CmdOrCtrl+D' },
  'draw-circle': { label: 'Draw a Circle Zone', shortcut: 'CmdOrCtrl+Shift+D' },
  'cut-channel': { label: 'Cut a Channel', shortcut: 'CmdOrCtrl+K' },
  'list-zones': { label: 'List the Zones', shortcut: 'CmdOrCtrl+L' },
  'plan-view': { label: 'Plan', shortcut: 'CmdOrCtrl+1' },
  'operate-view': { label: 'Operate', shortcut: 'CmdOrCtrl+2' },
  shortcuts: { label: 'Keyboard Shortcuts', shortcut: 'CmdOrCtrl+/' },
} as const;

export type Command = keyof typeof COMMANDS;

export interface AppCalls {
  /** The next file named on a command line, if any. Ask whenever the console is free to show one, and on `fileWaiting`. */
  takeWaitingFile(): { name: string; bytes: Uint8Array } | undefined;
  /** Whether the window holds routes edited by hand that are not saved as a plan. Quitting then asks first. */
  noteDrafts(hasDrafts: boolean): void;
}

export interface AppEvents {
  command: Command;
  fileWaiting: undefined;
  /** Something went wrong in the background that the operator should know of. */
  warning: string;
}
