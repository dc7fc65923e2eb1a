import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

export function digestOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value))));
}

/** The start of a digest, in groups that can be read aloud. */
export function shortened(digest: string, length: number): string {
  return digest.slice(0, length).replace(/.{4}\B/g, '$& ');
}
