import { copyFileSync, mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseEncryptedFile } from '../../src-main/encryption/encrypted-file.ts';
import { openKeyring, withRecoveryKey } from '../../src-main/encryption/keyring.ts';
import { newRecoveryKey } from '../../src-main/encryption/recovery-key.ts';
import { listCases, loadCase, markDeleted, saveCase } from '../../src-main/store/cases.ts';
import { keyringAt } from '../../src-main/store/inspection.ts';
import { loadWording, saveWording } from '../../src-main/store/kept-wording.ts';
import { MIGRATIONS, versionOf } from '../../src-main/store/migrations.ts';
import { loadSettings, saveSettings } from '../../src-main/store/settings.ts';
import { changePassphrase, cheapKey, PASSPHRASE, RECOVERY_KEY, unlock } from './secrets.ts';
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

afterEach(() => void vi.useRealTimers());

const OTHER = 'copper lantern moss violin';
const MARKS = [
  'Confidential',
  'confidential',
  'Binned',
  'Zoë',
  'Bank loan',
  '7500.25',
  'Chambers',
  'Erewhon',
];
const traces = (folder) => MARKS.flatMap((mark) => filesHolding(folder, mark));
const backupsIn = (folder) => pathsIn(join(folder, 'backups')).sort();

const contentsOf = (store) =>
  store.read((db) => ({
    cases: [...listCases(db), ...listCases(db, '', true)].map((each) => [each, loadCase(db, each.id).file]),
    settings: loadSettings(db, 'DE'),
    wording: loadWording(db),
  }));

/** Two cases, a deleted one, settings and wording. The first case is in a backup too. */
function usedStore() {
  const folder = temporaryFolder();
  const store = openStore(folder);
  const id = add(store, firm('Confidential'));
  store.write((db) => saveSettings(db, { mediator: '', practice: 'Chambers', paper: 'Letter' }));
  store.backUpIfChanged();
  add(store, firm('Later'));
  store.write((db) => markDeleted(db, add(store, firm('Binned')), true));
  store.write((db) => saveWording(db, { added: [{ id: 'a', title: 'Law', text: 'That of Erewhon.' }] }));
  return { folder, store, id, path: join(folder, 'cases.sqlite') };
}

async function encryptedStore() {
  const used = usedStore();
  used.store.changeKey(await cheapKey());
  return used;
}

describe('turning it on', () => {
  it('leaves nothing plain in the folder, then or after more work', async () => {
    const { folder, store, id } = usedStore();
    const before = contentsOf(store);
    expect(MARKS.filter((mark) => filesHolding(folder, mark).length === 0)).toEqual([]);
    store.changeKey(await cheapKey());
    expect([traces(folder), store.unconverted]).toEqual([[], []]);
    expect(contentsOf(store)).toEqual(before);

    store.write((db) => saveCase(db, id, firm('Confidential still')));
    store.backUpIfChanged();
    store.restore(store.listBackups()[1].id);
    expect(titles(store, 'ZOE loan')).toEqual(['Confidential']);
    expect(titles(store, 'zoe ladder')).toEqual([]);
    expect(traces(folder)).toEqual([]);
  });

  it('encrypts damaged copies and damaged backups whole, and gives them back byte for byte', async () => {
    const { folder, store: first, path } = usedStore();
    first.backUpIfChanged();
    first.close();
    writeFileSync(path, 'garbled', { flag: 'r+' });
    const [oldBackup] = backupsIn(folder);
    writeFileSync(oldBackup, 'garbled', { flag: 'r+' });
    const harmed = [readFileSync(oldBackup), readFileSync(path)];
    const store = openStore(folder);
    store.restore(store.listBackups()[0].id);

    store.changeKey(await cheapKey());
    expect([traces(folder), store.unconverted]).toEqual([[], []]);
    store.changeKey(null);
    const aside = store.listDamagedCopies().flatMap(pathsIn);
    const named = (name) => readFileSync(aside.find((each) => basename(each) === name));
    expect([named(basename(oldBackup)), named('cases.sqlite')]).toEqual(harmed);
  });

  it('names the files that it cannot convert, and leaves them as they are', async () => {
    const { folder, store } = usedStore();
    const [backup] = backupsIn(folder);
    const byHand = join(folder, 'cases - Copy.sqlite');
    const newer = join(folder, 'backups', '2020-01-01T00-00-00.000Z.sqlite');
    for (const copy of [byHand, newer]) copyFileSync(backup, copy);
    new Sqlite(newer).exec('PRAGMA user_version = 99').close();
    writeFileSync(join(folder, '.DS_Store'), '');

    store.changeKey(await cheapKey());
    expect(store.unconverted).toEqual([newer, byHand]);
    expect(filesHolding(folder, 'Confidential').sort()).toEqual([newer, byHand]);
  });

  it('does not name the empty journals that reading a hand-made backup leaves', async () => {
    const { folder, store, path } = await encryptedStore();
    store.close();
    copyFileSync(path, join(folder, 'backups', '2020-01-01T00-00-00.000Z.sqlite'));
    const reopened = openStore(folder);
    await unlock(reopened);
    expect(backupsIn(folder).filter((each) => /-(wal|shm)$/.test(each))).toHaveLength(2);
    expect(reopened.unconverted).toEqual([]);
  });

  it('changes nothing if a case is damaged, which a new checksum would hide', async () => {
    const { store } = usedStore();
    store.write((db) => db.exec(`UPDATE cases SET file = replace(file, '18000', '19000')`));
    const key = await cheapKey();
    expect(() => store.changeKey(key)).toThrow('checksum');
    expect([store.state.status, store.keyring, titles(store)]).toEqual([
      'ready',
      null,
      ['Later', 'Confidential'],
    ]);
  });

  it('copies every table and column that the schema has', () => {
    const columns = `SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c`;
    expect(openStore().read((db) => db.prepare(columns).pluck().all().join(' '))).toBe(
      'cases.id cases.changed_at cases.deleted_at cases.summary cases.search_text cases.checksum cases.file settings.key settings.value',
    );
  });
});

