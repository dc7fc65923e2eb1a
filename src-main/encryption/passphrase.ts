// Where a typed passphrase meets a keyring or a file, and what the user is told if it will not do.
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { passphraseFault } from '../../src-core/text/secrets.ts';
import { decryptFile, encryptFile, parseEncryptedFile } from './encrypted-file.ts';
import { newKey, openKeyring, type Key, type Keyring } from './keyring.ts';

export function expectUsablePassphrase(passphrase: string): void {
  const found = passphraseFault(passphrase);
  if (found) throw new InputError(found);
}

/** Throws unless there is a keyring, and `secret` is its passphrase or its recovery key. */
export async function keyOpenedBy(secret: string, keyring: Keyring | null): Promise<Key> {
  if (!keyring) throw new InputError(fault('passphrase.none'));
  const key = await openKeyring(keyring, secret);
  if (!key) throw new InputError(fault('passphrase.wrong'));
  return key;
}

export async function encryptWithPassphrase(plain: Uint8Array, passphrase: string): Promise<Uint8Array> {
  expectUsablePassphrase(passphrase);
  return encryptFile(plain, await newKey(passphrase));
}

/** Damage is reported first, so that nobody hunts for the passphrase of a file that cannot be opened. */
export async function decryptWithPassphrase(
  bytes: Uint8Array,
  askPassphrase: () => string | undefined | Promise<string | undefined>,
): Promise<Uint8Array> {
  const file = parseEncryptedFile(bytes);
  const passphrase = await askPassphrase();
  if (passphrase === undefined) throw new InputError(fault('encrypted.needsPassphrase'));
  const key = await openKeyring(file.keyring, passphrase);
  if (!key) throw new InputError(fault('encrypted.wrongPassphrase'));
  return decryptFile(file, key);
}
