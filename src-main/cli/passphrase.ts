// The passphrase of a case file never comes as an argument, which other users and the shell's history would see.
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { InputError } from '../../src-core/faults/input-error.ts';
import { isEncryptedFile } from '../encryption/encrypted-file.ts';
import { decryptWithPassphrase } from '../encryption/passphrase.ts';
import { readBytes } from '../files/read-file.ts';

export const PASSPHRASE_VARIABLE = 'EVENHAND_PASSPHRASE';

/** Commander would repeat an unknown flag, value and all. */
export function refusePassphraseAmong(words: readonly string[]): void {
  if (!words.some((word) => /^--pass\w*(=|$)/.test(word))) return;
  throw new InputError(
    `A passphrase is never taken as an argument. Put it in ${PASSPHRASE_VARIABLE}, or leave it out to be asked.`,
  );
}

async function askAtTerminal(): Promise<string> {
  const unseen = new Writable({ write: (_typed, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  process.stderr.write('Passphrase of the case file: ');
  try {
    // Ctrl+C and Ctrl+D close the interface.
    return await new Promise((resolve, reject) => {
      terminal.once('line', resolve);
      terminal.once('close', () => reject(new InputError('No passphrase was given.')));
    });
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

async function askPassphrase(): Promise<string> {
  const given = process.env[PASSPHRASE_VARIABLE];
  if (given) return given;
  if (process.stdin.isTTY) return askAtTerminal();
  throw new InputError(
    `The case file is encrypted. Put its passphrase in ${PASSPHRASE_VARIABLE}, or run this at a terminal to be asked.`,
  );
}

/** A file's bytes, decrypted if need be. Call it within `about`. */
export async function readPlainBytes(path: string): Promise<Uint8Array> {
  const bytes = await readBytes(path);
  return isEncryptedFile(bytes) ? decryptWithPassphrase(bytes, askPassphrase) : bytes;
}