describe('a locked store', () => {
  it('gives and takes nothing until the passphrase or the recovery key opens it', async () => {
    const { folder, store: first } = await encryptedStore();
    const before = contentsOf(first);
    first.close();
    const store = openStore(folder);
    const files = digestsIn(folder);

    for (const wrong of ['', OTHER, PASSPHRASE.toUpperCase(), newRecoveryKey()])
      expect(await unlock(store, wrong)).toBe(false);
    store.unlock(await cheapKey());
    expect(store.state).toEqual({ status: 'locked' });
    expect(() => titles(store)).toThrow('locked');
    expect(() => add(store, firm('Intruder'))).toThrow('locked');
    expect(() => store.restore(store.listBackups()[0].id)).toThrow('locked');
    expect(() => store.purge('any')).toThrow('locked');
    expect(() => store.changeKey(null)).toThrow('locked');
    store.startEmpty();
    expect(JSON.stringify(store.listBackups())).not.toContain('Confidential');
    expect(digestsIn(folder)).toEqual(files);

    const sloppy = RECOVERY_KEY.toLowerCase().replaceAll('-', ' ').replace('0', 'o').replace('1', 'l');
    for (const right of [PASSPHRASE, RECOVERY_KEY, sloppy]) {
      await unlock(store, right);
      expect(contentsOf(store)).toEqual(before);
      store.lock();
      expect(() => titles(store)).toThrow('locked');
    }
  });

  it('opens even if its copies cannot be looked through, and names their folder', async () => {
    const { folder, store } = await encryptedStore();
    store.lock();
    writeFileSync(join(folder, 'damaged-2026-01-01T00-00-00.000Z'), 'not a folder');
    await unlock(store);
    expect([titles(store), store.unconverted]).toEqual([['Later', 'Confidential'], [folder]]);
  });

  it('is still backed up', async () => {
    const { store } = await encryptedStore();
    store.lock();
    store.backUpIfChanged();
    await unlock(store);
    expect(store.listBackups()[0].cases.map(({ title }) => title)).toEqual(['Later', 'Confidential']);
  });

  it('opens whichever way the system composes an accent', async () => {
    const store = openStore();
    store.changeKey(await cheapKey('crème brûlée à deux'.normalize('NFC')));
    store.lock();
    expect(await unlock(store, 'crème brûlée à deux'.normalize('NFD'))).toBe(true);
  });

  it('migrates without its key', async () => {
    const { folder, store: first } = await encryptedStore();
    first.close();
    const store = openStore(folder, [...MIGRATIONS, 'CREATE TABLE later (x)']);
    await unlock(store);
    expect([titles(store), store.read(versionOf)]).toEqual([
      ['Later', 'Confidential'],
      MIGRATIONS.length + 1,
    ]);
  });

  it('has a version that the first release takes for a newer one', async () => {
    const { store } = await encryptedStore();
    expect(store.read((db) => db.pragma('user_version', { simple: true }))).toBe(1001);
  });
});

