import { app, type BrowserWindow } from 'electron';
import type { DatabaseState } from '../contract/contract.ts';
import { keyOpenedBy } from '../encryption/passphrase.ts';
import type { Guard } from '../guard/guard.ts';
import { createCase, duplicateCase, listCases, loadCase, markDeleted, saveCase } from '../store/cases.ts';
import { loadWording, saveWording } from '../store/kept-wording.ts';
import { saveSettings } from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import { guardUnsaved } from '../window/closing.ts';
import { Dialogs } from '../window/dialogs.ts';
import type { WorkerPool } from '../worker/pool.ts';
import { fileHandlers } from './file-handlers.ts';
import { guardHandlers } from './guard-handlers.ts';
import { localesIn, settingsIn } from './locale.ts';
import { passphraseHandlers } from './passphrase-handlers.ts';
import type { Handlers } from './payloads.ts';
import { solveHandlers } from './solve-handlers.ts';

export function createHandlers(
  window: BrowserWindow,
  store: Store,
  workers: WorkerPool,
  guard: Guard,
): Handlers {
  const setUnsaved = guardUnsaved(window);

  /** A backup names its cases, which are for the mediator alone. */
  function databaseInView(): DatabaseState {
    const { state } = store;
    const isMediator = guard.situation.audience.kind === 'mediator';
    return state.status === 'damaged' && !isMediator ? { ...state, newestBackup: null } : state;
  }

  return {
    'app.launch': () => ({
      version: app.getVersion(),
      locales: localesIn(store),
      database: databaseInView(),
      isOnShare: store.isOnShare,
      screen: guard.handOver.screen,
    }),
    'app.setUnsaved': ({ unsaved }) => setUnsaved(unsaved),

    'cases.list': ({ search, deleted }) => store.read((db) => listCases(db, search, deleted)),
    'cases.create': ({ file }) => store.write((db) => createCase(db, file)),
    'cases.load': ({ id }) => store.read((db) => loadCase(db, id)),
    'cases.save': ({ id, file }) => store.write((db) => saveCase(db, id, file)),
    'cases.duplicate': ({ id }) => store.write((db) => duplicateCase(db, id)),
    'cases.delete': ({ id }) => store.write((db) => markDeleted(db, id, true)),
    'cases.undelete': ({ id }) => store.write((db) => markDeleted(db, id, false)),
    'cases.purge': ({ id, withDamagedCopies }) => store.purge(id, withDamagedCopies),

    'settings.load': () => settingsIn(store),
    'settings.save': (changed) => store.write((db) => saveSettings(db, changed)),
    'wording.load': () => store.read(loadWording),
    'wording.save': (wording) => store.write((db) => saveWording(db, wording)),

    'backups.list': () => store.listBackups(),
    'backups.damagedCopies': () => store.listDamagedCopies(),
    async 'backups.restore'({ id, secret }) {
      const itsKey = secret === undefined ? undefined : await keyOpenedBy(secret, store.keyringOfBackup(id));
      store.restore(id, itsKey);
    },
    'backups.startEmpty': () => store.startEmpty(),

    ...guardHandlers(guard, store),
    ...passphraseHandlers(guard, store),
    ...fileHandlers(new Dialogs(window, () => guard.lock.timesAsked), workers, guard.handOver, () => ({
      ...settingsIn(store),
      locale: localesIn(store).locale,
    })),
    ...solveHandlers(window, workers, guard.lock),
  };
}
