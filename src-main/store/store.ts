import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Backup, DatabaseState } from '../contract/contract.ts';
import type { Key, Keyring } from '../encryption/keyring.ts';
import { copy, removeFolder } from '../files/held-files.ts';
import { Backups, isForeign } from './backups.ts';
import { eraseCase } from './cases.ts';
import { claimPathIn } from './claim.ts';
import { emptyLog, journalsOf, whileEditing } from './connection.ts';
import { copyConverted, type Conversion } from './conversion.ts';
import { convertCopies, straysIn } from './copies.ts';
import { isDamage } from './damage.ts';
import { damagedCopiesIn, damagedFilesIn, setAside } from './damaged-copies.ts';
import { LiveDatabase } from './live-database.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { removeDraftOf } from './opening.ts';

const FILE_NAME = 'cases.sqlite';

/** The data folder: the database, and whatever concerns it together with its backups and damaged copies. */
export class Store {
  readonly #folder: string;
  readonly #migrations: readonly string[];
  readonly #backups: Backups;
  readonly #live: LiveDatabase;
  #unconverted: readonly string[] = [];

  constructor(folder: string, migrations = MIGRATIONS) {
    this.#folder = folder;
    this.#migrations = migrations;
    this.#backups = new Backups(join(folder, 'backups'), migrations);
    this.#live = new LiveDatabase(join(folder, FILE_NAME), migrations, this.#backups);
  }

  get state(): DatabaseState {
    return this.#live.state;
  }

  get isOnShare(): boolean {
    return this.#live.isOnShare;
  }

  /** Null unless the store has a passphrase. */
  get keyring(): Keyring | null {
    return this.#live.keyring;
  }

  /** The files that the last unlocking or change of key could not bring into line with the database. */
  get unconverted(): readonly string[] {
    return this.#unconverted.filter((path) => existsSync(path));
  }

  read<Value>(query: (db: Database) => Value): Value {
    return query(this.#live.ready());
  }

  /** When this returns, the change is on disk. */
  write<Value>(change: (db: Database) => Value): Value {
    const value = this.read(change);
    this.#live.needsBackup = true;
    return value;
  }

  /** `key` comes from opening `keyring`. This also finishes a change of key that a crash cut short. */
  unlock(key: Key): void {
    this.#live.holdKey(key);
    this.#alignCopies();
  }

  lock(): void {
    this.#live.holdKey(null);
  }

  /**
   * Turns encryption on, changes the secrets of the present key, or with null turns it off. No copy is ever under a
   * key that the database lacks: the database gains one first, and loses it last.
   */
  changeKey(to: Key | null): void {
    const db = this.#live.ready();
    const from = this.#live.key;
    try {
      if (from && !to) this.#convertCopies(from, null);
      if (from && to) this.#live.changeKeyring(to);
      else this.#convertDatabase(db, { from, to });
    } finally {
      // After a failure too, since the copies may have gone ahead.
      this.#alignCopies();
    }
  }

  /** The copies go first: if one fails, the case is still listed and can be purged again. */
  purge(id: string, withDamagedCopies = false): void {
    this.write((db) => {
      if (withDamagedCopies) for (const folder of this.listDamagedCopies()) removeFolder(folder);
      removeDraftOf(this.#live.path);
      this.#backups.erase(id);
      eraseCase(db, id);
    });
  }

  listDamagedCopies(): string[] {
    return damagedCopiesIn(this.#folder);
  }

  listBackups(): Backup[] {
    return [...this.#backups.sound(this.#live.key)];
  }

  keyringOfBackup(id: string): Keyring | null {
    return this.#backups.find(id).keyring;
  }

  backUpIfChanged(): void {
    const { connection, needsBackup } = this.#live;
    if (!connection || !needsBackup) return;
    this.#backups.add(connection, 'routine');
    this.#live.needsBackup = false;
    this.#backups.rotate(this.keyring);
  }

  /**
   * The restored cases take the present key, or none. A backup under another key needs `itsKey`, except in place of
   * a damaged database, where it stays as it is.
   */
  restore(id: string, itsKey?: Key): void {
    const { path, keyring } = this.#backups.find(id);
    if (this.state.status === 'damaged') this.#live.replace(null, (partial) => copy(path, partial));
    else {
      const db = this.#live.ready();
      const to = this.#live.key;
      const from = isForeign(keyring, this.keyring) ? itsKey : keyring && to;
      if (from === undefined) throw new InputError(fault('backup.otherPassphrase'));
      this.#live.replace(to, (partial) => {
        copyConverted(path, partial, { from, to }, this.#migrations);
        this.#retire(db);
      });
      this.#alignCopies();
    }
    this.#live.needsBackup = true;
  }

  startEmpty(): void {
    if (this.state.status !== 'damaged') return;
    this.#live.replace(null, (partial) => whileEditing(partial, (db) => migrate(db, this.#migrations)));
  }

  close(): void {
    this.#live.close();
  }

  /** Closes the database for replacement, keeping its contents: as a backup, or else as they are. */
  #retire(db: Database): void {
    try {
      this.#backups.add(db, 'before-restore');
      this.#live.disconnect();
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.#live.disconnect();
      setAside(this.#live.path, this.#folder);
    }
  }

  #convertDatabase(db: Database, conversion: Conversion): void {
    emptyLog(db);
    this.#live.replace(conversion.from ?? conversion.to, (partial) => {
      copyConverted(this.#live.path, partial, conversion, this.#migrations);
      this.#live.disconnect();
    });
  }

  /** Puts every copy under the database's key, if it has one. */
  #alignCopies(): void {
    const { key } = this.#live;
    try {
      if (key) this.#convertCopies(key, key);
    } catch {
      // A folder that cannot be looked through must not keep the cases shut.
      this.#unconverted = [this.#folder];
    }
  }

  #convertCopies(held: Key, to: Key | null): void {
    const dataFolder = this.#folder;
    this.#backups.removePartials();
    const backups = this.#backups.paths;
    const failed = convertCopies({ dataFolder, backups, migrations: this.#migrations }, held, to);
    const { path } = this.#live;
    const known = [
      path,
      ...journalsOf(path),
      claimPathIn(dataFolder),
      ...backups,
      ...damagedFilesIn(dataFolder),
    ];
    this.#unconverted = to ? [...failed, ...straysIn(dataFolder, known)] : failed;
  }
}
