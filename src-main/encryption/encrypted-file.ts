// A whole file under a key, with the keyring that opens it. The layout is in docs/scripting/files.md.
// Its checksums need no key, which is what tells a changed byte from a wrong passphrase.
import { createHash } from 'node:crypto';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { decrypt, encrypt } from './aes.ts';
import { keyringShape, type Key, type Keyring } from './keyring.ts';

/** As in PNG, the first byte is no text's, and the last two show a change of line endings. */
const MAGIC = Buffer.from('\x89Evenhand\r\n', 'latin1');
const VERSION = 1;
const PLACE = 'file';

const VERSION_AT = MAGIC.length;
const LENGTH_AT = VERSION_AT + 1;
const BODY_HASH_AT = LENGTH_AT + 4;
const HEADER_HASH_AT = BODY_HASH_AT + 32;
const BODY_AT = HEADER_HASH_AT + 32;

export interface EncryptedFile {
  readonly keyring: Keyring;
  readonly ciphertext: Uint8Array;
}

function sha256(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(bytes).digest();
}

function changed(): InputError {
  return new InputError(fault('encrypted.changed'));
}

/** Also true of one that is cut short or harmed within its first bytes, so that it gets the right message. */
export function isEncryptedFile(bytes: Uint8Array): boolean {
  const name = bytes.subarray(0, MAGIC.indexOf('\r'));
  const differences = name.filter((byte, at) => byte !== MAGIC[at]).length;
  if (name.length === 0) return false;
  // A text may begin with a space and our name, but none has the version's byte next.
  if (differences === 1) return bytes[VERSION_AT] === VERSION;
  return differences === 0;
}

export function encryptFile(plain: Uint8Array, key: Key): Buffer {
  const keyring = Buffer.from(`${JSON.stringify(key.keyring)}\n`);
  const body = Buffer.concat([keyring, encrypt(key.data, PLACE, plain)]);
  const header = Buffer.alloc(HEADER_HASH_AT);
  MAGIC.copy(header);
  header[VERSION_AT] = VERSION;
  header.writeUInt32BE(body.length, LENGTH_AT);
  sha256(body).copy(header, BODY_HASH_AT);
  return Buffer.concat([header, sha256(header), body]);
}

function bodyOf(file: Buffer): Buffer {
  if (file.length < BODY_AT) throw new InputError(fault('encrypted.cutShort'));
  const header = file.subarray(0, HEADER_HASH_AT);
  if (!sha256(header).equals(file.subarray(HEADER_HASH_AT, BODY_AT))) throw changed();
  if (header[VERSION_AT] > VERSION) throw new InputError(fault('encrypted.newer'));
  const body = file.subarray(BODY_AT);
  if (body.length < header.readUInt32BE(LENGTH_AT)) throw new InputError(fault('encrypted.cutShort'));
  if (!sha256(body).equals(header.subarray(BODY_HASH_AT))) throw changed();
  return body;
}

/** Checks that the file is whole, without its passphrase. Throws an `InputError`. */
export function parseEncryptedFile(bytes: Uint8Array): EncryptedFile {
  const body = bodyOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const endOfLine = body.indexOf('\n');
  try {
    const keyring = keyringShape.parse(JSON.parse(body.toString('utf8', 0, endOfLine)));
    return { keyring, ciphertext: body.subarray(endOfLine + 1) };
  } catch {
    throw changed();
  }
}

export function decryptFile({ ciphertext }: EncryptedFile, key: Key): Buffer {
  const plain = decrypt(key.data, PLACE, ciphertext);
  if (!plain) throw changed();
  return plain;
}
