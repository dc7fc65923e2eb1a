import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import type { Events } from '../api/contract.ts';
import { ORIGIN } from './pages.ts';
import { fitToScreens, readPlacement, SMALLEST, writePlacement } from './placement.ts';

const WAIT_FOR_SAVE_MS = 1500;

export function createWindow(preload: string): BrowserWindow {
  const placementFile = join(app.getPath('userData'), 'window.json');
  const areas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map((display) => display.workArea);
  const { maximized, zoomLevel = 0, ...bounds } = fitToScreens(readPlacement(placementFile), areas);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    show: false,
    title: app.name,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1d2125' : '#ffffff',
    webPreferences: { preload, sandbox: true, contextIsolation: true, spellcheck: false, webgl: false },
  });
  window.once('ready-to-show', () => {
    window.webContents.setZoomLevel(zoomLevel);
    if (maximized) window.maximize();
    window.show();
  });
  window.on('close', () => {
    writePlacement(placementFile, {
      ...window.getNormalBounds(),
      maximized: window.isMaximized(),
      zoomLevel: window.webContents.getZoomLevel(),
    });
  });
  // Every acknowledged edit is in the database, so a new page carries on where the dead one was.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason) && window.isVisible()) window.reload();
  });
  void window.loadURL(`${ORIGIN}/index.html`);
  return window;
}

export function tell<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  event: Events[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send('event', name, event);
}

/** Keeps the window open while it shows an edit that is not stored. Returns the setter of that state. */
export function guardUnsaved(window: BrowserWindow): (unsaved: boolean) => void {
  let isUnsaved = false;
  let waiting: NodeJS.Timeout | undefined;

  const set = (unsaved: boolean): void => {
    isUnsaved = unsaved;
    if (unsaved || !waiting) return;
    clearTimeout(waiting);
    window.close();
  };
  const ask = async (): Promise<void> => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Your last changes have not been stored.',
      detail: 'Keep the window open to try again, or to export the case to a file on another disk.',
      buttons: ['Keep open', 'Close and lose them'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 1) set(false);
    waiting = undefined;
  };
  window.on('close', (event) => {
    if (!isUnsaved) return;
    event.preventDefault();
    waiting ??= setTimeout(() => void ask(), WAIT_FOR_SAVE_MS);
  });
  window.webContents.on('render-process-gone', () => set(false));
  return set;
}
