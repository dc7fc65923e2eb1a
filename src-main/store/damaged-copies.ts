import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decryptFile, encryptFile, parseEncryptedFile } from '../encryption/encrypted-file.ts';
import { isSameKeyring, type Key } from '../encryption/keyring.ts';
import { copy, move, remove } from '../files/held-files.ts';
import { journalsOf } from './connection.ts';
import { makePrivateFolder, PARTIAL, writeInPlace } from './private-files.ts';
import { stampOf } from './stamp.ts';

const FOLDER_NAME = /^damaged-\d{4}-\d\d-\d\dT[\d.-]+Z$/;
const ENCRYPTED = '.encrypted';

/** Moves a database and its journals, as they are, to a new folder in the data folder. Returns that folder. */
export function setAside(database: string, dataFolder: string): string {
  const folder = join(dataFolder, `damaged-${stampOf(Date.now())}`);
  makePrivateFolder(folder);
  const journals = journalsOf(database).filter((path) => existsSync(path));
  // The journals leave last. Without its log, a database could pass for sound and lack the latest edits.
  for (const path of journals) copy(path, join(folder, basename(path)));
  move(database, join(folder, basename(database)));
  for (const path of journals) remove(path);
  return folder;
}

/** The folders that `setAside` has made in the data folder, oldest first. */
export function damagedCopiesIn(dataFolder: string): string[] {
  const names = readdirSync(dataFolder).filter((name) => FOLDER_NAME.test(name));
  return names.sort().map((name) => join(dataFolder, name));
}

/** The files in those folders. */
export function damagedFilesIn(dataFolder: string): string[] {
  return damagedCopiesIn(dataFolder).flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );
}

/** By its bytes, since SQLite may be unable to open the file, or would add journals to it. */
export function holdsKeyring(path: string): boolean {
  return statSync(path).isFile() && readFileSync(path).includes('"passphrase":{"cost":');
}

/**
 * A damaged database has no records to go by, so it is encrypted whole, and comes back byte for byte when `to` is
 * null. Throws if it is under another key than `held`.
 */
export function convertDamagedFile(path: string, held: Key, to: Key | null): void {
  if (path.endsWith(PARTIAL)) {
    // What it was being made from is still there.
    remove(path);
    return;
  }
  if (!path.endsWith(ENCRYPTED)) {
    if (!to) return;
    writeInPlace(path + ENCRYPTED, encryptFile(readFileSync(path), to));
    remove(path);
    return;
  }

  const file = parseEncryptedFile(readFileSync(path));
  if (to) {
    if (!isSameKeyring(file.keyring, to.keyring))
      writeInPlace(path, encryptFile(decryptFile(file, held), to));
    return;
  }
  writeInPlace(path.slice(0, -ENCRYPTED.length), decryptFile(file, held));
  remove(path);
}
