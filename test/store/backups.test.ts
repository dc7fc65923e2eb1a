import { mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { saveCase } from '../../src-main/store/cases.ts';
import type { Store } from '../../src-main/store/store.ts';
import { add, filesHolding, firm, openStore, temporaryFolder, titles } from './support.ts';

afterEach(() => void vi.useRealTimers());

function backUpAt(store: Store, time: string | number) {
  vi.setSystemTime(time);
  add(store, firm(String(time)));
  store.backUpIfChanged();
}

it('backs up only after a change', () => {
  const store = openStore();
  store.backUpIfChanged();
  expect(store.listBackups()).toEqual([]);
  backUpAt(store, '2026-03-01T09:30:00Z');
  store.backUpIfChanged();
  expect(store.listBackups()).toMatchObject([
    {
      madeAt: Date.parse('2026-03-01T09:30:00Z'),
      reason: 'routine',
      cases: [{ title: '2026-03-01T09:30:00Z' }],
    },
  ]);
});

it('keeps the latest ten, and one for each of the latest fourteen days of work', () => {
  const store = openStore();
  const at = (day: number, hour: number) => Date.UTC(2026, 0, day * 3, hour);
  for (let day = 1; day <= 16; day++) for (const hour of [9, 17]) backUpAt(store, at(day, hour));
  expect(store.listBackups().map((backup) => backup.madeAt)).toEqual([
    ...[16, 15, 14, 13, 12].flatMap((day) => [at(day, 17), at(day, 9)]),
    ...[11, 10, 9, 8, 7, 6, 5, 4, 3].map((day) => at(day, 17)),
  ]);
});

it('knows the newest backup after the clock was set back', () => {
  const store = openStore();
  backUpAt(store, '2030-01-01');
  backUpAt(store, '2026-01-01');
  expect(store.listBackups().map((backup) => backup.cases.length)).toEqual([2, 1]);
});

it('restores a backup, and can undo that', () => {
  const store = openStore();
  add(store, firm('First'));
  store.backUpIfChanged();
  add(store, firm('Second'));
  store.restore(store.listBackups()[0].id);
  expect(titles(store)).toEqual(['First']);
  store.restore(store.listBackups()[0].id);
  expect(titles(store)).toEqual(['Second', 'First']);
});

it('keeps the backup from before a restore, however many follow, and says what it holds', () => {
  const store = openStore();
  backUpAt(store, '2026-03-01T09:00:00Z');
  add(store, firm('Negotiated'));
  store.restore(store.listBackups()[0].id);
  for (let day = 2; day <= 20; day++) backUpAt(store, Date.UTC(2026, 2, day));

  const wayBack = store.listBackups().filter(({ reason }) => reason === 'before-restore');
  expect(wayBack).toMatchObject([{ cases: [{ title: 'Negotiated' }, { title: '2026-03-01T09:00:00Z' }] }]);
  store.restore(wayBack[0].id);
  expect(titles(store)).toContain('Negotiated');
});

it('names a damaged copy that a purge cannot edit, and deletes it whole when asked to', () => {
  const folder = temporaryFolder();
  const first = openStore(folder);
  const ids = ['Confidential', 'Private'].map((title) => add(first, firm(title)));
  first.backUpIfChanged();
  first.close();
  writeFileSync(join(folder, 'cases.sqlite'), 'garbled', { flag: 'r+' });
  const store = openStore(folder);
  store.restore(store.listBackups()[0].id);

  store.purge(ids[0]);
  const [copy] = store.listDamagedCopies();
  expect(filesHolding(folder, 'Confidential')).toEqual([join(copy, 'cases.sqlite')]);
  store.purge(ids[1], true);
  expect([store.listDamagedCopies(), filesHolding(folder, 'Private')]).toEqual([[], []]);
});

it('neither lists nor restores a damaged backup, nor a file outside the folder', () => {
  const folder = temporaryFolder();
  const store = openStore(folder);
  add(store, firm('First'));
  store.backUpIfChanged();
  const [{ id }] = store.listBackups();
  truncateSync(join(folder, 'backups', `${id}.sqlite`), 5000);
  expect(store.listBackups()).toEqual([]);
  for (const bad of [id, '../cases']) expect(() => store.restore(bad)).toThrow('gone or damaged');
  expect(titles(store)).toEqual(['First']);
});

it('lists the other backups when one cannot be read', () => {
  const folder = temporaryFolder();
  const store = openStore(folder);
  backUpAt(store, '2026-01-01');
  mkdirSync(join(folder, 'backups', '2026-02-01T00-00-00.000Z.sqlite'));
  expect(store.listBackups()).toMatchObject([{ madeAt: Date.parse('2026-01-01') }]);
});

it('purges every version of a case from the database, its log and all backups', () => {
  const folder = temporaryFolder();
  const store = openStore(folder);
  const secret = (size: number) => firm('Confidential', { salt: '987654321 '.repeat(size) });
  add(store, firm('Kept'));
  const id = add(store, secret(1));
  for (const size of [3000, 10, 900]) {
    store.write((db) => saveCase(db, id, secret(size)));
    store.backUpIfChanged();
  }
  const backups = join(folder, 'backups');
  truncateSync(join(backups, readdirSync(backups)[0]), 30_000);
  writeFileSync(join(backups, 'interrupted.sqlite.partial'), '987654321');
  expect(filesHolding(folder, '987654321')).toHaveLength(5);

  store.purge(id);
  for (const trace of ['987654321', 'onfidential', id]) expect(filesHolding(folder, trace)).toEqual([]);
  expect(store.listBackups().map((backup) => backup.cases.length)).toEqual([1, 1]);
  store.restore(store.listBackups()[1].id);
  expect(titles(store)).toEqual(['Kept']);
});
