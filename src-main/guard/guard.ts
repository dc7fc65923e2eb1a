import { join } from 'node:path';
import { app, clipboard, powerMonitor, type BrowserWindow } from 'electron';
import { loadIdleMinutes, USUAL_IDLE_MINUTES } from '../store/settings.ts';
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

/** Or the next person could paste what the mediator last copied: a figure, or the passphrase itself. */
function emptyClipboard(): void {
  clipboard.clear();
  // Linux also pastes whatever was last selected.
  (clipboard as Partial<typeof clipboard>).selection?.clear();
}

function idleMinutesOf(store: Store): number {
  if (!store.keyring || store.state.status !== 'ready') return 0;
  try {
    return store.read(loadIdleMinutes);
  } catch {
    // A disk that fails is no reason to stay unlocked.
    return USUAL_IDLE_MINUTES;
  }
}

/** Whether the cases are locked and who has the screen, tied to the window and the system. */
export class Guard {
  readonly lock: Lock;
  readonly handOver: HandOver;

  constructor(window: BrowserWindow, store: Store) {
    this.handOver = new HandOver(join(app.getPath('userData'), 'hand-over.json'), store);
    this.lock = new Lock(store, pageOf(window));

    // Where the mediator is at work in another program, the clipboard is that program's.
    const isInFront = (): boolean => !window.isDestroyed() && window.isFocused();
    const lock = (): void => (isInFront() ? this.lockOnCommand() : void this.lock.lock());
    powerMonitor.on('suspend', lock);
    powerMonitor.on('lock-screen', lock);
    const noteUse = watchIdleTime(() => idleMinutesOf(store), lock);
    window.webContents.on('input-event', noteUse);
    // A screen reader can work the page without any input.
    window.webContents.ipc.on('in-use', noteUse);
  }

  get situation(): Situation {
    const { screen, caseId } = this.handOver;
    return { isLocked: this.lock.isLocked, audience: screen.audience, caseId };
  }

  lockOnCommand(): void {
    if (this.handOver.screen.asksFor === 'passphrase') emptyClipboard();
    void this.lock.lock();
  }

  emptyClipboardForOthers(): void {
    if (this.situation.audience.kind !== 'mediator') emptyClipboard();
  }
}
