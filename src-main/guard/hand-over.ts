import { JOINT, MEDIATOR, type Audience } from '../../src-core/common/audience.ts';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { codeFault } from '../../src-core/text/secrets.ts';
import type { Screen } from '../contract/contract.ts';
import { COSTS, newKey, openKeyring, type Keyring } from '../encryption/keyring.ts';
import { keyOpenedBy } from '../encryption/passphrase.ts';
import type { Store } from '../store/store.ts';
import { NO_CODE, readHandOver, writeHandOver, type HandOverFile } from './hand-over-file.ts';

const FREE_MISSES = 5;
const FIRST_PAUSE_MS = 30_000;
const LONGEST_PAUSE_MS = 15 * 60_000;

/** A short code is soon guessed, so each miss after the first few doubles the wait for the next try. */
function pauseAfter(misses: number): number {
  return misses < FREE_MISSES ? 0 : Math.min(FIRST_PAUSE_MS * 2 ** (misses - FREE_MISSES), LONGEST_PAUSE_MS);
}

/** Who has the screen. Only the mediator can change that without the passphrase, or the code where there is none. */
export class HandOver {
  readonly #path: string;
  readonly #store: Pick<Store, 'keyring'>;
  #file: HandOverFile;
  #audience: Audience;
  #caseId: string | null = null;

  constructor(path: string, store: Pick<Store, 'keyring'>) {
    this.#path = path;
    this.#store = store;
    this.#file = readHandOver(path);
    this.#audience = this.#file.isHandedOver && this.#asksFor ? JOINT : MEDIATOR;
  }

  get screen(): Screen {
    return { audience: this.#audience, asksFor: this.#asksFor };
  }

  /** The case that was open when the screen was handed over. */
  get caseId(): string | null {
    return this.#caseId;
  }

  /** Throws unless the mediator has the screen, or has just typed the secret. */
  async expectMediator(secret = ''): Promise<void> {
    if (this.#audience.kind === 'mediator') return;
    const { keyring } = this.#store;
    if (keyring) await keyOpenedBy(secret, keyring);
    else if (this.#file.code) await this.#checkCode(secret, this.#file.code);
    else throw new InputError(fault('screen.handedOver'));
  }

  async show(audience: Audience, caseId: string | null, secret?: string): Promise<void> {
    await this.expectMediator(secret);
    const isHandedOver = audience.kind !== 'mediator';
    if (isHandedOver && !this.#asksFor) throw new InputError(fault('code.none'));
    if (isHandedOver) this.#keep({ isHandedOver });
    else this.#keepIfPossible({ isHandedOver });
    this.#audience = audience;
    this.#caseId = caseId;
  }

  async setCode(code: string): Promise<void> {
    const found = codeFault(code);
    if (found) throw new InputError(found);
    // No cost would make a few digits hard to find for someone who can read the file.
    this.#keep({ code: (await newKey(code, COSTS.least)).keyring });
  }

  /** A code is easily worked out from its file, and may be one that the mediator uses elsewhere. */
  forgetCode(): void {
    if (this.#file.code) this.#keepIfPossible({ ...NO_CODE, code: undefined });
  }

  get #asksFor(): Screen['asksFor'] {
    if (this.#store.keyring) return 'passphrase';
    return this.#file.code ? 'code' : null;
  }

  async #checkCode(typed: string, code: Keyring): Promise<void> {
    const now = Date.now();
    // A clock that was set back must not make the wait longer.
    if (this.#file.missedAt > now) this.#keepIfPossible({ missedAt: now });
    const { misses, missedAt } = this.#file;
    const waitMs = missedAt + pauseAfter(misses) - now;
    if (waitMs > 0) throw new InputError(fault('code.wait', { seconds: Math.ceil(waitMs / 1000) }));
    // It counts as a miss until it proves right, so that many tries at once gain nothing.
    this.#keepIfPossible({ misses: misses + 1, missedAt: now });
    if (!(await openKeyring(code, typed))) throw new InputError(fault('code.wrong'));
    this.#keepIfPossible({ misses: 0 });
  }

  #keep(changes: Partial<HandOverFile>): void {
    const file = { ...this.#file, ...changes };
    writeHandOver(this.#path, file);
    this.#file = file;
  }

  /** A full disk must not shut the mediator out. */
  #keepIfPossible(changes: Partial<HandOverFile>): void {
    try {
      this.#keep(changes);
    } catch {
      this.#file = { ...this.#file, ...changes };
    }
  }
}
