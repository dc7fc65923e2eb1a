import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Backup, BackupReason } from '../contract/contract.ts';
import { eraseCase } from './cases.ts';
import { damage, inspect, openForWriting } from './connection.ts';
import { makePrivateFolder, PARTIAL, putInPlace } from './private-files.ts';

const KEPT_LATEST = 10;
const KEPT_DAYS = 14;
/** An id is the time, and then the reason unless it is routine. */
const FILE_NAME = /^\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z(\.before-(restore|update))?(?=\.sqlite$)/;

/** A time as a file name that sorts by it. Windows allows no colons. */
export function stampOf(time: number): string {
  return new Date(time).toISOString().replaceAll(':', '-');
}

function timeOf(id: string): number {
  const stamp = id.slice(0, id.indexOf('Z') + 1);
  return Date.parse(stamp.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:'));
}

function reasonOf(id: string): BackupReason {
  const labels = ['before-restore', 'before-update'] as const;
  return labels.find((label) => id.endsWith(label)) ?? 'routine';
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

  /** Newest first. Each is checked only when it is reached. */
  *sound(): Generator<Backup, undefined> {
    for (const id of this.#ids()) {
      try {
        const found = inspect(this.#path(id), this.#migrations);
        if (found.status === 'sound')
          yield { id, madeAt: timeOf(id), reason: reasonOf(id), cases: found.cases };
      } catch {
        // One that cannot be read must not hide the others.
      }
    }
  }

  pathOfSound(id: string): string {
    const path = this.#path(id);
    if (this.#ids().includes(id) && inspect(path, this.#migrations).status === 'sound') return path;
    throw new InputError(fault('backup.gone'));
  }

  /** A copy that turns out damaged is not kept, so it cannot push a good one out. */
  add(db: Database, reason: BackupReason): void {
    makePrivateFolder(this.#folder);
    this.#removePartials();
    // Even after the clock was set back, the last one made must sort as the newest.
    const time = Math.max(Date.now(), ...this.#ids().map((id) => timeOf(id) + 1));
    const id = reason === 'routine' ? stampOf(time) : `${stampOf(time)}.${reason}`;
    putInPlace(this.#path(id), (partial) => {
      db.prepare('VACUUM INTO ?').run(partial);
      if (inspect(partial, this.#migrations).status !== 'sound') throw damage();
    });
  }

  /** Of the routine backups, keeps the latest few and the last one of each of the latest days of work. */
  rotate(): void {
    const days = new Set<string>();
    const routine = this.#ids().filter((id) => reasonOf(id) === 'routine');
    routine.forEach((id, index) => {
      const day = id.slice(0, 10);
      const isLastOfItsDay = !days.has(day);
      days.add(day);
      if (index >= KEPT_LATEST && !(isLastOfItsDay && days.size <= KEPT_DAYS)) rmSync(this.#path(id));
    });
  }

  /** A damaged backup may hold the case and cannot be edited, so it goes whole. */
  erase(caseId: string): void {
    this.#removePartials();
    for (const id of this.#ids()) {
      const path = this.#path(id);
      if (['damaged', 'blank'].includes(inspect(path, this.#migrations).status)) {
        rmSync(path);
        continue;
      }
      // Editing a copy leaves no half-edited backup behind a crash.
      putInPlace(path, (partial) => {
        copyFileSync(path, partial);
        const db = openForWriting(partial, 'MEMORY');
        try {
          eraseCase(db, caseId);
        } finally {
          db.close();
        }
      });
    }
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

  #removePartials(): void {
    for (const name of this.#names()) if (name.includes(PARTIAL)) rmSync(join(this.#folder, name));
  }
}
