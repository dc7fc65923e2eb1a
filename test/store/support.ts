import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { createCase, listCases } from '../../src-main/store/cases.ts';
import { Store } from '../../src-main/store/store.ts';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'evenhand-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function openStore(folder = temporaryFolder(), migrations?: readonly string[]) {
  const store = new Store(folder, migrations);
  onTestFinished(() => store.close());
  return store;
}

export function firm(title: string, changes: Partial<ItemsCaseFile> = {}): ItemsCaseFile {
  return {
    format: 'evenhand-case',
    version: 1,
    kind: 'items',
    title,
    currency: 'EUR',
    parties: [
      { id: 'zoe', name: 'Zoë' },
      { id: 'ben', name: 'Ben' },
    ],
    items: [
      { id: 'van', name: 'Van', value: '18000', lien: '6000' },
      { id: 'loan', name: 'Bank loan', type: 'liability', value: '7500.25' },
    ],
    ...changes,
  };
}

export const add = (store: Store, file: ItemsCaseFile) => store.write((db) => createCase(db, file)).id;

export const titles = (store: Store, search?: string, deleted?: boolean) =>
  store.read((db) => listCases(db, search, deleted)).map((each) => each.title);

export const pathsIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

export const filesHolding = (folder: string, text: string) =>
  pathsIn(folder).filter((path) => readFileSync(path).includes(text));

/** The digest of every file, but for the index that SQLite rebuilds. */
export const digestsIn = (folder: string) =>
  Object.fromEntries(
    pathsIn(folder)
      .filter((path) => !path.endsWith('-shm'))
      .map((path) => [relative(folder, path), createHash('sha256').update(readFileSync(path)).digest('hex')]),
  );
