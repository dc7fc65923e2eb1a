import { EventEmitter, once } from 'node:events';
import { keyOpenedBy } from '../encryption/passphrase.ts';
import { fromStored, toStored } from '../store/records.ts';
import type { Store } from '../store/store.ts';

/** A page that is drawing a very large case may take seconds to answer. */
const PATIENCE_MS = 8000;
const PLACE = 'parked';

/** What locking needs of the window. */
export interface LockablePage {
  /** The page then hides, stores its edits and calls `park`. */
  askToPark(): void;
  /** Loads the page anew, so that it holds nothing. One that did not answer is ended first. */
  discard(hasAnswered: boolean): void;
}

/** Locks and unlocks the store, and keeps what was on screen meanwhile, encrypted and in memory only. */
export class Lock extends EventEmitter<{ parked: []; locked: []; unlocked: [] }> {
  readonly #store: Store;
  readonly #page: LockablePage;
  #parked: string | null = null;
  #isLocking = false;

  constructor(store: Store, page: LockablePage) {
    super();
    this.#store = store;
    this.#page = page;
  }

  get isLocked(): boolean {
    return this.#store.state.status === 'locked';
  }

  /** Does nothing where there is no passphrase. */
  async lock(): Promise<void> {
    if (!this.#store.keyring || this.isLocked || this.#isLocking) return;
    this.#isLocking = true;
    const answer = once(this, 'parked', { signal: AbortSignal.timeout(PATIENCE_MS) });
    this.#page.askToPark();
    const hasAnswered = await answer.then(
      () => true,
      () => false,
    );
    this.#store.lock();
    this.#isLocking = false;
    this.#page.discard(hasAnswered);
    this.emit('locked');
  }

  park(text: string): void {
    if (!this.#isLocking) return;
    this.#parked = this.#store.read((db) => toStored(db, PLACE, text));
    this.emit('parked');
  }

  /** Gives back what was parked, once. */
  async unlock(secret: string): Promise<string | null> {
    this.#store.unlock(await keyOpenedBy(secret, this.#store.keyring));
    const parked = this.#parked;
    this.#parked = null;
    this.emit('unlocked');
    return parked === null ? null : this.#store.read((db) => fromStored(db, PLACE, parked));
  }

  async whenUnlocked(): Promise<void> {
    if (this.isLocked || this.#isLocking) await once(this, 'unlocked');
  }
}
