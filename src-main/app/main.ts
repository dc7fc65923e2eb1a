import { join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { createHandlers } from '../api/handlers.ts';
import { serveApi } from '../api/serve.ts';
import type { OpenedFile, Outcome } from '../contract/contract.ts';
import { attempt } from '../contract/failure.ts';
import { Guard } from '../guard/guard.ts';
import { expectPermitted } from '../guard/permissions.ts';
import { makePrivateFolder } from '../store/private-files.ts';
import { Store } from '../store/store.ts';
import { registerScheme, servePages } from '../window/pages.ts';
import { createWindow, tell } from '../window/window.ts';
import { WorkerPool } from '../worker/pool.ts';
import { keepBackedUp } from './backing-up.ts';
import { LaunchFiles } from './launch-files.ts';
import { installMenus } from './menu.ts';
import { secludeApp } from './seclusion.ts';

function built(path: string): string {
  return join(import.meta.dirname, '..', path);
}

function warnOfNoBackup(window: BrowserWindow, detail: string): void {
  if (window.isDestroyed()) return;
  void dialog.showMessageBox(window, { type: 'warning', message: 'No backup could be made.', detail });
}

/** A file waits while the cases are locked. Anyone but the mediator is told nothing of it, not even its faults. */
async function readForMediator(
  path: string,
  workers: WorkerPool,
  guard: Guard,
): Promise<Outcome<OpenedFile>> {
  await guard.lock.whenUnlocked();
  const outcome = await attempt(() => workers.run('readFile', { path, accept: 'any' }));
  // Reading takes a while, in which the cases may have been locked again.
  await guard.lock.whenUnlocked();
  const permitted = await attempt(() => expectPermitted('files.open', {}, guard.situation));
  return permitted.ok ? outcome : permitted;
}

function start(launchFiles: LaunchFiles): void {
  servePages(built('renderer'));
  const window = createWindow(built('preload/preload.cjs'));
  const workers = new WorkerPool(built('node/worker.js'));
  const store = new Store(join(app.getPath('userData'), 'data'));
  const closeStore = keepBackedUp(store, (cause) => warnOfNoBackup(window, cause));
  app.on('will-quit', closeStore);
  const guard = new Guard(window, store);
  guard.lock.on('locked', () => workers.forget());
  installMenus(window, guard);
  serveApi(window, createHandlers(window, store, workers, guard), guard);
  window.once('show', () => workers.warmOneSoon());
  window.once('closed', () => workers.close());

  const open = async (paths: string[]): Promise<void> => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    for (const path of paths) {
      tell(window, 'opened', await readForMediator(path, workers, guard));
    }
  };
  window.webContents.once('did-finish-load', () => launchFiles.deliverTo((paths) => void open(paths)));
}

const launchFiles = new LaunchFiles();
if (launchFiles.isFirstInstance) {
  // If this fails, so does opening the store, which says why.
  void attempt(() => makePrivateFolder(app.getPath('userData')));
  registerScheme();
  secludeApp();
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(() => start(launchFiles));
} else {
  app.quit();
}
