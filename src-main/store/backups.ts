import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Backup, BackupReason } from '../contract/contract.ts';
import type { Key, Keyring } from '../encryption/keyring.ts';
import { copy, remove } from '../files/held-files.ts';
import { eraseCase, listCases, listUntitled } from './cases.ts';
import { whileEditing, whileReading } from './connection.ts';
import { damage } from './damage.ts';
import { inspect, keyringAt } from './inspection.ts';
import { makePrivateFolder, PARTIAL, putInPlace } from './private-files.ts';
import { giveKey } from './records.ts';
import { stampOf, timeOf } from './stamp.ts';

const KEPT_LATEST = 10;
const KEPT_DAYS = 14;
/** An id is the time, and then the reason unless it is routine. */
const FILE_NAME = /^\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z(\.before-(restore|update))?(?=\.sqlite$)/;

function reasonOf(id: string): BackupReason {
  const labels = ['before-restore', 'before-update'] as const;
  return labels.find((label) => id.endsWith(label)) ?? 'routine';
}

/** Whether a copy with this keyring needs a key that the store, with its own, does not have. */
export function isForeign(keyring: Keyring | null | undefined, own: Keyring | null | undefined): boolean {
  return Boolean(keyring) && keyring?.id !== own?.id;
}

function contentsOf(
  path: string,
  keyring: Keyring | null,
  key: Key | null,
): Pick<Backup, 'cases' | 'isLocked'> {
  return whileReading(path, (db) => {
    if (isForeign(keyring, key?.keyring)) return { cases: listUntitled(db), isLocked: true };
    giveKey(db, keyring && key);
    const cases = listCases(db).map(({ id, title, changedAt }) => ({ id, title, changedAt }));
    return { cases, isLocked: false };
  });
}

/** A folder of whole copies of the database, each named by the time it was made. */
export class Backups {
  readonly #folder: string;
  readonly #migrations: readonly string[];

  constructor(folder: string, migrations: readonly string[]) {
    this.#folder = folder;
    this.#migrations = migrations;
  }

  get isEmpty(): boolean {
    return this.#ids().length === 0;
  }

  /** Whether the file has changed since the newest backup was made, by the clock of the disk that both are on. */
  areOlderThan(path: string): boolean {
    const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return changedAt(path) > Math.max(0, ...this.paths.map(changedAt));
  }

  /** Newest first, whether sound or not. */
  get paths(): string[] {
    return this.#ids().map((id) => this.#path(id));
  }

  /** Newest first. Each is checked only when it is reached. */
  *sound(key: Key | null): Generator<Backup, undefined> {
    for (const id of this.#ids()) {
      try {
        const found = inspect(this.#path(id), this.#migrations);
        if (found.status !== 'sound') continue;
        const contents = contentsOf(this.#path(id), found.keyring, key);
        yield { id, madeAt: timeOf(id), reason: reasonOf(id), ...contents };
      } catch {
        // One that cannot be read must not hide the others.
      }
    }
  }

  /** Throws unless it is there and sound. */
  find(id: string): { path: string; keyring: Keyring | null } {
    const path = this.#path(id);
    const found = this.#ids().includes(id) ? inspect(path, this.#migrations) : undefined;
    if (found?.status !== 'sound') throw new InputError(fault('backup.gone'));
    return { path, keyring: found.keyring };
  }

  /** A copy that turns out damaged is not kept, so it cannot push a good one out. */
  add(db: Database, reason: BackupReason): void {
    makePrivateFolder(this.#folder);
    this.removePartials();
    // Even after the clock was set back, the last one made must sort as the newest.
    const time = Math.max(Date.now(), ...this.#ids().map((id) => timeOf(id) + 1));
    const id = reason === 'routine' ? stampOf(time) : `${stampOf(time)}.${reason}`;
    putInPlace(this.#path(id), (partial) => {
      db.prepare('VACUUM INTO ?').run(partial);
      if (inspect(partial, this.#migrations).status !== 'sound') throw damage();
    });
  }

  /**
   * Of the routine backups, keeps the latest few and the last one of each of the latest days of work. One under
   * another key than `own` stays too, since no newer backup stands in for it.
   */
  rotate(own: Keyring | null): void {
    const days = new Set<string>();
    const routine = this.#ids().filter((id) => reasonOf(id) === 'routine');
    routine.forEach((id, index) => {
      const day = id.slice(0, 10);
      const isLastOfItsDay = !days.has(day);
      days.add(day);
      const isKept = index < KEPT_LATEST || (isLastOfItsDay && days.size <= KEPT_DAYS);
      if (!isKept && !isForeign(keyringAt(this.#path(id)), own)) remove(this.#path(id));
    });
  }

  /** A damaged backup may hold the case and cannot be edited, so it goes whole. Neither step needs a key. */
  erase(caseId: string): void {
    this.removePartials();
    for (const id of this.#ids()) {
      const path = this.#path(id);
      if (['damaged', 'blank'].includes(inspect(path, this.#migrations).status)) {
        remove(path);
        continue;
      }
      // Editing a copy leaves no half-edited backup behind a crash.
      putInPlace(path, (partial) => {
        copy(path, partial);
        whileEditing(partial, (db) => eraseCase(db, caseId));
      });
    }
  }

  /** What a crash left of a backup that was being made or edited. */
  removePartials(): void {
    for (const name of this.#names()) if (name.includes(PARTIAL)) remove(join(this.#folder, name));
  }

  #names(): string[] {
    return existsSync(this.#folder) ? readdirSync(this.#folder) : [];
  }

  #ids(): string[] {
    return this.#names()
      .flatMap((name) => FILE_NAME.exec(name)?.[0] ?? [])
      .sort()
      .reverse();
  }

  #path(id: string): string {
    return join(this.#folder, `${id}.sqlite`);
  }
}
