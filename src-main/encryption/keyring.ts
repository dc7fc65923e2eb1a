// Data is encrypted under a random key. A keyring holds that key wrapped once for each secret that may open it.
import { randomBytes, randomUUID, scrypt } from 'node:crypto';
import { z } from 'zod';
import { decrypt, encrypt, KEY_BYTES } from './aes.ts';
import { normalRecoveryKey } from './recovery-key.ts';

/** A cost is the binary logarithm of scrypt's N. With r = 8, the usual one takes 128 MiB. */
export const COSTS = { least: 10, usual: 17, most: 18 } as const;
const BLOCK_SIZE = 8;
const SALT_BYTES = 16;
const PLACE = 'data key';

const slotShape = z.strictObject({
  cost: z.int().min(COSTS.least).max(COSTS.most),
  salt: z.base64(),
  wrapped: z.base64(),
});
type Slot = z.infer<typeof slotShape>;

export const keyringShape = z.strictObject({
  /** Names the data key, which stays the same when a secret changes. */
  id: z.string(),
  passphrase: slotShape,
  recovery: slotShape.optional(),
});
export type Keyring = z.infer<typeof keyringShape>;

/** A keyring that has been opened. */
export interface Key {
  readonly keyring: Keyring;
  readonly data: Buffer;
}

function stretch(secret: string, salt: Buffer, cost: number): Promise<Buffer> {
  const N = 2 ** cost;
  // scrypt needs a little over 128 · N · r bytes.
  const options = { N, r: BLOCK_SIZE, p: 1, maxmem: 256 * N * BLOCK_SIZE };
  // Systems differ in whether a typed "é" is one character or two.
  const normal = secret.normalize('NFKC');
  return new Promise((resolve, reject) => {
    scrypt(normal, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

async function wrap(data: Buffer, secret: string, cost: number): Promise<Slot> {
  const salt = randomBytes(SALT_BYTES);
  const wrapped = encrypt(await stretch(secret, salt, cost), PLACE, data);
  return { cost, salt: salt.toString('base64'), wrapped: wrapped.toString('base64') };
}

async function unwrap({ cost, salt, wrapped }: Slot, secret: string): Promise<Buffer | undefined> {
  const wrappingKey = await stretch(secret, Buffer.from(salt, 'base64'), cost);
  return decrypt(wrappingKey, PLACE, Buffer.from(wrapped, 'base64'));
}

export async function newKey(passphrase: string, cost: number = COSTS.usual): Promise<Key> {
  const data = randomBytes(KEY_BYTES);
  return { data, keyring: { id: randomUUID(), passphrase: await wrap(data, passphrase, cost) } };
}

export async function withPassphrase(key: Key, passphrase: string, cost: number = COSTS.usual): Promise<Key> {
  return { ...key, keyring: { ...key.keyring, passphrase: await wrap(key.data, passphrase, cost) } };
}

/** A recovery key is too long to guess, so it needs no slowing down. */
export async function withRecoveryKey(key: Key, recoveryKey: string): Promise<Key> {
  const recovery = await wrap(key.data, normalRecoveryKey(recoveryKey), COSTS.least);
  return { ...key, keyring: { ...key.keyring, recovery } };
}

/** Undefined if `secret` is neither the passphrase nor the recovery key. */
export async function openKeyring(keyring: Keyring, secret: string): Promise<Key | undefined> {
  const recovered = keyring.recovery && (await unwrap(keyring.recovery, normalRecoveryKey(secret)));
  const data = recovered ?? (await unwrap(keyring.passphrase, secret));
  return data && { keyring, data };
}

/** Null stands for no encryption. */
export function isSameKeyring(a: Keyring | null, b: Keyring | null): boolean {
  return a?.passphrase.wrapped === b?.passphrase.wrapped && a?.recovery?.wrapped === b?.recovery?.wrapped;
}
