import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from './support/app.ts';
import { example, exampleCase, textOfPdf } from './support/cases.ts';
import { heapOf, lockScreen, PASSPHRASE, setPassphrase, unlock } from './support/passphrase.ts';
import {
  button,
  choose,
  chooseSecret,
  enter,
  goTo,
  inspect,
  lookAs,
  messages,
  openCase,
  saveReport,
  secretField,
  solveBy,
  storedCase,
  whoIsLooking,
} from './support/screens.ts';

const NEXT_PASSPHRASE = 'copper lantern moss violin';
const MARKS = [
  'Quillfeather',
  'Zephyrine',
  'Oswaldo',
  'Harpsichord',
  '91827364',
  '64554637',
  'Thistledown',
  'Marzipan',
];

const firm = {
  format: 'evenhand-case',
  version: 2,
  kind: 'items',
  title: 'Quillfeather & Co',
  currency: 'USD',
  payments: true,
  parties: [
    { id: 'zephyrine', name: 'Zephyrine' },
    { id: 'oswaldo', name: 'Oswaldo' },
  ],
  items: [
    { id: 'harpsichord', name: 'Harpsichord', value: '91827364', values: { oswaldo: '64554637' } },
    { id: 'van', name: 'Van', value: '18000' },
  ],
};

/** In any case, and in either of the encodings that SQLite and Chromium write. */
function marksIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files.flatMap(({ parentPath, name }) => {
    const text = readFileSync(join(parentPath, name), 'latin1').replaceAll('\0', '').toLowerCase();
    return MARKS.filter((mark) => text.includes(mark.toLowerCase())).map((mark) => `${mark} in ${name}`);
  });
}

const sleep = (app) => app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('suspend'));

test('after a whole mediation, the data folder holds no name and no figure', async ({ app }) => {
  await app.call('settings.save', { mediator: 'M. Thistledown', practice: '', paper: 'A4' });
  await openCase(app, firm);
  let page = await app.restart();
  copyFileSync(join(app.userData, 'data/cases.sqlite'), join(app.userData, 'data/by hand.sqlite'));
  await inspect(app, 'passphrase-offer');
  await button(page, 'Set a passphrase…').click();
  await chooseSecret(page, 'too short');
  await expect(page.getByRole('alert')).toContainText('at least 12');
  await inspect(app, 'passphrase-new');
  await chooseSecret(page, PASSPHRASE);
  const recoveryKey = await page
    .getByRole('dialog')
    .getByText(/^(\w{4}-){7}\w{4}$/)
    .innerText();
  await button(page, 'Encrypt the cases').click();
  await expect(page.getByRole('alert')).toContainText('tick the box');
  await inspect(app, 'recovery-key');
  const printed = await app.electron.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].webContents.printToPDF({})).toString('base64'),
  );
  writeFileSync(join(app.folder, 'sheet.pdf'), printed, 'base64');
  expect(textOfPdf(join(app.folder, 'sheet.pdf'))).toMatch(
    new RegExp(`^Evenhand recovery key\\s+${recoveryKey}[^Q]*$`),
  );
  await page.getByLabel('I have printed it').check();
  await button(page, 'Encrypt the cases').click();
  await expect(page.getByRole('main')).toContainText(/does not cover these files.*by hand\.sqlite/s);
  expect(new Set(marksIn(app.userData).map((found) => found.split(' in ')[1]))).toEqual(
    new Set(['by hand.sqlite']),
  );
  rmSync(join(app.userData, 'data/by hand.sqlite'));

  await button(page, firm.title).click();
  await enter(page.getByLabel('Title of the case'), 'Quillfeather and Marzipan');
  await lookAs(page, 'Oswaldo');
  await goTo(page, 'Own figures');
  await lookAs(page, 'The mediator', PASSPHRASE);
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await goTo(page, 'Papers');
  expect(textOfPdf(await saveReport(app, 'agreement.pdf'))).toContain('Zephyrine');
  await choose(page, 'More for this case', 'Settings');
  await page.getByLabel('Also lock when unused').selectOption('After 5 minutes');
  await inspect(app, 'settings-passphrase');
  await button(page, 'Save').click();
  await expect.poll(() => app.call('passphrase.state')).toMatchObject({ idleMinutes: 5, unconverted: [] });
  expect(marksIn(app.userData)).toEqual([]);
  await app.restart();
  await app.kill();
  expect(marksIn(app.userData)).toEqual([]);

  page = await app.launch();
  await enter(secretField(page), NEXT_PASSPHRASE);
  await expect(page.getByRole('alert')).toContainText('neither the passphrase nor the recovery key');
  await inspect(app, 'locked');
  await button(page, 'Use the recovery key').click();
  await unlock(page, recoveryKey);
  await chooseSecret(page, NEXT_PASSPHRASE);
  await expect(messages(page)).toContainText('The passphrase is changed');
  await choose(page, 'More', 'Backups');
  await page.getByRole('radio').last().check();
  await button(page, 'Restore').click();
  await expect(button(page, firm.title)).toBeVisible();
  await app.menu('lock');
  await unlock(page, NEXT_PASSPHRASE);
  expect(marksIn(app.userData)).toEqual([]);

  await app.menu('settings');
  await button(page, 'Turn it off…').click();
  await enter(secretField(page), NEXT_PASSPHRASE);
  await expect(messages(page)).toContainText('no longer encrypted');
  page = await app.restart();
  await expect(button(page, firm.title)).toBeVisible();
  await expect(button(page, 'Set a passphrase…')).toHaveCount(0);
});

