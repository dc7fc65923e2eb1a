// The process that is held at every step. It opens a store, does one thing to it, and closes it.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { createCase, listCases } from '../../src-main/store/cases.ts';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { Store } from '../../src-main/store/store.ts';
import { changePassphrase, cheapKey, PASSPHRASE, unlock } from './secrets.ts';

export const NEXT_PASSPHRASE = 'copper lantern moss violin';
export const LATER_MIGRATIONS = [...MIGRATIONS, 'CREATE TABLE later (x); INSERT INTO later VALUES (1)'];

const ACTIONS = {
  open: () => undefined,
  migrate: () => undefined,
  saveOnShare(store) {
    const parties = [{ id: 'ana', name: 'Ana' }];
    const file = { format: 'evenhand-case', version: 1, kind: 'items', currency: 'EUR', parties, items: [] };
    store.write((db) => createCase(db, { ...file, title: 'Shared' }));
  },
  backUp(store) {
    store.write(() => undefined);
    store.backUpIfChanged();
  },
  restore: (store) => store.restore(store.listBackups()[0].id),
  purge: (store) => store.purge(store.read((db) => listCases(db, 'Confidential'))[0].id),
  turnOn: async (store) => store.changeKey(await cheapKey()),
  change: (store) => changePassphrase(store, PASSPHRASE, NEXT_PASSPHRASE),
  turnOff: (store) => store.changeKey(null),
};

if (import.meta.main) {
  const [folder, action] = process.argv.slice(2);
  if (action === 'saveOnShare') {
    const nfs = { type: 0x6969 };
    fs.statfsSync = () => nfs;
    syncBuiltinESMExports();
  }
  const store = new Store(folder, action === 'migrate' ? LATER_MIGRATIONS : MIGRATIONS);
  if (store.keyring) await unlock(store);
  await ACTIONS[action](store);
  store.close();
}
