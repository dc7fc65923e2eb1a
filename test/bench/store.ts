// Times what a passphrase adds: in the store by itself, and from Enter to the list of cases in the packaged app.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { prepareToDrive } from '../../scripts/runtime/package.ts';
import { newKey, withPassphrase, withRecoveryKey } from '../../src-main/encryption/keyring.ts';
import { createCase, saveCase } from '../../src-main/store/cases.ts';
import { Store } from '../../src-main/store/store.ts';
import { App } from '../e2e/support/app.ts';
import { secretField } from '../e2e/support/screens.ts';
import { PASSPHRASE, RECOVERY_KEY } from '../store/secrets.ts';
import { generateFirm } from './solver/firms.ts';
import { median, printTable, printTarget, quantile, whole } from './solver/print.ts';

const CASES = 500;
const BACKUPS = 10;
const SAVES = 300;
const UNLOCKINGS = 7;

prepareToDrive(import.meta.filename);

const app = new App();
const file = generateFirm({ kind: 'own', parties: 10, items: 300, seed: 1 });
const key = await withRecoveryKey(await newKey(PASSPHRASE), RECOVERY_KEY);

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** In turns, so that a slow spell of the disk falls on both alike. */
function timeSaves() {
  const stores = ['plain', 'encrypted'].map((name) => new Store(join(app.folder, name)));
  stores[1].changeKey(key);
  const ids = stores.map((store) => store.write((db) => createCase(db, file)).id);
  const times = [[], []];
  for (let save = 0; save < SAVES; save++) {
    // A longer title shifts every byte, as most edits do.
    const edited = { ...file, title: 'x'.repeat(save % 7) };
    stores.forEach((store, at) =>
      times[at].push(timed(() => store.write((db) => saveCase(db, ids[at], edited)))),
    );
  }
  for (const store of stores) store.close();
  return times;
}

/** Leaves the app's store encrypted. */
async function timeConversions() {
  const data = join(app.userData, 'data');
  const store = new Store(data);
  for (let count = 0; count < CASES; count++)
    store.write((db) => createCase(db, { ...file, title: `Case ${count}` }));
  for (let count = 0; count < BACKUPS; count++) {
    store.write(() => undefined);
    store.backUpIfChanged();
  }
  console.log(`${CASES} cases of 10 × 300 are ${whole(statSync(join(data, 'cases.sqlite')).size / 1e6)} MB.`);
  const changed = await withPassphrase(key, PASSPHRASE);
  const [on, change, off] = [key, changed, null].map((next) => timed(() => store.changeKey(next)));
  store.changeKey(key);
  store.close();
  return { on, change, off };
}

async function timeUnlocking() {
  const page = await app.launch();
  await secretField(page).fill(PASSPHRASE);
  const time = await page.evaluate(async (cases) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    document.querySelector('form').requestSubmit();
    while (document.querySelectorAll('tbody tr').length < cases) await frame();
    await frame();
    return performance.now() - start;
  }, CASES);
  await app.quit();
  return time;
}

try {
  const [plain, encrypted] = timeSaves();
  const { on, change, off } = await timeConversions();
  const unlockings = [];
  for (let count = 0; count < UNLOCKINGS; count++) unlockings.push(await timeUnlocking());

  const spread = (times) => [median(times), quantile(times, 0.95)].map((time) => time.toFixed(1));
  printTable(
    ['', 'median ms', '95% ms'],
    [
      ['A save, plain', ...spread(plain)],
      ['A save, encrypted', ...spread(encrypted)],
      [`Unlocking and listing ${CASES} cases`, ...spread(unlockings)],
      [`Turning it on, with ${BACKUPS} backups`, whole(on), '-'],
      ['Changing it', whole(change), '-'],
      ['Turning it off', whole(off), '-'],
    ],
  );
  const added = median(encrypted) - median(plain);
  printTarget('A save is under 5 ms slower', `${added.toFixed(1)} ms`, added < 5);
  printTarget(
    'Unlocking and listing take under 1.5 s',
    `${whole(median(unlockings))} ms`,
    median(unlockings) < 1500,
  );
} finally {
  await app.dispose();
}
