import { createHash } from 'node:crypto';
import Sqlite, { type Database } from 'better-sqlite3';
import type { HeldCase } from '../contract/contract.ts';
import { APPLICATION_ID, migrate, versionOf } from './migrations.ts';
import { makePrivateFile } from './private-files.ts';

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

/** The files that SQLite may keep beside a database, and that belong with it. */
export function journalsOf(path: string): string[] {
  return ['-wal', '-shm', '-journal'].map((suffix) => path + suffix);
}

export function openForWriting(path: string, journal: 'WAL' | 'MEMORY'): Database {
  makePrivateFile(path);
  const db = new Sqlite(path);
  try {
    db.pragma(`journal_mode = ${journal}`);
    db.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache.
    db.pragma('fullfsync = ON');
    db.pragma('secure_delete = ON');
    // Or a vacuum would copy every case to the system's temporary folder.
    db.pragma('temp_store = MEMORY');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * The change to a write-ahead log is itself made under a rollback journal. A kill at that moment leaves the
 * journal behind, and only a connection that may write can play it back, which it does on its first read.
 */
export function rollBackJournal(path: string): void {
  const db = new Sqlite(path);
  try {
    versionOf(db);
  } catch (error) {
    // Damage is for `inspect` to report.
    if (!isDamage(error)) throw error;
  } finally {
    db.close();
  }
}

export type Inspection =
  | { readonly status: 'sound'; readonly cases: HeldCase[] }
  | { readonly status: 'blank' | 'newer' | 'damaged' };

const HELD = `SELECT id, summary ->> 'title' AS title, changed_at AS changedAt
              FROM cases WHERE deleted_at IS NULL ORDER BY changed_at DESC, rowid DESC`;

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
  db.function('checksum_of', (text) => checksumOf(String(text)));
  if (ask('SELECT 1 FROM cases WHERE checksum <> checksum_of(summary || file)')) return { status: 'damaged' };
  return { status: 'sound', cases: db.prepare<[], HeldCase>(HELD).all() };
}

/** Reads a whole database without changing it. Throws if it cannot be read, which says nothing of its health. */
export function inspect(path: string, migrations: readonly string[]): Inspection {
  const db = new Sqlite(path, { readonly: true });
  try {
    return judge(db, migrations);
  } catch (error) {
    // A damaged header or schema can also surface as an unsupported format or a missing column.
    const isNonsense = error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR';
    if (isDamage(error) || isNonsense) return { status: 'damaged' };
    throw error;
  } finally {
    db.close();
  }
}
