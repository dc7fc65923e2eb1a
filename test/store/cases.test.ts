import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt } from '../../src-main/contract/failure.ts';
import { duplicateCase, listCases, loadCase, markDeleted, saveCase } from '../../src-main/store/cases.ts';
import { loadWording, saveWording } from '../../src-main/store/kept-wording.ts';
import { loadSettings, saveSettings } from '../../src-main/store/settings.ts';
import { add, firm, openStore, pathsIn, temporaryFolder, titles } from './support.ts';

it('returns whatever was typed, after reopening', () => {
  const folder = temporaryFolder();
  const store = openStore(folder);
  const typed = fc.sample(fc.string({ unit: 'binary' }), 30);
  const files = [...typed, "'); DROP TABLE cases; --", 'a\0b', 'half \ud83d a pair'].map((text) =>
    firm(text, { items: [{ id: text, name: text, value: text }] }),
  );
  const ids = files.map((file) => add(store, file));
  store.close();
  const reopened = openStore(folder);
  expect(ids.map((id) => reopened.read((db) => loadCase(db, id).file))).toEqual(files);
  expect(titles(reopened).reverse()).toEqual(files.map((file) => file.title));
});

it('lists the net value of a finished case, and none for an unfinished one', () => {
  const store = openStore();
  const id = add(store, firm('Joinery'));
  expect(store.read((db) => listCases(db))).toMatchObject([
    { id, kind: 'items', parties: ['Zoë', 'Ben'], net: { amount: '4499.75', currency: 'EUR' } },
  ]);
  const unfinished = firm('Joinery', { items: [{ id: 'van', name: 'Van', value: '18 ooo' }] });
  expect(store.write((db) => saveCase(db, id, unfinished)).net).toBeNull();
});

it('finds every word in titles, parties and items, whatever its case and accents', () => {
  const store = openStore();
  add(store, firm('Harbour Joinery'));
  add(store, firm('100% Dental', { parties: [{ id: 'i', name: 'Иван' }], items: [] }));
  expect(titles(store, ' ZOE  harb ')).toEqual(['Harbour Joinery']);
  expect(titles(store, 'loan')).toEqual(['Harbour Joinery']);
  expect(titles(store, 'иван')).toEqual(['100% Dental']);
  expect(titles(store, '%')).toEqual(['100% Dental']);
  expect(titles(store, 'zoe dental')).toEqual([]);
});

it('duplicates, deletes and undeletes', () => {
  const store = openStore();
  const id = add(store, firm('Joinery'));
  store.write((db) => duplicateCase(db, id));
  store.write((db) => markDeleted(db, id, true));
  expect([titles(store), titles(store, '', true)]).toEqual([['Joinery (copy)'], ['Joinery']]);
  store.write((db) => markDeleted(db, id, false));
  expect([titles(store), titles(store, '', true)]).toEqual([['Joinery (copy)', 'Joinery'], []]);
});

it('does not acknowledge a save to a case that is gone', () => {
  expect(() => openStore().write((db) => saveCase(db, 'gone', firm('A')))).toThrow('no longer stored');
});

it('takes the paper size from the country until one is chosen', () => {
  const store = openStore();
  expect(['US', 'DE'].map((country) => store.read((db) => loadSettings(db, country).paper))).toEqual([
    'Letter',
    'A4',
  ]);
  const chosen = {
    mediator: 'A. Mediator',
    practice: 'Chambers',
    paper: 'A4',
    numberFormat: 'en-DE',
  } as const;
  store.write((db) => saveSettings(db, chosen));
  expect(store.read((db) => loadSettings(db, 'US'))).toEqual(chosen);
});

it('keeps wording apart from the settings, and says when it cannot be read', () => {
  const store = openStore();
  expect(store.read(loadWording)).toEqual({ wording: {}, isUnreadable: false });
  const wording = { off: ['release'], added: [{ id: 'a', title: 'Name', text: 'Nobody uses it.' }] };
  store.write((db) => saveWording(db, wording));
  expect(store.read(loadWording)).toEqual({ wording, isUnreadable: false });
  expect(store.read((db) => loadSettings(db, 'DE'))).toEqual({
    mediator: '',
    practice: '',
    paper: 'A4',
    numberFormat: 'system',
  });

  for (const text of ['{"off": [', '{"off": "release"}', '{"law": "Erewhon"}', 'null']) {
    store.write((db) => db.prepare("UPDATE settings SET value = ? WHERE key = 'wording'").run(text));
    expect(store.read(loadWording)).toEqual({ wording: {}, isUnreadable: true });
  }
});

it('writes ahead and syncs fully', () => {
  const modes = openStore().read((db) =>
    ['journal_mode', 'synchronous'].map((name) => db.pragma(name, { simple: true })),
  );
  expect(modes).toEqual(['wal', 2]);
});

it.each([
  ['max_page_count = 1', 'The disk is full'],
  ['query_only = ON', 'read-only'],
])('with %s, says "%s", keeps the stored case and takes the edit later', async (pragma, message) => {
  const store = openStore();
  const id = add(store, firm('Before'));
  const edit = () => store.write((db) => saveCase(db, id, firm('After', { salt: 'x'.repeat(50_000) })));
  store.read((db) => db.pragma(pragma));
  expect(await attempt(edit)).toMatchObject({
    failure: { kind: 'disk', message: expect.stringContaining(message) },
  });
  expect(titles(store)).toEqual(['Before']);
  store.read((db) => db.exec('PRAGMA max_page_count = 100000; PRAGMA query_only = OFF'));
  expect(edit().title).toBe('After');
});

it.runIf(process.platform !== 'win32')('keeps every file and folder to its owner', () => {
  const folder = temporaryFolder();
  openStore(folder).close();
  chmodSync(folder, 0o755);
  chmodSync(join(folder, 'cases.sqlite'), 0o644);
  const store = openStore(folder);
  add(store, firm('Joinery'));
  store.backUpIfChanged();
  const modeOf = (path: string) => statSync(path).mode & 0o777;
  expect([folder, join(folder, 'backups')].map(modeOf)).toEqual([0o700, 0o700]);
  expect(pathsIn(folder).map(modeOf)).toEqual([0o600, 0o600, 0o600, 0o600]);
});
