import { app, dialog, type BrowserWindow } from 'electron';
import { toFailure } from '../contract/failure.ts';
import type { Store } from '../store/store.ts';

const INTERVAL_MS = 10 * 60_000;

/** Backs up at intervals and on quitting, and then closes the store. */
export function keepBackedUp(store: Store, window: BrowserWindow): void {
  let hasWarned = false;

  function backUp(): void {
    try {
      store.backUpIfChanged();
    } catch (error) {
      const { message: detail } = toFailure(error);
      if (hasWarned || window.isDestroyed()) return;
      hasWarned = true;
      void dialog.showMessageBox(window, { type: 'warning', message: 'No backup could be made.', detail });
    }
  }

  setInterval(backUp, INTERVAL_MS);
  app.on('will-quit', () => {
    backUp();
    store.close();
  });
}
