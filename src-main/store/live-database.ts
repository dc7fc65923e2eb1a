import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { DatabaseState } from '../contract/contract.ts';
import { toFailure } from '../contract/failure.ts';
import type { Key, Keyring } from '../encryption/keyring.ts';
import { remove } from '../files/held-files.ts';
import type { Backups } from './backups.ts';
import { claim, claimPathIn } from './claim.ts';
import { emptyLog, journalsOf, openForWriting } from './connection.ts';
import { migrate, versionOf } from './migrations.ts';
import { isOnShare } from './network-share.ts';
import { examine, giveUp, hasLog, removeDraftOf } from './opening.ts';
import { makePrivateFolder, putInPlace } from './private-files.ts';
import { giveKey, readKeyring, takeKey, writeKeyring } from './records.ts';

const NEWER = 'A newer Evenhand has stored these cases. They are untouched; update Evenhand to open them.';

function tryToEmptyLog(db: Database): void {
  try {
    emptyLog(db);
  } catch {
    // A full disk must not keep the cases shut. Closing the database tries again.
  }
}

/** The database that is being worked on: its connection, its key, and why it cannot be used if it cannot. */
export class LiveDatabase {
  readonly path: string;
  needsBackup = false;
  isOnShare = false;
  readonly #migrations: readonly string[];
  readonly #backups: Backups;
  #claim: Database | null = null;
  #db: Database | null = null;
  #keyring: Keyring | null = null;
  #key: Key | null = null;
  #state: DatabaseState;

  constructor(path: string, migrations: readonly string[], backups: Backups) {
    this.path = path;
    this.#migrations = migrations;
    this.#backups = backups;
    this.#state = this.#tryToOpen(null);
  }

  get state(): DatabaseState {
    return this.#state;
  }

  get keyring(): Keyring | null {
    return this.#keyring;
  }

  /** Null while it is locked, and where nothing is encrypted. */
  get key(): Key | null {
    return this.#key;
  }

  /** It stays open while the database is locked, since a backup needs no key. */
  get connection(): Database | null {
    return this.#db;
  }

  /** The connection, for reading and writing records. Throws with the reason if that cannot be done. */
  ready(): Database {
    const state = this.#state;
    if ('message' in state) throw new InputError(fault('database.unusable', { reason: state.message }));
    if (state.status === 'locked') throw new InputError(fault('database.locked'));
    if (!this.#db) throw new InputError(fault('database.closed'));
    return this.#db;
  }

  /** Any key but its own, or null, locks an encrypted database. */
  holdKey(key: Key | null): void {
    if (this.#db) this.#state = this.#stateUnder(this.#db, key);
  }

  /** `key` is the present one, with other secrets. */
  changeKeyring(key: Key): void {
    const db = this.ready();
    if (key.keyring.id !== this.#keyring?.id) throw new Error('Only the secrets of a key can change.');
    writeKeyring(db, key.keyring);
    this.#keyring = key.keyring;
    this.holdKey(key);
    // Until then, the old passphrase still opens the database's own file.
    tryToEmptyLog(db);
  }

  /** `fill` writes the new database, and disconnects this one. `key` is of whichever of the two is encrypted. */
  replace(key: Key | null, fill: (partial: string) => void): void {
    removeDraftOf(this.path);
    try {
      putInPlace(this.path, (partial) => {
        fill(partial);
        // A log left by the old database would be replayed into the new one.
        for (const journal of journalsOf(this.path)) remove(journal);
      });
    } finally {
      // Whichever database is in place now, the old or the new, is the one to work on.
      if (!this.#db) this.#state = this.#tryToOpen(key);
    }
  }

  /** Closes the database so that it can be replaced. No other computer gets in meanwhile. */
  disconnect(): void {
    this.#db?.close();
    this.#db = null;
    this.#key = null;
  }

  close(): void {
    this.disconnect();
    this.#claim?.close();
    this.#claim = null;
  }

  #tryToOpen(key: Key | null): DatabaseState {
    try {
      return this.#open(key);
    } catch (error) {
      const message = `The cases in ${dirname(this.path)} cannot be opened. ${toFailure(error).message}`;
      return { status: 'unavailable', message };
    }
  }

  #open(key: Key | null): DatabaseState {
    this.#keyring = null;
    const folder = dirname(this.path);
    makePrivateFolder(folder);
    this.isOnShare = isOnShare(folder);
    // The computer that shares its own folder sees no share, only the claim of one that has been here.
    if (this.isOnShare || existsSync(claimPathIn(folder))) this.#claim ??= claim(folder);
    // A crash also skipped the backup on quitting. On a share it leaves no log to tell by.
    this.needsBackup ||= hasLog(this.path) || (this.isOnShare && this.#backups.areOlderThan(this.path));
    const { status } = examine(this.path, this.#migrations, this.isOnShare);
    if (status === 'newer') return { status, message: NEWER };
    if (status === 'sound' || (status === 'blank' && this.#backups.isEmpty)) {
      this.#db = this.#connect();
      return this.#stateUnder(this.#db, key);
    }
    const message = giveUp(this.path);
    return { status: 'damaged', message, newestBackup: this.#backups.sound(null).next().value ?? null };
  }

  #connect(): Database {
    const db = openForWriting(this.path, this.isOnShare ? 'TRUNCATE' : 'WAL');
    try {
      const version = versionOf(db);
      if (version > 0 && version < this.#migrations.length) this.#backups.add(db, 'before-update');
      migrate(db, this.#migrations);
      // After a crash the log may still hold a case that was being deleted for good.
      if (this.needsBackup) tryToEmptyLog(db);
      this.#keyring = readKeyring(db);
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  }

  #stateUnder(db: Database, key: Key | null): DatabaseState {
    const keyring = this.#keyring;
    this.#key = keyring && key?.keyring.id === keyring.id ? { keyring, data: key.data } : null;
    if (keyring && !this.#key) {
      takeKey(db);
      return { status: 'locked' };
    }
    giveKey(db, this.#key);
    return { status: 'ready' };
  }
}
