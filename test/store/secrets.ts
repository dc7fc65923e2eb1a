// Apart from `support.ts`, so that a process outside the test runner can use them.
import {
  COSTS,
  newKey,
  openKeyring,
  withPassphrase,
  withRecoveryKey,
} from '../../src-main/encryption/keyring.ts';
import type { Store } from '../../src-main/store/store.ts';

export const PASSPHRASE = 'marble heron quilt tandem';
export const RECOVERY_KEY = '7Q2M-X0TB-41KD-HW9C-ZR5E-N8VA-3GJY-6PFS';

/** At the least cost, so that a test can unlock hundreds of stores. */
export const cheapKey = async (passphrase = PASSPHRASE) =>
  withRecoveryKey(await newKey(passphrase, COSTS.least), RECOVERY_KEY);

/** False if the secret does not open it. */
export async function unlock(store: Store, secret = PASSPHRASE) {
  const key = await openKeyring(store.keyring!, secret);
  if (key) store.unlock(key);
  return key !== undefined;
}

export async function changePassphrase(store: Store, from: string, to: string) {
  store.changeKey(await withPassphrase((await openKeyring(store.keyring!, from))!, to, COSTS.least));
}
