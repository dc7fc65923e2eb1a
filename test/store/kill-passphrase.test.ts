import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { requireSystemPackages } from '../../scripts/runtime/system.ts';
import { listCases, loadCase } from '../../src-main/store/cases.ts';
import { loadSettings, saveSettings } from '../../src-main/store/settings.ts';
import { NEXT_PASSPHRASE } from './kill-steps-writer.ts';
import { cheapKey, PASSPHRASE, RECOVERY_KEY, unlock } from './secrets.ts';
import { add, filesHolding, firm, openStore, temporaryFolder } from './support.ts';
import { wrecksOf } from './wrecks.ts';

const ASIDE = join('damaged-2026-01-01T00-00-00.000Z', 'cases.sqlite');
const ASIDE_TEXT = 'Confidential, and garbled';

/** Two cases and a setting, in two backups and a damaged copy. */
async function usedFolder({ isEncrypted }) {
  const folder = temporaryFolder();
  const store = openStore(folder);
  store.write((db) => saveSettings(db, { mediator: '', practice: 'Confidential Chambers', paper: 'A4' }));
  for (const title of ['Confidential', 'Later']) {
    add(store, firm(title));
    store.backUpIfChanged();
  }
  mkdirSync(join(folder, ASIDE, '..'));
  writeFileSync(join(folder, ASIDE), ASIDE_TEXT);
  if (isEncrypted) store.changeKey(await cheapKey());
  const keyring = store.keyring;
  store.close();
  return { folder, keyring };
}

/**
 * Recovering a log with no whole frame, SQLite copies unused heap into the `-shm` file (`walIndexRecover`). The app
 * recovers only as it starts, before it has read a case, but this process has read hundreds.
 */
const traces = (wreck) => filesHolding(wreck, 'Confidential').filter((path) => !path.endsWith('-shm'));

function expectWhole(store, titles) {
  const files = store.read((db) => listCases(db).map(({ id }) => loadCase(db, id).file));
  expect(files).toEqual(titles.map((title) => firm(title)));
  expect(store.read((db) => loadSettings(db, 'DE')).practice).toBe('Confidential Chambers');
}

/** Opens a wreck, checks that all is there, and says which passphrase it took. */
async function recover(wreck, oldKeyring) {
  const store = openStore(wreck);
  let opener = 'none';
  if (store.keyring) {
    opener = (await unlock(store, PASSPHRASE)) ? PASSPHRASE : NEXT_PASSPHRASE;
    store.lock();
    expect([await unlock(store, opener), await unlock(store, RECOVERY_KEY)]).toEqual([true, true]);
    expect([traces(wreck), store.unconverted]).toEqual([[], []]);
  }
  if (opener === NEXT_PASSPHRASE) expect(filesHolding(wreck, oldKeyring.passphrase.wrapped)).toEqual([]);
  expectWhole(store, ['Later', 'Confidential']);

  const backups = store.listBackups();
  expect(backups.map(({ cases }) => cases.map(({ title }) => title).join())).toEqual([
    'Later,Confidential',
    'Confidential',
  ]);
  store.restore(backups[1].id);
  expectWhole(store, ['Confidential']);
  if (store.keyring) store.changeKey(null);
  expect(readFileSync(join(wreck, ASIDE), 'utf8')).toBe(ASIDE_TEXT);
  store.close();
  return opener;
}

describe.runIf(process.platform === 'linux')('a kill at any step loses nothing', () => {
  beforeAll(() => requireSystemPackages('killSteps'), 600_000);

  it.each([
    ['turnOn', ['none', PASSPHRASE]],
    ['change', [PASSPHRASE, NEXT_PASSPHRASE]],
    ['turnOff', [PASSPHRASE, 'none']],
  ])('%s', async (action, openers) => {
    const { folder, keyring } = await usedFolder({ isEncrypted: action !== 'turnOn' });
    const seen = new Set();
    for (const wreck of await wrecksOf(folder, action)) seen.add(await recover(wreck, keyring));
    expect([...seen]).toEqual(openers);
  });
});