describe('changing it', () => {
  it('shuts the old passphrase out of every file, and an earlier backup still restores', async () => {
    const { folder, store } = usedStore();
    mkdirSync(join(folder, 'damaged-2026-01-01T00-00-00.000Z'));
    writeFileSync(join(folder, 'damaged-2026-01-01T00-00-00.000Z', 'cases.sqlite'), 'Confidential');
    store.changeKey(await cheapKey());
    const { wrapped } = store.keyring.passphrase;
    const records = () => store.read((db) => db.prepare('SELECT * FROM cases').all());
    const before = records();
    expect(filesHolding(folder, wrapped)).toHaveLength(3);

    await changePassphrase(store, PASSPHRASE, OTHER);
    expect(records()).toEqual(before);
    expect(filesHolding(folder, wrapped)).toEqual([]);
    const [aside] = store.listDamagedCopies().flatMap(pathsIn);
    expect(parseEncryptedFile(readFileSync(aside)).keyring).toEqual(store.keyring);
    store.restore(store.listBackups()[0].id);
    store.lock();
    expect([await unlock(store, PASSPHRASE), await unlock(store, OTHER)]).toEqual([false, true]);
    expect(titles(store)).toEqual(['Confidential']);
  });

  it('does not bring the old passphrase back with a backup that was kept elsewhere', async () => {
    const { folder, store } = await encryptedStore();
    const [backup] = backupsIn(folder);
    const kept = readFileSync(backup);
    await changePassphrase(store, PASSPHRASE, OTHER);
    writeFileSync(backup, kept);
    store.restore(store.listBackups()[0].id);
    for (const path of [join(folder, 'cases.sqlite'), ...backupsIn(folder)])
      expect(await openKeyring(keyringAt(path), PASSPHRASE)).toBeUndefined();
    expect(titles(store)).toEqual(['Confidential']);
  });

  it('replaces the recovery key alone', async () => {
    const { store } = await encryptedStore();
    const fresh = newRecoveryKey();
    store.changeKey(await withRecoveryKey(await openKeyring(store.keyring, PASSPHRASE), fresh));
    const opens = await Promise.all([RECOVERY_KEY, fresh, PASSPHRASE].map((secret) => unlock(store, secret)));
    expect(opens).toEqual([false, true, true]);
  });
});

describe('turning it off', () => {
  it('gives back a database and backups of version 1', async () => {
    const { folder, store } = await encryptedStore();
    const before = contentsOf(store);
    store.changeKey(null);
    store.close();
    const reopened = openStore(folder);
    expect(contentsOf(reopened)).toEqual(before);
    expect(reopened.read((db) => db.pragma('user_version', { simple: true }))).toBe(1);
    expect(backupsIn(folder).map(keyringAt)).toEqual([null]);
  });

  it('encrypts the backups again if the database cannot be decrypted', async () => {
    const { folder, store } = await encryptedStore();
    store.write((db) => db.exec(`UPDATE cases SET checksum = 'changed'`));
    expect(() => store.changeKey(null)).toThrow('checksum');
    expect(traces(folder)).toEqual([]);
  });
});

describe('a backup under another key', () => {
  async function withForeignBackup() {
    const { folder: theirs, id } = await encryptedStore();
    const folder = temporaryFolder();
    const store = openStore(folder);
    const path = join(folder, 'backups', '2020-01-01T00-00-00.000Z.sqlite');
    mkdirSync(join(folder, 'backups'));
    copyFileSync(backupsIn(theirs)[0], path);
    store.changeKey(await cheapKey(OTHER));
    return { folder, store, path, id };
  }

  it('is neither set aside, rotated out nor deleted by a purge', async () => {
    const { store, path } = await withForeignBackup();
    for (let day = 1; day <= 16; day++) {
      vi.setSystemTime(Date.UTC(2030, 0, day));
      add(store, firm('Daily'));
      store.backUpIfChanged();
    }
    store.purge(add(store, firm('Passing')));
    expect(store.listBackups().at(-1)).toMatchObject({ isLocked: true, cases: [{ title: '' }] });
    expect([store.listDamagedCopies(), store.unconverted]).toEqual([[], []]);
    store.changeKey(null);
    expect(store.unconverted).toEqual([path]);
  });

  it('restores with its own key, and comes under the present one', async () => {
    const { folder, store } = await withForeignBackup();
    const [{ id }] = store.listBackups();
    expect(() => store.restore(id)).toThrow('passphrase of its own');
    store.restore(id, await openKeyring(store.keyringOfBackup(id), PASSPHRASE));
    store.lock();
    await unlock(store, OTHER);
    expect([titles(store), traces(folder)]).toEqual([['Confidential'], []]);
  });
});

