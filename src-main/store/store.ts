import { copyFileSync, existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Backup, DatabaseState } from '../contract/contract.ts';
import { toFailure } from '../contract/failure.ts';
import { Backups } from './backups.ts';
import { eraseCase } from './cases.ts';
import {
  inspect,
  isDamage,
  journalsOf,
  openForWriting,
  rollBackJournal,
  type Inspection,
} from './connection.ts';
import { damagedCopiesIn, setAside } from './damaged-copies.ts';
import { migrate, MIGRATIONS, versionOf } from './migrations.ts';
import { makePrivateFile, makePrivateFolder, PARTIAL, putInPlace } from './private-files.ts';

const FILE_NAME = 'cases.sqlite';

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** After a crash the log may still hold a case that was being deleted for good. */
function emptyLog(db: Database): void {
  try {
    db.pragma('wal_checkpoint(TRUNCATE)');
  } catch {
    // A full disk must not keep the cases shut. Closing the database tries again.
  }
}

/** The data folder: the database, its backups, and what to do when it cannot be opened. */
export class Store {
  readonly #folder: string;
  readonly #path: string;
  readonly #migrations: readonly string[];
  readonly #backups: Backups;
  #db: Database | null = null;
  #state: DatabaseState;
  #needsBackup = false;

  constructor(folder: string, migrations = MIGRATIONS) {
    this.#folder = folder;
    this.#path = join(folder, FILE_NAME);
    this.#migrations = migrations;
    this.#backups = new Backups(join(folder, 'backups'), migrations);
    this.#state = this.#tryToOpen();
  }

  get state(): DatabaseState {
    return this.#state;
  }

  read<Value>(query: (db: Database) => Value): Value {
    if (this.#db) return query(this.#db);
    const state = this.#state;
    throw new InputError(
      'message' in state ? fault('database.unusable', { reason: state.message }) : fault('database.closed'),
    );
  }

  /** When this returns, the change is on disk. */
  write<Value>(change: (db: Database) => Value): Value {
    const value = this.read(change);
    this.#needsBackup = true;
    return value;
  }

  /** The copies go first: if one fails, the case is still listed and can be purged again. */
  purge(id: string, withDamagedCopies = false): void {
    this.write((db) => {
      if (withDamagedCopies)
        for (const folder of this.listDamagedCopies()) rmSync(folder, { recursive: true });
      this.#backups.erase(id);
      eraseCase(db, id);
    });
  }

  listDamagedCopies(): string[] {
    return damagedCopiesIn(this.#folder);
  }

  listBackups(): Backup[] {
    return [...this.#backups.sound()];
  }

  backUpIfChanged(): void {
    if (!this.#db || !this.#needsBackup) return;
    this.#backups.add(this.#db, 'routine');
    this.#needsBackup = false;
    this.#backups.rotate();
  }

  restore(id: string): void {
    const backup = this.#backups.pathOfSound(id);
    try {
      putInPlace(this.#path, (partial) => {
        copyFileSync(backup, partial);
        if (this.#state.status !== 'damaged') this.read((db) => this.#retire(db));
        // A log left by the old database would be replayed into the new one.
        for (const journal of journalsOf(this.#path)) rmSync(journal, { force: true });
      });
    } finally {
      // Whichever database is in place now, the old or the restored, is the one to work on.
      if (!this.#db) this.#state = this.#tryToOpen();
    }
    this.#needsBackup = true;
  }

  startEmpty(): void {
    if (this.#state.status === 'damaged') this.#connect();
  }

  close(): void {
    this.#db?.close();
    this.#db = null;
  }

  #tryToOpen(): DatabaseState {
    try {
      return this.#open();
    } catch (error) {
      const message = `The cases in ${this.#folder} cannot be opened. ${toFailure(error).message}`;
      return { status: 'unavailable', message };
    }
  }

  #open(): DatabaseState {
    makePrivateFolder(this.#folder);
    if (existsSync(this.#path)) makePrivateFile(this.#path);
    // A restore that was cut short leaves this copy, which no purge would reach.
    rmSync(this.#path + PARTIAL, { force: true });
    if (sizeOf(this.#path) > 0 && existsSync(`${this.#path}-journal`)) rollBackJournal(this.#path);
    // A log outlives only a crash, which also skipped the backup on quitting.
    this.#needsBackup = sizeOf(`${this.#path}-wal`) > 0;
    const { status } = this.#inspect();
    if (status === 'newer') {
      const message =
        'A newer Evenhand has stored these cases. They are untouched; update Evenhand to open them.';
      return { status, message };
    }
    if (status === 'sound' || (status === 'blank' && this.#backups.isEmpty)) return this.#connect();
    const message = existsSync(this.#path)
      ? `The database of cases is damaged. It has been set aside in ${setAside(this.#path)}.`
      : `The database of cases is missing from ${this.#folder}.`;
    return { status: 'damaged', message, newestBackup: this.#backups.sound().next().value ?? null };
  }

  #inspect(): Inspection {
    if (sizeOf(this.#path) > 0) return inspect(this.#path, this.#migrations);
    // SQLite would take an emptied file for a new one, and delete its log.
    return { status: existsSync(this.#path) && this.#needsBackup ? 'damaged' : 'blank' };
  }

  #connect(): DatabaseState {
    const db = openForWriting(this.#path, 'WAL');
    try {
      const version = versionOf(db);
      if (version > 0 && version < this.#migrations.length) this.#backups.add(db, 'before-update');
      migrate(db, this.#migrations);
      if (this.#needsBackup) emptyLog(db);
    } catch (error) {
      db.close();
      throw error;
    }
    this.#db = db;
    return (this.#state = { status: 'ready' });
  }

  /** Closes the database for replacement, keeping its contents: as a backup, or else as they are. */
  #retire(db: Database): void {
    try {
      this.#backups.add(db, 'before-restore');
      this.close();
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.close();
      setAside(this.#path);
    }
  }
}
