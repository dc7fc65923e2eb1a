import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { newKey, withPassphrase, withRecoveryKey } from '../encryption/keyring.ts';
import { expectUsablePassphrase, keyOpenedBy } from '../encryption/passphrase.ts';
import { newRecoveryKey } from '../encryption/recovery-key.ts';
import type { Guard } from '../guard/guard.ts';
import {
  loadIdleMinutes,
  notePassphraseOffered,
  saveIdleMinutes,
  wasPassphraseOffered,
} from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import type { Handlers } from './payloads.ts';

export function guardHandlers(guard: Guard, store: Store): Handlers<'lock' | 'screen' | 'passphrase'> {
  return {
    'lock.lock': () => void guard.lock.lock(),
    'lock.park': ({ parked }) => guard.lock.park(parked),
    async 'lock.unlock'({ secret }) {
      const parked = await guard.lock.unlock(secret);
      guard.emptyClipboardForOthers();
      return { parked };
    },

    async 'screen.show'({ audience, caseId, secret }) {
      await guard.handOver.show(audience, caseId, secret);
      guard.emptyClipboardForOthers();
    },
    'screen.setCode': ({ code }) => guard.handOver.setCode(code),

    'passphrase.state': () => ({
      wasOffered: store.read(wasPassphraseOffered),
      idleMinutes: store.read(loadIdleMinutes),
      unconverted: store.unconverted,
    }),
    'passphrase.noteOffered': () => store.write(notePassphraseOffered),
    'passphrase.setIdleMinutes': ({ minutes }) => store.write((db) => saveIdleMinutes(db, minutes)),
    async 'passphrase.drawRecoveryKey'({ secret = '' }) {
      if (store.keyring) await keyOpenedBy(secret, store.keyring);
      return newRecoveryKey();
    },
    async 'passphrase.turnOn'({ passphrase, recoveryKey }) {
      expectUsablePassphrase(passphrase);
      const key = await withRecoveryKey(await newKey(passphrase), recoveryKey);
      if (store.keyring) throw new InputError(fault('passphrase.exists'));
      store.changeKey(key);
      guard.handOver.forgetCode();
    },
    async 'passphrase.change'({ secret, passphrase }) {
      expectUsablePassphrase(passphrase);
      store.changeKey(await withPassphrase(await keyOpenedBy(secret, store.keyring), passphrase));
    },
    async 'passphrase.replaceRecoveryKey'({ secret, recoveryKey }) {
      store.changeKey(await withRecoveryKey(await keyOpenedBy(secret, store.keyring), recoveryKey));
    },
    async 'passphrase.turnOff'({ secret }) {
      await keyOpenedBy(secret, store.keyring);
      store.write(notePassphraseOffered);
      store.changeKey(null);
    },
  };
}