test('a lock empties the window, and gives back every edit to whoever was looking', async ({ app }) => {
  const { page } = app;
  await setPassphrase(app);
  await openCase(app, firm);
  await goTo(page, 'Parties');
  await page.getByLabel('Name of party 1').fill('Zephyrine Marzipan');
  expect(await heapOf(page)).toContain('Harpsichord');
  await sleep(app);
  await expect(lockScreen(page)).toBeVisible();
  const heap = await heapOf(page);
  expect(MARKS.filter((mark) => /\D/.test(mark) && heap.includes(mark))).toEqual([]);
  expect(await page.title()).toBe('Evenhand');
  expect(await app.attempt('cases.list', {})).toMatchObject({
    failure: { message: expect.stringContaining('locked') },
  });
  await unlock(page);
  await expect(page.getByLabel('Name of party 1')).toHaveValue('Zephyrine Marzipan');

  // An offer is stored only when it is complete.
  await goTo(page, 'Proposal');
  await button(page, 'Type in an offer…').click();
  await page.getByRole('grid').focus();
  await page.keyboard.type('o\nz');
  await app.menu('lock');
  await unlock(page);
  await expect(page.getByRole('dialog').getByRole('grid')).toContainText(
    /Harpsichord.*Oswaldo.*Van.*Zephyrine/s,
  );
  await button(page, 'Cancel').click();

  // An edit that the disk refuses, under a party's eyes, when the idle time runs out.
  await lookAs(page, 'Oswaldo');
  const db = new Database(join(app.userData, 'data/cases.sqlite'));
  db.exec("CREATE TRIGGER refuse BEFORE UPDATE ON cases BEGIN SELECT RAISE(ABORT, 'refused'); END");
  await enter(page.getByLabel('Title of the case'), 'Not on disk');
  await expect(page.getByRole('alert')).toContainText('not saved');
  await app.electron.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 16 * 60_000;
  });
  await page.mouse.click(600, 780);
  await unlock(page);
  await expect(whoIsLooking(page)).toHaveText('Oswaldo');
  await expect(page.getByRole('alert')).toContainText('not saved');
  db.exec('DROP TRIGGER refuse').close();
  await button(page, 'Try again').click();
  await lookAs(page, 'The mediator', PASSPHRASE);
  expect((await storedCase(app)).title).toBe('Not on disk');
});

test('a lock keeps an import’s choices, holds an opened file back, and voids an open save dialog', async ({
  app,
}) => {
  const { page } = app;
  await setPassphrase(app);
  const sheet = join(app.folder, 'list.csv');
  writeFileSync(sheet, 'Item,Value\nVan,18000\nSaw,900\n');
  await app.willOpen(sheet);
  await button(page, 'Import…').click();
  await page.getByLabel('Currency').selectOption('CHF');
  await button(page, 'Lock Evenhand').dispatchEvent('click');
  await unlock(page);
  await expect(page.getByLabel('Currency')).toHaveValue('CHF');
  await button(page, 'Cancel').click();

  await app.menu('lock');
  await expect(lockScreen(page)).toBeVisible();
  await once(
    spawn(app.executable, [...app.flags, example('two-partners.json')], { stdio: 'ignore' }),
    'exit',
  );
  await unlock(page);
  await expect(page.getByLabel('Title of the case')).toHaveValue(exampleCase('two-partners.json').title);

  const filePath = join(app.folder, 'taken.evenhand');
  await app.electron.evaluate(({ dialog, powerMonitor }, filePath) => {
    dialog.showSaveDialog = () => {
      powerMonitor.emit('suspend');
      return new Promise((resolve) => (globalThis.pressSave = () => resolve({ canceled: false, filePath })));
    };
  }, filePath);
  await app.menu('export-case');
  await expect(lockScreen(page)).toBeVisible();
  await app.electron.evaluate(() => globalThis.pressSave());
  await unlock(page);
  await app.willSave('wanted.evenhand');
  await app.menu('export-case');
  await expect(messages(page)).toContainText('Saved wanted.evenhand. It is not encrypted.');
  expect(existsSync(filePath)).toBe(false);
});

test('a case goes to a colleague under a passphrase', async ({ app }) => {
  const { page } = app;
  await openCase(app, { ...firm, salt: 'pepper' });
  const path = await app.willSave('For a colleague.evenhand');
  await choose(page, 'More for this case', 'Save under a passphrase');
  await inspect(app, 'encrypted-export');
  await chooseSecret(page, NEXT_PASSPHRASE);
  await expect(messages(page)).toContainText('Saved For a colleague.evenhand.');
  const bytes = readFileSync(path);
  expect(MARKS.filter((mark) => bytes.includes(mark))).toEqual([]);

  await app.willOpen(path);
  await app.menu('import');
  await enter(secretField(page), PASSPHRASE);
  await expect(page.getByRole('alert')).toContainText('not the passphrase of this file');
  await enter(secretField(page), NEXT_PASSPHRASE);
  await expect.poll(() => app.call('cases.list', {})).toHaveLength(2);
  expect(await storedCase(app)).toEqual({ ...firm, salt: 'pepper' });

  const changed = Buffer.from(bytes);
  changed[changed.length - 40] ^= 1;
  for (const [harmed, message] of [
    [bytes.subarray(0, -1), 'is cut short'],
    [changed, 'has changed since it was saved'],
  ]) {
    writeFileSync(path, harmed);
    await app.menu('import');
    await expect(messages(page)).toContainText(message);
  }
});
