// Keeping every copy in the data folder under the same passphrase as the database, or like it under none.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isSameKeyring, type Key } from '../encryption/keyring.ts';
import { isForeign } from './backups.ts';
import { copyConverted } from './conversion.ts';
import { convertDamagedFile, damagedFilesIn, holdsKeyring, setAside } from './damaged-copies.ts';
import { inspect, keyringAt } from './inspection.ts';
import { putInPlace } from './private-files.ts';

/** What file managers leave in any folder that they show. */
const LITTER = ['.DS_Store', 'desktop.ini', 'Thumbs.db'];

export interface Copies {
  readonly dataFolder: string;
  readonly backups: readonly string[];
  readonly migrations: readonly string[];
}

/** One under a key other than `held` stays as it is. Throws for a newer Evenhand's. */
function convertBackup(path: string, held: Key, to: Key | null, { dataFolder, migrations }: Copies): void {
  const keyring = keyringAt(path);
  if (keyring !== undefined && isSameKeyring(keyring, to?.keyring ?? null)) return;
  if (isForeign(keyring, held.keyring)) return;
  const found = inspect(path, migrations);
  if (found.status === 'newer') throw new Error('The backup is of a newer version.');
  if (found.status !== 'sound') {
    // There it is encrypted whole.
    if (to) setAside(path, dataFolder);
    return;
  }
  const from = found.keyring && held;
  putInPlace(path, (partial) => copyConverted(path, partial, { from, to }, migrations));
}

/**
 * Each file is replaced whole or not at all, and one that is done is passed over, so this can take up where a
 * crash ended it. Returns the files that could not be converted, and with no `to` all that still need a secret.
 */
export function convertCopies(copies: Copies, held: Key, to: Key | null): string[] {
  const failed: string[] = [];
  function attempt(path: string, convert: () => void): void {
    try {
      convert();
    } catch {
      // One that cannot be converted must not leave the others unprotected.
      failed.push(path);
    }
  }

  for (const path of copies.backups) attempt(path, () => convertBackup(path, held, to, copies));
  for (const path of damagedFilesIn(copies.dataFolder))
    attempt(path, () => convertDamagedFile(path, held, to));
  if (to) return failed;
  // A database that was damaged while encrypted has its records encrypted too, under the secrets of that time.
  const encrypted = [
    ...copies.backups.filter(keyringAt),
    ...damagedFilesIn(copies.dataFolder).filter(holdsKeyring),
  ];
  return [...new Set([...failed, ...encrypted])];
}

/** Reading a backup that was copied from a live database leaves an index and an empty log beside it. */
function isIdleJournal(path: string): boolean {
  return path.endsWith('.sqlite-shm') || (path.endsWith('.sqlite-wal') && statSync(path).size === 0);
}

/** The files in the data folder that Evenhand did not put there, such as a copy made by hand. */
export function straysIn(dataFolder: string, known: readonly string[]): string[] {
  return readdirSync(dataFolder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && !LITTER.includes(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !known.includes(path) && !isIdleJournal(path));
}
