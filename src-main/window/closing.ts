import { EventEmitter, once } from 'node:events';
import { dialog, type BrowserWindow } from 'electron';

const PATIENCE_MS = 2000;

/** Gives up quietly, as a page that hangs must not keep the window open. */
async function briefly(emitter: NodeJS.EventEmitter, event: string): Promise<void> {
  await once(emitter, event, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
}

async function agreesToLose(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes are not saved.',
    detail: 'Keep the window open to try again, or to save a copy of the case on another disk.',
    buttons: ['Keep open', 'Close and lose them'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

/** Keeps the window open while it shows an edit that is not stored. Returns the setter of that state. */
export function guardUnsaved(window: BrowserWindow): (unsaved: boolean) => void {
  const { webContents } = window;
  const edits = new EventEmitter();
  let isUnsaved = false;
  let phase: 'open' | 'settling' | 'settled' = 'open';

  async function settle(): Promise<void> {
    phase = 'settling';
    webContents.send('leave-field');
    await briefly(webContents.ipc, 'left-field');
    if (isUnsaved) await briefly(edits, 'saved');
    phase = !isUnsaved || (await agreesToLose(window)) ? 'settled' : 'open';
    if (phase === 'settled' && !window.isDestroyed()) window.close();
  }

  window.on('close', (event) => {
    if (phase !== 'settled') event.preventDefault();
    if (phase === 'open') void settle();
  });
  webContents.on('render-process-gone', () => (isUnsaved = false));
  return (unsaved) => {
    isUnsaved = unsaved;
    if (!unsaved) edits.emit('saved');
  };
}
