import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/app.ts';
import { textOfPdf } from './support/cases.ts';
import { firm, keyOnShow, MARKS, PASSPHRASE, unlock } from './support/passphrase.ts';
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
} from './support/screens.ts';

const NEXT_PASSPHRASE = 'copper lantern moss violin';

/** Chromium's temporary files come and go while the app runs. */
function textOf(path) {
  try {
    return readFileSync(path, 'latin1');
  } catch (error) {
    if (error.code === 'ENOENT') return '';
    throw error;
  }
}

/** In any case, and in either of the encodings that SQLite and Chromium write. */
function marksIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files.flatMap(({ parentPath, name }) => {
    const text = textOf(join(parentPath, name)).replaceAll('\0', '').toLowerCase();
    return MARKS.filter((mark) => text.includes(mark.toLowerCase())).map((mark) => `${mark} in ${name}`);
  });
}

test('after a whole mediation, the data folder holds no name and no figure', async ({ app }) => {
  await app.call('settings.save', {
    mediator: 'M. Thistledown',
    practice: '',
    paper: 'A4',
    numberFormat: 'system',
  });
  await openCase(app, firm);
  let page = await app.restart();
  copyFileSync(join(app.userData, 'data/cases.sqlite'), join(app.userData, 'data/by hand.sqlite'));
  await inspect(app, 'passphrase-offer');
  await button(page, 'Set a passphrase…').click();
  await chooseSecret(page, 'too short');
  await expect(page.getByRole('alert')).toContainText('at least 12');
  await inspect(app, 'passphrase-new');
  await chooseSecret(page, PASSPHRASE);
  const recoveryKey = await keyOnShow(page).innerText();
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
  await page.getByLabel('Lock when unused').selectOption('After 5 minutes');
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
