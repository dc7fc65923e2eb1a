import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { newKey, withPassphrase, withRecoveryKey, type Key } from '../encryption/keyring.ts';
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

export function passphraseHandlers(guard: Guard, store: Store): Handlers<'passphrase'> {
  function changeKeyTo(makeKey: () => Promise<Key | null>): Promise<void> {
    return guard.lock.holdOffFor(makeKey().then((key) => store.changeKey(key)));
  }

  return {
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
      if (store.keyring) throw new InputError(fault('passphrase.exists'));
      await changeKeyTo(async () => withRecoveryKey(await newKey(passphrase), recoveryKey));
      guard.handOver.forgetCode();
    },
    'passphrase.change'({ secret, passphrase }) {
      expectUsablePassphrase(passphrase);
      return changeKeyTo(async () => withPassphrase(await keyOpenedBy(secret, store.keyring), passphrase));
    },
    'passphrase.replaceRecoveryKey': ({ secret, recoveryKey }) =>
      changeKeyTo(async () => withRecoveryKey(await keyOpenedBy(secret, store.keyring), recoveryKey)),
    'passphrase.turnOff': ({ secret }) =>
      changeKeyTo(async () => {
        await keyOpenedBy(secret, store.keyring);
        store.write(notePassphraseOffered);
        return null;
      }),
  };
}
