import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, type Command } from '@shared/bridge/app';
import { logFile } from '../log';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(home: string, send: (command: Command) => void): void {
  const command = (id: Command): Item => ({
    id,
    label: COMMANDS[id].label,
    accelerator: COMMANDS[id].shortcut,
    click: () => send(id),
  });
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const isMac = process.platform === 'darwin';

  const file = [
    command('new-mission'),
    command('import'),
    command('import-zones'),
    command('export'),
    command('save-mission'),
    SEPARATOR,
    command('settings'),
  ];
  const zones = [command('draw-polygon'), command('draw-circle'), command('cut-channel'), command('list-zones')];
  const view = [command('plan-view'), command('operate-view'), SEPARATOR, ...roles('resetZoom', 'zoomIn', 'zoomOut')];
  const template: Item[] = [
    ...(isMac ? roles('appMenu') : []),
    { label: '&File', submenu: [...file, SEPARATOR, ...roles(isMac ? 'close' : 'quit')] },
    {
      label: '&Edit',
      submenu: [command('undo'), command('redo'), SEPARATOR, ...roles('cut', 'copy', 'paste', 'selectAll')],
    },
    {
      label: '&Mission',
      submenu: [command('plan'), command('compare'), command('stop-planning'), SEPARATOR, ...zones],
    },
    { label: '&View', submenu: [...view, SEPARATOR, ...roles('togglefullscreen')] },
    ...(isMac ? roles('windowMenu') : []),
    {
      role: 'help',
      submenu: [
        command('shortcuts'),
        { label: 'Show Log File', click: () => shell.showItemInFolder(logFile(home)) },
        ...(app.isPackaged ? [] : roles('toggleDevTools')),
        ...(isMac ? [] : [SEPARATOR, ...roles('about')]),
      ],
    },
  ];
  app.setAboutPanelOptions({ applicationName: 'Ferrydeck', applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
