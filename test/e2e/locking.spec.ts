import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { csvOf, filledRows, FIRM } from '../support/figures.ts';
import { expect, test } from './support/app.ts';
import { example, exampleCase } from './support/cases.ts';
import {
  firm,
  heapOf,
  keyOnShow,
  lockScreen,
  MARKS,
  PASSPHRASE,
  setPassphrase,
  unlock,
} from './support/passphrase.ts';
import {
  button,
  enter,
  goTo,
  lookAs,
  messages,
  openCase,
  secretField,
  storedCase,
  whoIsLooking,
} from './support/screens.ts';

const sleep = (app) => app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('suspend'));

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
  const db = new Database(join(app.userData, 'data/cases.sqlite'));
  db.exec("CREATE TRIGGER refuse BEFORE UPDATE ON cases BEGIN SELECT RAISE(ABORT, 'refused'); END");
  await enter(page.getByLabel('Title of the case'), 'Not on disk');
  await lookAs(page, 'Oswaldo');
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

test('a lock keeps an import’s choices and a new key, holds an opened file back, and voids an open save dialog', async ({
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

  await app.menu('settings');
  await button(page, 'New recovery key…').click();
  await enter(secretField(page), PASSPHRASE);
  const recoveryKey = await keyOnShow(page).innerText();
  await app.menu('lock');
  await unlock(page);
  await expect(keyOnShow(page)).toHaveText(recoveryKey);
  await page.getByLabel('I have printed it').check();
  await button(page, 'Use this key').click();
  await expect(messages(page)).toContainText('in force');

  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('a private figure'));
  await app.menu('lock');
  await expect(lockScreen(page)).toBeVisible();
  expect(await app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('');
  await once(
    spawn(app.executable, [...app.flags, example('two-partners.json')], { stdio: 'ignore' }),
    'exit',
  );
  await unlock(page, recoveryKey);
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

test('a lock keeps a half-written group, a party’s returned sheet and the chosen columns of a network', async ({
  app,
}) => {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  async function lockAndUnlock() {
    await sleep(app);
    await unlock(page);
  }
  async function importText(text) {
    writeFileSync(join(app.folder, 'sheet.csv'), text);
    await app.willOpen(join(app.folder, 'sheet.csv'));
    await app.menu('import');
  }
  await setPassphrase(app);
  await openCase(app, FIRM);
  await page.getByRole('gridcell', { name: 'Van', exact: true }).click();
  await button(page, /^Group/).click();
  await dialog.getByLabel('Name').fill('The workshop');
  await lockAndUnlock();
  await expect(dialog.getByLabel('Name')).toHaveValue('The workshop');
  await button(page, 'Cancel').click();

  await importText(csvOf(filledRows(FIRM, 'ben', { Van: '17777' })));
  await expect(dialog).toContainText('17,777');
  await lockAndUnlock();
  await expect(dialog).toContainText('17,777');
  await button(page, 'Cancel').click();

  await importText('From,To,Via\na,b,c\nb,c,d\nc,d,a\nd,a,b\n');
  await dialog.getByLabel('Linked to').selectOption({ label: 'Via' });
  await lockAndUnlock();
  await expect(dialog.getByLabel('Linked to').locator('option:checked')).toHaveText('Via');
});
