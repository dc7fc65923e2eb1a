import { join } from 'node:path';
import { app, clipboard, powerMonitor, type BrowserWindow } from 'electron';
import { loadIdleMinutes } from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import { tell } from '../window/window.ts';
import { HandOver } from './hand-over.ts';
import { watchIdleTime } from './idle.ts';
import { Lock, type LockablePage } from './lock.ts';
import type { Situation } from './permissions.ts';

function pageOf(window: BrowserWindow): LockablePage {
  return {
    askToPark: () => tell(window, 'locking', undefined),
    discard(hasAnswered) {
      if (window.isDestroyed()) return;
      if (!hasAnswered) window.webContents.forcefullyCrashRenderer();
      window.reload();
    },
  };
}

/** Whether the cases are locked and who has the screen, tied to the window and the system. */
export class Guard {
  readonly lock: Lock;
  readonly handOver: HandOver;
  /** Goes up with each lock, so that a system dialog which was open before one can be disregarded. */
  timesLocked = 0;

  constructor(window: BrowserWindow, store: Store) {
    this.handOver = new HandOver(join(app.getPath('userData'), 'hand-over.json'), store);
    this.lock = new Lock(store, pageOf(window));
    this.lock.on('locked', () => this.timesLocked++);

    const lock = (): void => void this.lock.lock();
    powerMonitor.on('suspend', lock);
    powerMonitor.on('lock-screen', lock);
    const canLock = (): boolean => store.keyring !== null && store.state.status === 'ready';
    const noteUse = watchIdleTime(() => (canLock() ? store.read(loadIdleMinutes) : 0), lock);
    window.webContents.on('input-event', noteUse);
    // A screen reader can work the page without any input.
    window.webContents.ipc.on('in-use', noteUse);
  }

  get situation(): Situation {
    const { screen, caseId } = this.handOver;
    return { isLocked: this.lock.isLocked, audience: screen.audience, caseId };
  }

  /** Anyone but the mediator could paste what the mediator last copied: a figure, or the passphrase itself. */
  emptyClipboardForOthers(): void {
    if (this.situation.audience.kind === 'mediator') return;
    clipboard.clear();
    // Linux also pastes whatever was last selected.
    (clipboard as Partial<typeof clipboard>).selection?.clear();
  }
}
