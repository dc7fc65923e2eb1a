import Sqlite, { type Database } from 'better-sqlite3';
import { remove } from '../files/held-files.ts';
import { isDamage } from './damage.ts';
import { versionOf } from './migrations.ts';
import { makePrivateFile } from './private-files.ts';

/** The files that SQLite may keep beside a database, and that belong with it. */
export function journalsOf(path: string): string[] {
  return ['-wal', '-shm', '-journal'].map((suffix) => path + suffix);
}

function syncFully(db: Database): void {
  db.pragma('synchronous = FULL');
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.pragma('fullfsync = ON');
}

/** `TRUNCATE` is a rollback journal, which is slower than the write-ahead log but is safe on a share. */
export function openForWriting(path: string, journal: 'WAL' | 'TRUNCATE' | 'MEMORY'): Database {
  makePrivateFile(path);
  const db = new Sqlite(path);
  try {
    db.pragma(`journal_mode = ${journal}`);
    syncFully(db);
    db.pragma('secure_delete = ON');
    // Or a vacuum would copy every case to the system's temporary folder.
    db.pragma('temp_store = MEMORY');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Moves a write-ahead log into its database, which then does without one. It also plays back a journal. */
export function giveUpLog(path: string): void {
  closingAfter(new Sqlite(path), (db) => {
    // A connection that has the database to itself reads the log without shared memory.
    db.pragma('locking_mode = EXCLUSIVE');
    syncFully(db);
    db.pragma('journal_mode = DELETE');
  });
  remove(`${path}-shm`);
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

function closingAfter<Value>(db: Database, work: (db: Database) => Value): Value {
  try {
    return work(db);
  } finally {
    db.close();
  }
}

export function whileReading<Value>(path: string, query: (db: Database) => Value): Value {
  return closingAfter(new Sqlite(path, { readonly: true }), query);
}

/** For a copy that has not taken its name yet, since a crash may leave it half edited. */
export function whileEditing(path: string, change: (db: Database) => void): void {
  closingAfter(openForWriting(path, 'MEMORY'), change);
}

/** Moves all that the write-ahead log holds into the database, and leaves no byte of it in the log. */
export function emptyLog(db: Database): void {
  const [{ busy }] = db.pragma('wal_checkpoint(TRUNCATE)') as [{ busy: number }];
  if (busy) throw new Sqlite.SqliteError('Another program is reading the database.', 'SQLITE_BUSY');
}
