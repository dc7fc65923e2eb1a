import { join } from 'node:path';
import {
  app,
  dialog,
  Menu,
  shell,
  type BrowserWindow,
  type MenuItemConstructorOptions as Item,
} from 'electron';
import type { MenuCommand } from '../contract/contract.ts';
import type { Guard } from '../guard/guard.ts';
import { tell } from '../window/window.ts';

const STEPS = {
  'step-1': 'Parties',
  'step-2': 'Assets and Debts',
  'step-3': 'Own Figures',
  'step-4': 'Proposal',
  'step-5': 'Papers',
} as const;

const LINE: Item = { type: 'separator' };
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

export function installMenus(window: BrowserWindow, guard: Guard): void {
  const isMac = process.platform === 'darwin';
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => tell(window, 'menu', id),
  });
  const lock = (): void =>
    guard.handOver.screen.asksFor === 'passphrase' ? guard.lockOnCommand() : tell(window, 'menu', 'lock');
  const settings = command('settings', 'Settings…', 'CmdOrCtrl+,');
  const macAppMenu: Item = {
    label: app.name,
    submenu: [
      ...([{ role: 'about' }, LINE, settings, LINE, { role: 'services' }, LINE] satisfies Item[]),
      ...([
        { role: 'hide' },
        { role: 'hideOthers' },
        { role: 'unhide' },
        LINE,
        { role: 'quit' },
      ] satisfies Item[]),
    ],
  };
  const file: Item[] = [
    command('new', 'New Case', 'CmdOrCtrl+N'),
    command('import', 'Open or Import…', 'CmdOrCtrl+O'),
    command('cases', 'All Cases', 'CmdOrCtrl+L'),
    LINE,
    command('export-report', 'Export Report…', 'CmdOrCtrl+E'),
    command('export-papers', 'Save All Papers…'),
    command('export-case', 'Export Case File…', 'CmdOrCtrl+Shift+E'),
    command('export-encrypted-case', 'Export Case File Under a Passphrase…'),
    LINE,
    { id: 'lock', label: 'Lock Evenhand', accelerator: 'CmdOrCtrl+Shift+L', click: lock },
    command('backups', 'Backups…'),
    ...((isMac ? [LINE, { role: 'close' }] : [settings, LINE, { role: 'quit' }]) satisfies Item[]),
  ];
  const edit: Item[] = [
    command('undo', 'Undo', 'CmdOrCtrl+Z'),
    command('redo', 'Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    LINE,
    ...CLIPBOARD,
  ];
  const view: Item[] = [
    ...Object.entries(STEPS).map(([id, label], index) =>
      command(id as MenuCommand, label, `CmdOrCtrl+${index + 1}`),
    ),
    LINE,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    // On most keyboards the plus sign needs Shift, which nobody presses for this.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomOut' },
    LINE,
    { role: 'togglefullscreen' },
  ];
  const notices = join(
    app.isPackaged ? process.resourcesPath : join(app.getAppPath(), 'dist'),
    'NOTICES.txt',
  );
  // They open in another program, from which any file can be opened.
  function showNotices(): void {
    if (guard.situation.audience.kind === 'mediator' && !guard.lock.isLocked) void shell.openPath(notices);
    else void dialog.showMessageBox(window, { message: 'Only the mediator can open the notices.' });
  }
  const help: Item[] = [
    command('help', 'Evenhand Help', isMac ? 'Cmd+?' : 'F1'),
    { id: 'notices', label: 'Third-Party Notices', click: showNotices },
    ...((isMac ? [] : [LINE, { role: 'about' }]) satisfies Item[]),
  ];

  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [macAppMenu] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...((isMac ? [{ role: 'windowMenu' }] : []) satisfies Item[]),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(CLIPBOARD).popup({ window });
    else if (selectionText) Menu.buildFromTemplate([{ role: 'copy' }]).popup({ window });
  });
}
