// The store in a folder on a network share.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { requireSystemPackages } from '../../scripts/runtime/system.ts';
import { isOnShare } from '../../src-main/store/network-share.ts';
import { systemError } from '../system/support.ts';
import { LATER_MIGRATIONS } from './kill-steps-writer.ts';
import { cheapKey, unlock } from './secrets.ts';
import {
  add,
  digestsIn,
  filesHolding,
  firm,
  openStore,
  pathsIn,
  temporaryFolder,
  titles,
} from './support.ts';
import { wrecksOf } from './wrecks.ts';

vi.mock('../../src-main/store/network-share.ts', { spy: true });
vi.mock('node:fs', { spy: true });
afterEach(() => vi.resetAllMocks());

function openOnShare(folder) {
  vi.mocked(isOnShare).mockReturnValue(true);
  return openStore(folder);
}

const logsIn = (folder) => pathsIn(folder).filter((path) => /-(wal|shm)$/.test(path));

function copyOf(folder) {
  const copy = temporaryFolder();
  fs.cpSync(folder, copy, { recursive: true });
  return copy;
}

/** As a crash on a local disk leaves it: the second case is in the log alone. */
function crashedWithLog(migrations) {
  const folder = temporaryFolder();
  const store = openStore(folder, migrations);
  add(store, firm('Confidential'));
  store.backUpIfChanged();
  store.read((db) => db.pragma('wal_checkpoint(TRUNCATE)'));
  add(store, firm('Later'));
  return copyOf(folder);
}

it('keeps no write-ahead log, through a restore, a passphrase and a purge', async () => {
  const folder = temporaryFolder();
  const store = openOnShare(folder);
  const id = add(store, firm('Confidential'));
  store.backUpIfChanged();
  add(store, firm('Later'));
  expect(logsIn(folder)).toEqual([]);

  store.restore(store.listBackups()[0].id);
  store.changeKey(await cheapKey());
  expect([store.unconverted, filesHolding(folder, 'Confidential'), logsIn(folder)]).toEqual([[], [], []]);
  store.close();

  const reopened = openOnShare(folder);
  await unlock(reopened);
  expect(titles(reopened)).toEqual(['Confidential']);
  reopened.changeKey(null);
  reopened.purge(id);
  expect([filesHolding(folder, 'Confidential'), logsIn(folder)]).toEqual([[], []]);
});

it('opens what a crash left in a log, and opens it again back on a local disk', () => {
  const folder = crashedWithLog();
  expect(filesHolding(folder, 'Later')).toEqual([join(folder, 'cases.sqlite-wal')]);
  const store = openOnShare(folder);
  expect([titles(store), logsIn(folder)]).toEqual([['Later', 'Confidential'], []]);
  store.close();

  vi.resetAllMocks();
  expect(titles(openStore(folder))).toEqual(['Later', 'Confidential']);
  expect(logsIn(folder)).toHaveLength(2);
});

it.skipIf(process.platform === 'win32')('reads that log where there is no shared memory', () => {
  const folder = crashedWithLog();
  // SQLite follows no link to its shared memory.
  fs.rmSync(join(folder, 'cases.sqlite-shm'));
  fs.symlinkSync('nowhere', join(folder, 'cases.sqlite-shm'));
  expect(openStore(folder).state.status).toBe('unavailable');
  expect(titles(openOnShare(folder))).toEqual(['Later', 'Confidential']);
});

it.each(['version-1.sqlite', 'version-1001.sqlite'])('opens the released %s', (name) => {
  const folder = temporaryFolder();
  fs.cpSync(join(import.meta.dirname, '../fixtures/databases', name), join(folder, 'cases.sqlite'));
  const local = openStore(copyOf(folder));
  const shared = openOnShare(folder);
  expect(shared.state.status).toMatch(/ready|locked/);
  expect([shared.state, shared.keyring]).toEqual([local.state, local.keyring]);
  if (!shared.keyring) expect(titles(shared)).toEqual(titles(local));
});

it('leaves a newer Evenhand’s database and its log untouched', () => {
  const folder = crashedWithLog(LATER_MIGRATIONS);
  const before = digestsIn(folder);
  expect(openOnShare(folder).state.status).toBe('newer');
  expect(digestsIn(folder)).toEqual({ ...before, 'in-use.lock': expect.any(String) });
});

it('sets a damaged database aside as it was, with its log', () => {
  const folder = crashedWithLog();
  const path = join(folder, 'cases.sqlite');
  fs.writeFileSync(path, 'This is no database.', { flag: 'r+' });
  const before = digestsIn(folder);

  const store = openOnShare(folder);
  expect(store.state.status).toBe('damaged');
  const { 'cases.sqlite': database, 'cases.sqlite-wal': log } = before;
  expect(Object.values(digestsIn(store.listDamagedCopies()[0]))).toEqual([database, log]);
  store.restore(store.state.newestBackup.id);
  expect(titles(store)).toEqual(['Confidential']);
});

it('keeps a second computer out, even across a restore, until the first has closed', () => {
  const folder = temporaryFolder();
  const first = openOnShare(folder);
  add(first, firm('Joinery'));
  first.backUpIfChanged();
  first.restore(first.listBackups()[0].id);
  const second = openOnShare(folder);
  expect(second.state).toEqual({
    status: 'unavailable',
    message: expect.stringContaining('another computer'),
  });
  expect(() => add(second, firm('Bakery'))).toThrow('another computer');

  first.close();
  expect(titles(openOnShare(folder))).toEqual(['Joinery']);
});

it('keeps out the computer that shares the folder, to which it is a local one', () => {
  const folder = temporaryFolder();
  const guest = openOnShare(folder);
  vi.mocked(isOnShare).mockReturnValue(false);
  expect(openStore(folder).state.status).toBe('unavailable');
  guest.close();
  expect(openStore(folder).state.status).toBe('ready');
  expect(openOnShare(folder).state.message).toContain('another computer');
});

it('makes up for the backup that a crash skipped, and for no other', () => {
  const folder = temporaryFolder();
  const backupsAfter = (work) => {
    const store = openOnShare(folder);
    work(store);
    const count = store.listBackups().length;
    store.close();
    return count;
  };
  const backUp = (store) => store.backUpIfChanged();
  const edit = (store) => add(store, firm('Joinery'));
  expect([edit, backUp, backUp].map(backupsAfter)).toEqual([0, 1, 1]);
});

it('works where the share keeps no modes', () => {
  vi.mocked(fs.chmodSync).mockImplementation(() => {
    throw systemError('EPERM');
  });
  const store = openOnShare(temporaryFolder());
  add(store, firm('Joinery'));
  store.backUpIfChanged();
  expect(store.listBackups()).toHaveLength(1);
});

describe.runIf(process.platform === 'linux')('a kill at any step', () => {
  it('of giving up the log, and of the next save, loses no case', async () => {
    requireSystemPackages('killSteps');
    const seen = (await wrecksOf(crashedWithLog(), 'saveOnShare')).map((wreck) => {
      const store = openOnShare(wreck);
      const leftovers = pathsIn(wreck).filter((path) => /partial|-wal$/.test(path));
      return [...titles(store), ...leftovers].join();
    });
    expect([...new Set(seen)]).toEqual(['Later,Confidential', 'Shared,Later,Confidential']);
  }, 600_000);
});
