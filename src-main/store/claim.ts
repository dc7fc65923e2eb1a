// Two computers can reach one folder on a share. Each would overwrite the other's edits, and a restore on one would
// replace the file that the other has open.
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { makePrivateFile } from './private-files.ts';

export function claimPathIn(folder: string): string {
  return join(folder, 'in-use.lock');
}

/**
 * Keeps every other Evenhand out of the folder until the answer is closed. It is the system's lock on an empty
 * file, which Node can take only through SQLite. So a crash leaves no stale claim.
 */
export function claim(folder: string): Database {
  const path = claimPathIn(folder);
  makePrivateFile(path);
  const db = new Sqlite(path, { timeout: 0 });
  try {
    db.pragma('journal_mode = MEMORY');
    db.exec('BEGIN EXCLUSIVE');
    return db;
  } catch (error) {
    db.close();
    const isTaken = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
    throw isTaken ? new InputError(fault('database.inUse')) : error;
  }
}
