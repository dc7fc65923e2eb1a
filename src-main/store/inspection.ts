// Judging a database file without changing it, and without its key.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Keyring } from '../encryption/keyring.ts';
import { whileReading } from './connection.ts';
import { isDamage } from './damage.ts';
import { APPLICATION_ID, migrate, versionOf } from './migrations.ts';
import { checkRecords, readKeyring } from './records.ts';

export type Inspection =
  | { readonly status: 'sound'; readonly keyring: Keyring | null }
  | { readonly status: 'blank' | 'newer' | 'damaged' };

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

/** Reads the whole file. Throws if it cannot be read, which says nothing of its health. */
export function inspect(path: string, migrations: readonly string[]): Inspection {
  try {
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

/** Whether a file has fewer bytes than its header counts. See sqlite.org/fileformat.html, section 1.3. */
export function isCutShort(path: string): boolean {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    if (readSync(descriptor, header) < header.length) return true;
    if (!header.toString('latin1').startsWith('SQLite format 3\0')) return false;
    const pageBytes = header.readUInt16BE(16);
    const pages = header.readUInt32BE(28);
    return fstatSync(descriptor).size < pageBytes * pages;
  } finally {
    closeSync(descriptor);
  }
}
