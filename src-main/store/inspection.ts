// Judging a database file without changing it, and without its key.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Keyring } from '../encryption/keyring.ts';
import { whileReading } from './connection.ts';
import { isDamage } from './damage.ts';
import { APPLICATION_ID, migrate, versionOf } from './migrations.ts';
import { checkRecords, readKeyring } from './records.ts';

export type Inspection =
  | { readonly status: 'sound'; readonly keyring: Keyring | null }
  | { readonly status: 'blank' | 'newer' | 'damaged' };

const HEADER_BYTES = 100;
const SCHEMA = 'SELECT group_concat(sql ORDER BY name) FROM sqlite_schema';

function schemaAfter(migrations: readonly string[]): unknown {
  const db = new Sqlite(':memory:');
  migrate(db, migrations);
  const schema = db.prepare(SCHEMA).pluck().get();
  db.close();
  return schema;
}

function judge(db: Database, migrations: readonly string[]): Inspection {
  const ask = (sql: string): unknown => db.prepare(sql).pluck().get();
  if (ask(SCHEMA) === null && versionOf(db) === 0) return { status: 'blank' };
  if (ask('PRAGMA application_id') !== APPLICATION_ID) return { status: 'damaged' };
  if (versionOf(db) > migrations.length) return { status: 'newer' };
  if (ask(SCHEMA) !== schemaAfter(migrations.slice(0, versionOf(db)))) return { status: 'damaged' };
  if (ask('PRAGMA integrity_check(1)') !== 'ok') return { status: 'damaged' };
  checkRecords(db);
  return { status: 'sound', keyring: readKeyring(db) };
}

/** Reads the whole file, after any `prepare`. Throws if it cannot be read, which says nothing of its health. */
export function inspect(
  path: string,
  migrations: readonly string[],
  prepare?: (path: string) => void,
): Inspection {
  try {
    prepare?.(path);
    return whileReading(path, (db) => judge(db, migrations));
  } catch (error) {
    // A damaged header or schema can also surface as an unsupported format or a missing column.
    const isNonsense = error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR';
    if (isDamage(error) || isNonsense) return { status: 'damaged' };
    throw error;
  }
}

/** A quick look: null if the file is not encrypted, and undefined if that cannot be told. */
export function keyringAt(path: string): Keyring | null | undefined {
  try {
    return whileReading(path, readKeyring);
  } catch {
    return undefined;
  }
}

/** The first 100 bytes, or as many as there are. See sqlite.org/fileformat.html, section 1.3. */
function headerOf(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return header.subarray(0, readSync(descriptor, header));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a file has fewer bytes than its header counts. */
export function isCutShort(path: string): boolean {
  const header = headerOf(path);
  if (header.length < HEADER_BYTES) return true;
  if (!header.toString('latin1').startsWith('SQLite format 3\0')) return false;
  const pageBytes = header.readUInt16BE(16);
  const pages = header.readUInt32BE(28);
  return statSync(path).size < pageBytes * pages;
}

/** Whether SQLite would open the file with a write-ahead log. */
export function usesLog(path: string): boolean {
  return headerOf(path).at(19) === 2;
}
