// The process that the soak kills. It edits one case without pause, and prints each edit once it is stored.
import { writeSync } from 'node:fs';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { createCase, listCases, saveCase } from '../../src-main/store/cases.ts';
import { Store } from '../../src-main/store/store.ts';

/** Its size swings between one page and dozens, so that kills meet checkpoints and freed pages too. */
export function edit(number: number): ItemsCaseFile {
  const items = Array.from({ length: (number * 379) % 1500 }, (_, index) => ({
    id: `item-${index}`,
    name: `Item ${index}`,
    value: String(number + index),
  }));
  return {
    format: 'evenhand-case',
    version: 1,
    kind: 'items',
    title: String(number),
    currency: 'USD',
    parties: [],
    items,
  };
}

if (import.meta.main) {
  writeSync(1, 'started\n');
  const store = new Store(process.argv[2]);
  const stored = store.read((db) => listCases(db)).find(({ title }) => title !== 'Passing');
  const id = stored?.id ?? store.write((db) => createCase(db, edit(0))).id;
  for (let number = Number(stored?.title ?? 0) + 1; ; number++) {
    store.write((db) => saveCase(db, id, edit(number)));
    writeSync(1, `${number}\n`);
    if (number % 7 === 0) store.backUpIfChanged();
    if (number % 41 === 0)
      store.purge(store.write((db) => createCase(db, { ...edit(1), title: 'Passing' })).id);
    if (number % 53 === 0) {
      store.backUpIfChanged();
      store.restore(store.listBackups()[0].id);
    }
  }
}
