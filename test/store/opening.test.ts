import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listCases, loadCase } from '../../src-main/store/cases.ts';
import { MIGRATIONS, versionOf } from '../../src-main/store/migrations.ts';
import { loadSettings } from '../../src-main/store/settings.ts';
import { edit } from './soak-writer.ts';
import { add, firm, openStore, temporaryFolder, titles } from './support.ts';

/** A closed store with two cases, the first of them in a backup too. */
function usedFolder() {
  const folder = temporaryFolder();
  const store = openStore(folder);
  add(store, firm('First'));
  store.backUpIfChanged();
  add(store, firm('Second'));
  store.close();
  return { folder, path: join(folder, 'cases.sqlite') };
}

function setAsideIn(folder: string) {
  const aside = readdirSync(folder).find((name) => name.startsWith('damaged-'))!;
  return readFileSync(join(folder, aside, 'cases.sqlite'));
}

describe('versions', () => {
  it.each(MIGRATIONS.map((_, index) => index + 1))('opens the fixture of version %i', (version) => {
    const folder = temporaryFolder();
    copyFileSync(`test/fixtures/databases/version-${version}.sqlite`, join(folder, 'cases.sqlite'));
    const store = openStore(folder);
    const files = store.read((db) => listCases(db).map(({ id }) => loadCase(db, id).file));
    expect(files.map((file) => file.kind)).toEqual(['graph', 'cake', 'items']);
    expect(files[2]).toMatchObject({
      title: 'Fictional Joinery',
      items: [{ value: '18000', values: { zoe: '21000' } }, { value: '7500.25' }],
      scenarios: [{ name: 'First offer', result: { parties: [{ items: ['van', 'loan'] }, { items: [] }] } }],
    });
    expect(titles(store, '', true)).toEqual(['Deleted']);
    expect(store.read((db) => loadSettings(db, 'DE')).paper).toBe('Letter');
  });

  it('backs up before migrating, and migrates an older backup when it is restored', () => {
    const store = openStore(usedFolder().folder, [...MIGRATIONS, 'CREATE TABLE later (x)']);
    const backups = store.listBackups();
    expect(backups.map(({ reason, cases }) => [reason, cases.length])).toEqual([
      ['before-update', 2],
      ['routine', 1],
    ]);
    store.restore(backups[1].id);
    expect([titles(store), store.read(versionOf)]).toEqual([['First'], MIGRATIONS.length + 1]);
  });

  it('undoes the whole of a migration that fails', () => {
    const { folder } = usedFolder();
    const failing = 'DELETE FROM cases; PRAGMA query_only = ON; CREATE TABLE later (x)';
    expect(openStore(folder, [...MIGRATIONS, failing]).state.status).toBe('unavailable');
    expect(titles(openStore(folder))).toEqual(['Second', 'First']);
  });

  it('refuses a newer database and leaves it untouched', () => {
    const { folder, path } = usedFolder();
    openStore(folder, [...MIGRATIONS, 'ALTER TABLE cases RENAME TO matters']).close();
    const before = readFileSync(path);
    const store = openStore(folder);
    expect(store.state.status).toBe('newer');
    expect(() => add(store, firm('Third'))).toThrow('update Evenhand');
    expect(() => store.restore(store.listBackups()[0].id)).toThrow('update Evenhand');
    store.startEmpty();
    store.close();
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

it('opens a database whose restore was killed while the journal mode changed', () => {
  const folder = temporaryFolder();
  cpSync('test/fixtures/databases/killed-in-restore', folder, { recursive: true });
  const store = openStore(folder);
  expect(store.state).toEqual({ status: 'ready' });
  const [{ id, title }] = store.read((db) => listCases(db));
  expect(store.read((db) => loadCase(db, id)).file).toEqual(edit(Number(title)));
});

describe('damage', () => {
  const swap = (bytes: Buffer, from: string, to: string) =>
    Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

  it.each<[string, (bytes: Buffer) => Buffer]>([
    ['an overwritten header', (bytes) => bytes.fill(7, 0, 100)],
    ['a zeroed page', (bytes) => bytes.fill(0, 4096, 8192)],
    ['a file cut short', (bytes) => bytes.subarray(0, 9000)],
    ['an emptied file', () => Buffer.alloc(0)],
    ['one changed digit', (bytes) => swap(bytes, '18000', '19000')],
    ['a garbled schema', (bytes) => swap(bytes, 'search_text', 'search_taxt')],
    ['another program’s database', () => new Sqlite().exec('CREATE TABLE other (x)').serialize()],
  ])('sets aside %s, and offers the newest backup', (_name, harm) => {
    const { folder, path } = usedFolder();
    const harmed = harm(readFileSync(path));
    writeFileSync(path, harmed);
    const store = openStore(folder);
    expect(store.state).toMatchObject({ status: 'damaged', newestBackup: store.listBackups()[0] });
    store.restore(store.listBackups()[0].id);
    expect(titles(store)).toEqual(['First']);
    expect(setAsideIn(folder).equals(harmed)).toBe(true);
  });

  it('never opens with a case missing or changed, whichever bit is flipped', () => {
    const sound = readFileSync(usedFolder().path);
    const used = [...sound.keys()].filter((index) => sound[index] !== 0);
    const contents = (folder: string) => {
      const store = openStore(folder);
      if (store.state.status !== 'ready') return store.state.status;
      return store.read((db) => listCases(db).map(({ id, title }) => [title, loadCase(db, id).file]));
    };
    const whole = ['Second', 'First'].map((title) => [title, firm(title)]);
    fc.assert(
      fc.property(fc.noBias(fc.nat(used.length - 1)), fc.nat(7), (place, bit) => {
        const folder = temporaryFolder();
        const harmed = Buffer.from(sound);
        harmed[used[place]] ^= 1 << bit;
        writeFileSync(join(folder, 'cases.sqlite'), harmed);
        const found = contents(folder);
        if (typeof found === 'string') expect(['damaged', 'newer']).toContain(found);
        else expect(found.toSorted()).toEqual(whole.toSorted());
      }),
      { numRuns: Number(process.env.FLIPS ?? 150) },
    );
  });

  it('goes on offering the backup until the user has answered', () => {
    const { folder, path } = usedFolder();
    rmSync(path);
    openStore(folder).close();
    const store = openStore(folder);
    expect(store.state).toMatchObject({ status: 'damaged', newestBackup: { cases: [{ title: 'First' }] } });
    expect(existsSync(path)).toBe(false);
    store.startEmpty();
    expect(titles(store)).toEqual([]);
    store.close();
    expect(openStore(folder).state.status).toBe('ready');
  });

  it('makes no backup of damage that appears while it is open, and sets it aside on a restore', () => {
    const { folder } = usedFolder();
    const store = openStore(folder);
    store.write((db) => db.exec(`UPDATE cases SET file = replace(file, '18000', '19000')`));
    expect(() => store.read((db) => loadCase(db, listCases(db)[0].id))).toThrow('checksum');
    expect(() => store.backUpIfChanged()).toThrow('checksum');
    expect(readdirSync(join(folder, 'backups'))).toHaveLength(1);
    store.restore(store.listBackups()[0].id);
    expect(titles(store)).toEqual(['First']);
    expect(setAsideIn(folder).includes('Second')).toBe(true);
  });

  it('says so when the folder cannot be used', () => {
    const file = join(temporaryFolder(), 'file');
    writeFileSync(file, '');
    expect(openStore(join(file, 'data')).state).toMatchObject({
      status: 'unavailable',
      message: expect.stringContaining(file),
    });
  });
});
