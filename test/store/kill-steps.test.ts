import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { requireSystemPackages } from '../../scripts/runtime/system.ts';
import { listCases } from '../../src-main/store/cases.ts';
import { versionOf } from '../../src-main/store/migrations.ts';
import { LATER_MIGRATIONS } from './kill-steps-writer.ts';
import { add, filesHolding, firm, openStore, pathsIn, temporaryFolder, titles } from './support.ts';
import { wrecksOf } from './wrecks.ts';

/** Opens each wreck, and gives what `look` sees of it. */
function reopen(wrecks, look, migrations) {
  const seen = wrecks.map((wreck) => {
    const store = openStore(wreck, migrations);
    expect(store.state).not.toMatchObject({ status: 'unavailable' });
    const backups = pathsIn(wreck).filter((path) => /backups.*\.sqlite$/.test(path));
    expect(store.listBackups()).toHaveLength(backups.length);
    const sight = look(store, wreck);
    store.close();
    return sight;
  });
  return [...new Set(seen)];
}

/** Two cases, the first of them in a backup too. */
function usedStore() {
  const folder = temporaryFolder();
  const store = openStore(folder);
  add(store, firm('Confidential'));
  store.backUpIfChanged();
  add(store, firm('Later'));
  return { folder, store };
}

function usedFolder() {
  const { folder, store } = usedStore();
  store.close();
  return folder;
}

const listed = (store) => titles(store).join();

describe.runIf(process.platform === 'linux')('a kill at any step', () => {
  beforeAll(() => requireSystemPackages('killSteps'), 600_000);

  it('of the first launch leaves a store that takes a case', async () => {
    const wrecks = await wrecksOf(temporaryFolder(), 'open');
    expect(wrecks.some((wreck) => existsSync(join(wreck, 'cases.sqlite-journal')))).toBe(true);
    const withCase = (store) => {
      add(store, firm('First'));
      return listed(store);
    };
    expect(reopen(wrecks, withCase)).toEqual(['First']);
  });

  it('of a backup leaves the cases, and only whole backups', async () => {
    const wrecks = await wrecksOf(usedFolder(), 'backUp');
    expect(reopen(wrecks, (store) => `${listed(store)} in ${store.listBackups().length}`)).toEqual([
      'Later,Confidential in 1',
      'Later,Confidential in 2',
    ]);
  });

  it('of a restore leaves the present cases, or the restored ones and a way back', async () => {
    const wrecks = await wrecksOf(usedFolder(), 'restore');
    expect(reopen(wrecks, (store) => `${listed(store)} after ${store.listBackups()[0].reason}`)).toEqual([
      'Later,Confidential after routine',
      'Later,Confidential after before-restore',
      'Confidential after before-restore',
    ]);
  });

  it('of a restore leaves no copy that a purge misses', async () => {
    const traces = (store, wreck) => {
      store.purge(store.read((db) => listCases(db, 'Confidential'))[0].id);
      return filesHolding(wreck, 'Confidential').length;
    };
    expect(reopen(await wrecksOf(usedFolder(), 'restore'), traces)).toEqual([0]);
  });

  it('of a purge leaves the case listed, or else no trace of it', async () => {
    const wrecks = await wrecksOf(usedFolder(), 'purge');
    const fate = (store, wreck) => `${listed(store)}: ${filesHolding(wreck, 'Confidential').length > 0}`;
    expect(reopen(wrecks, fate)).toEqual(['Later,Confidential: true', 'Later: false']);
  });

  it('of a migration leaves a store that migrates', async () => {
    const wrecks = await wrecksOf(usedFolder(), 'migrate');
    const state = (store) => `${listed(store)} at ${store.read(versionOf)}`;
    expect(reopen(wrecks, state, LATER_MIGRATIONS)).toEqual([
      `Later,Confidential at ${LATER_MIGRATIONS.length}`,
    ]);
  });

  it('of recovering from damage never opens a database without its log', async () => {
    const { folder, store } = usedStore();
    store.read((db) => db.pragma('wal_checkpoint(TRUNCATE)'));
    store.write((db) => db.exec(`UPDATE cases SET file = replace(file, '18000', '19000')`));
    const crashed = temporaryFolder();
    cpSync(folder, crashed, { recursive: true });
    const outcome = (reopened) =>
      reopened.state.status === 'ready' ? listed(reopened) : 'offers the backup';
    expect(reopen(await wrecksOf(crashed, 'restore'), outcome)).toEqual([
      'offers the backup',
      'Confidential',
    ]);
  });
});
