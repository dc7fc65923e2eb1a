import { EventEmitter, once } from 'node:events';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Unlocked } from '../contract/contract.ts';
import { keyOpenedBy } from '../encryption/passphrase.ts';
import { fromStored, toStored } from '../store/records.ts';
import type { Store } from '../store/store.ts';

/** A page that is drawing a very large case may take seconds to answer. */
const PATIENCE_MS = 8000;
const PLACE = 'parked';
const NOTHING_PARKED: Unlocked = { parked: null, wasCutOff: false };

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
  #left = NOTHING_PARKED;
  #isLocking = false;
  #timesAsked = 0;
  #change: Promise<unknown> | undefined;

  constructor(store: Store, page: LockablePage) {
    super();
    this.#store = store;
    this.#page = page;
  }

  get isLocked(): boolean {
    return this.#store.state.status === 'locked';
  }

  /** How often a lock was asked for. What began at another count began before somebody walked away. */
  get timesAsked(): number {
    return this.#timesAsked;
  }

  /** Does nothing where there is no passphrase. */
  async lock(): Promise<void> {
    if (this.#change) await this.#change;
    if (!this.#store.keyring) return;
    this.#timesAsked++;
    if (this.isLocked || this.#isLocking) return;
    this.#isLocking = true;
    const answer = once(this, 'parked', { signal: AbortSignal.timeout(PATIENCE_MS) });
    this.#page.askToPark();
    const hasAnswered = await answer.then(
      () => true,
      () => false,
    );
    if (!hasAnswered) this.#left = { parked: null, wasCutOff: true };
    this.#store.lock();
    this.#isLocking = false;
    this.#page.discard(hasAnswered);
    this.emit('locked');
  }

  /** A lock waits for a change of secret, or the mediator could not know which secret to type next. */
  holdOffFor(change: Promise<void>): Promise<void> {
    this.#change = change.catch(() => undefined);
    return change;
  }

  park(text: string): void {
    if (!this.#isLocking) return;
    this.#left = { parked: this.#store.read((db) => toStored(db, PLACE, text)), wasCutOff: false };
    this.emit('parked');
  }

  /** Gives back what was parked, once. */
  async unlock(secret: string): Promise<Unlocked> {
    const timesAsked = this.#timesAsked;
    const key = await keyOpenedBy(secret, this.#store.keyring);
    if (timesAsked !== this.#timesAsked) throw new InputError(fault('database.locked'));
    this.#store.unlock(key);
    const { parked, wasCutOff } = this.#left;
    const text = parked === null ? null : this.#store.read((db) => fromStored(db, PLACE, parked));
    this.#left = NOTHING_PARKED;
    this.emit('unlocked');
    return { parked: text, wasCutOff };
  }

  async whenUnlocked(): Promise<void> {
    if (this.isLocked || this.#isLocking) await once(this, 'unlocked');
  }
}
