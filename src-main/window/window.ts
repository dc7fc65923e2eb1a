import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import type { Events } from '../contract/contract.ts';
import { ORIGIN } from './pages.ts';
import { fitToScreens, readPlacement, SMALLEST, writePlacement } from './placement.ts';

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
    // Elsewhere the window takes its icon from the executable.
    icon: process.platform === 'linux' ? join(app.getAppPath(), 'assets', 'icon.png') : undefined,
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
