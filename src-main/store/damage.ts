import { createHash } from 'node:crypto';
import Sqlite from 'better-sqlite3';

/** SQLite checks its own structure but not what the rows hold, so a flipped digit would pass unseen. */
export function checksumOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** Damage that we found ourselves, under the code that SQLite gives to what it finds. */
export function damage(): Error {
  return new Sqlite.SqliteError('The stored data does not match its checksum.', 'SQLITE_CORRUPT');
}

export function isDamage(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}