describe('damage', () => {
  it('is told from a wrong passphrase, whichever bit is flipped', async () => {
    const { store: first, path } = await encryptedStore();
    const whole = contentsOf(first);
    first.close();
    const sound = readFileSync(path);
    const used = [...sound.keys()].filter((index) => sound[index] !== 0);
    const withoutTimes = ({ cases, ...rest }) => ({
      ...rest,
      files: cases.map(([, file]) => file.title).sort(),
    });
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(used.length - 1)), fc.nat(7), async (place, bit) => {
        const folder = temporaryFolder();
        const harmed = Buffer.from(sound);
        harmed[used[place]] ^= 1 << bit;
        writeFileSync(join(folder, 'cases.sqlite'), harmed);
        const store = openStore(folder);
        if (store.state.status !== 'locked')
          return void expect(['damaged', 'newer']).toContain(store.state.status);
        expect(await unlock(store)).toBe(true);
        expect(withoutTimes(contentsOf(store))).toEqual(withoutTimes(whole));
        store.close();
      }),
      { numRuns: Number(process.env.FLIPS ?? 150) },
    );
  });

  it.each([
    ['its file is cut short', (path) => truncateSync(path, 9000)],
    [
      'something in its file has changed',
      (path) => new Sqlite(path).exec(`UPDATE cases SET search_text = 'AAAA'`).close(),
    ],
    ['is missing', (path) => rmSync(path)],
  ])('says that %s, and the backup then opens with the passphrase', async (message, harm) => {
    const { folder, store: first, path } = await encryptedStore();
    first.close();
    harm(path);
    const store = openStore(folder);
    expect(store.state).toMatchObject({
      status: 'damaged',
      message: expect.stringContaining(message),
      newestBackup: { isLocked: true, cases: [{ title: '' }] },
    });
    store.restore(store.state.newestBackup.id);
    expect(store.state.status).toBe('locked');
    await unlock(store);
    expect([titles(store), traces(folder)]).toEqual([['Confidential'], []]);
  });

  it('leaves the backups to their passphrase if the mediator starts with no cases', async () => {
    const { folder, store: first, path } = await encryptedStore();
    first.close();
    rmSync(path);
    const store = openStore(folder);
    store.startEmpty();
    expect([titles(store), store.listBackups()[0].isLocked, traces(folder)]).toEqual([[], true, []]);
  });

  it('leaves a copy that turning the passphrase off cannot decrypt, and names it', async () => {
    const { folder, store: first, path } = await encryptedStore();
    first.close();
    writeFileSync(path, 'garbled', { flag: 'r+' });
    const store = openStore(folder);
    store.restore(store.state.newestBackup.id);
    await unlock(store);
    store.changeKey(null);
    expect(store.unconverted).toEqual([join(store.listDamagedCopies()[0], 'cases.sqlite')]);
  });

  it('includes a record that was moved to another case', async () => {
    const { store, id } = await encryptedStore();
    store.write((db) =>
      db.prepare('UPDATE cases SET summary = (SELECT summary FROM cases WHERE id = ?)').run(id),
    );
    expect(() => titles(store)).toThrow('checksum');
  });
});

describe('released databases', () => {
  function folderWith(name) {
    const folder = temporaryFolder();
    copyFileSync(`test/fixtures/databases/${name}.sqlite`, join(folder, 'cases.sqlite'));
    return folder;
  }

  it('one of the first release opens with no byte changed, and can then be encrypted', async () => {
    const folder = folderWith('version-1');
    const files = digestsIn(folder);
    const first = openStore(folder);
    const before = contentsOf(first);
    first.close();
    expect(digestsIn(folder)).toEqual(files);

    const second = openStore(folder);
    second.changeKey(await cheapKey());
    second.close();
    expect(filesHolding(folder, 'Joinery')).toEqual([]);
    const store = openStore(folder);
    await unlock(store);
    expect(contentsOf(store)).toEqual(before);
  });

  it.each([PASSPHRASE, RECOVERY_KEY])('the encrypted fixture opens whole with "%s"', async (secret) => {
    const store = openStore(folderWith('version-1001'));
    await unlock(store, secret);
    expect(contentsOf(store)).toEqual(contentsOf(openStore(folderWith('version-1'))));
  });
});
