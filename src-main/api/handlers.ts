import { app, type BrowserWindow } from 'electron';
import type { Settings } from '../contract/contract.ts';
import { createCase, duplicateCase, listCases, loadCase, markDeleted, saveCase } from '../store/cases.ts';
import { loadWording, saveWording } from '../store/kept-wording.ts';
import { loadSettings, saveSettings } from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import { guardUnsaved } from '../window/closing.ts';
import type { WorkerPool } from '../worker/pool.ts';
import { fileHandlers } from './file-handlers.ts';
import type { Handlers } from './payloads.ts';
import { solveHandlers } from './solve-handlers.ts';

export function createHandlers(window: BrowserWindow, store: Store, workers: WorkerPool): Handlers {
  const setUnsaved = guardUnsaved(window);
  const settings = (): Settings => store.read((db) => loadSettings(db, app.getLocaleCountryCode()));
  return {
    'app.launch': () => ({ version: app.getVersion(), locale: systemLocale(), database: store.state }),
    'app.setUnsaved': ({ unsaved }) => setUnsaved(unsaved),

    'cases.list': ({ search, deleted }) => store.read((db) => listCases(db, search, deleted)),
    'cases.create': ({ file }) => store.write((db) => createCase(db, file)),
    'cases.load': ({ id }) => store.read((db) => loadCase(db, id)),
    'cases.save': ({ id, file }) => store.write((db) => saveCase(db, id, file)),
    'cases.duplicate': ({ id }) => store.write((db) => duplicateCase(db, id)),
    'cases.delete': ({ id }) => store.write((db) => markDeleted(db, id, true)),
    'cases.undelete': ({ id }) => store.write((db) => markDeleted(db, id, false)),
    'cases.purge': ({ id, withDamagedCopies }) => store.purge(id, withDamagedCopies),

    'settings.load': settings,
    'settings.save': (changed) => store.write((db) => saveSettings(db, changed)),
    'wording.load': () => store.read(loadWording),
    'wording.save': (wording) => store.write((db) => saveWording(db, wording)),

    'backups.list': () => store.listBackups(),
    'backups.damagedCopies': () => store.listDamagedCopies(),
    'backups.restore': ({ id }) => store.restore(id),
    'backups.startEmpty': () => store.startEmpty(),

    ...fileHandlers(window, workers, () => ({ ...settings(), locale: systemLocale() })),
    ...solveHandlers(window, workers),
  };
}

/** On Linux the system may name a locale that `Intl` refuses, such as `C` or `de-DE@euro`. */
function systemLocale(): string {
  try {
    return (
      Intl.NumberFormat.supportedLocalesOf(app.getSystemLocale().replace(/[.@].*/, ''))[0] ?? app.getLocale()
    );
  } catch {
    return app.getLocale();
  }
}
