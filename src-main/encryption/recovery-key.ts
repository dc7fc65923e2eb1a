import { randomInt } from 'node:crypto';

/** Crockford's base 32, which has no two characters that look alike. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
/** At five bits a character, that is 160 bits. */
const LENGTH = 32;

/** In groups of four, to be printed and typed back in. */
export function newRecoveryKey(): string {
  const characters = Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]);
  return characters.join('').replace(/(.{4})(?=.)/g, '$1-');
}

export function isRecoveryKey(text: string): boolean {
  return new RegExp(`^[${ALPHABET}]{${LENGTH}}$`).test(normalRecoveryKey(text));
}

/** Forgives lower case, spaces and dashes, and a letter that was read for a digit. */
export function normalRecoveryKey(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1');
}
