import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sheetBytes, xlsxOf } from '../sheet/support.ts';
import { expect, test } from './support/app.ts';
import { inspect } from './support/screens.ts';

async function open(app, name, bytes) {
  const path = join(app.folder, name);
  writeFileSync(path, bytes);
  await app.willOpen(path);
  await app.page.getByRole('heading', { level: 1 }).waitFor();
  await app.menu('import');
  return app.page.getByRole('dialog', { name: /^Import/ });
}

async function storedCase(app) {
  await expect.poll(() => app.call('cases.list', {})).toHaveLength(1);
  const [{ id }] = await app.call('cases.list', {});
  return (await app.call('cases.load', { id })).file;
}

test('a balance sheet is previewed, corrected and only then stored', async ({ app }) => {
  const dialog = await open(app, 'balance-sheet.csv', sheetBytes('balance-sheet.csv'));
  await expect(dialog.getByRole('button', { name: '1 question open' })).toBeDisabled();
  await expect(dialog.getByText('Agrees')).toHaveCount(5);
  await expect(dialog.getByLabel('Sums')).toContainText('$133,879.75');

  await dialog.getByRole('button', { name: 'Ana and Ben' }).click();
  await expect(dialog.getByRole('group', { name: 'Questions' })).not.toContainText('Ready to import');
  await dialog.getByRole('button', { name: 'Take them' }).click();
  await expect(dialog.getByLabel('Use equity as capital accounts')).toBeChecked();
  await expect(dialog.getByRole('group', { name: 'Questions' })).toContainText('Ready to import');
  await dialog.getByLabel('Read row 15 as').selectOption('skip');
  await expect(dialog.getByText('The rows add up to $158,000.00')).toBeVisible();
  await inspect(app, 'import-mismatch');
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await expect(dialog.getByLabel('Read row 15 as')).toHaveValue('asset');
  await dialog.getByRole('button', { name: 'Correct row 14' }).click();
  await dialog.getByRole('checkbox', { name: 'Workshop' }).check();
  await inspect(app, 'import-corrected');
  expect(await app.call('cases.list', {})).toEqual([]);

  await dialog.getByRole('button', { name: 'Import 7 items' }).click();
  const { title, parties, items } = await storedCase(app);
  expect(title).toBe('Harbour Joinery');
  expect(parties.map(({ capital }) => capital)).toEqual(['75879.75', '58000.00']);
  expect(items.slice(2, 4).map(({ value }) => value)).toEqual(['128604.65', '29395.35']);
});

test('a code page is read, and a workbook’s doubts are settled in place', async ({ app }) => {
  const polish = await open(
    app,
    'spis.csv',
    Buffer.from('Nazwa;Warto\x9C\xE6\n\xA3\xF3d\x9F;900 z\xB3', 'latin1'),
  );
  await expect(polish.getByRole('rowheader', { name: 'Łódź' })).toBeVisible();
  await polish.getByRole('button', { name: 'Cancel' }).click();

  const rows = [
    ['Item', 'Value', 'Ana', 'Ben'],
    ['<b>Van</b>', 900, 950, 800],
    ['Piano', 'tbc'],
    ['Bank loan', 300],
  ];
  const dialog = await open(app, 'firm.xlsx', xlsxOf({ rows }));
  await expect(dialog.getByRole('rowheader', { name: '<b>Van</b>' })).toBeVisible();
  await inspect(app, 'import-doubts');
  await dialog.getByRole('button', { name: 'A debt' }).click();
  await dialog.getByLabel('The amount for row 3').fill('2.5k');
  await app.page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Import 3 items' }).click();
  expect((await storedCase(app)).items).toMatchObject([
    { name: '<b>Van</b>', values: { ana: '950.00', ben: '800.00' } },
    { name: 'Piano', value: '2500.00' },
    { name: 'Bank loan', type: 'liability', value: '300.00' },
  ]);
});

const LARGE_LIST = [
  'Item,Ana,Ben',
  ...Array.from(
    { length: 2000 },
    (_, at) => `Lot ${at},${100 + at * 7},${at % 1000 === 1 ? 'tbc' : 90 + at * 3}`,
  ),
].join('\n');

/** Holds back what the page sends to its workers, until the returned function is called. */
async function holdJobs(page) {
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (request) {
      held.push(() => postMessage.call(this, request));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    };
  });
  return () => release.evaluate((run) => run());
}

test('a large sheet is read by a worker, and only a current preview is imported', async ({ app }) => {
  const { page } = app;
  let release = await holdJobs(page);
  const dialog = await open(app, 'large.csv', LARGE_LIST);
  await expect(dialog.getByText('Reading the sheet…')).toBeVisible();
  await inspect(app, 'import-first-reading');
  await release();
  await expect(dialog.getByRole('group', { name: 'Questions' })).toBeFocused();

  await test.step('an answer that arrives leaves alone what is being typed', async () => {
    release = await holdJobs(page);
    await dialog.getByLabel('The amount for row 3').fill('70');
    await dialog.getByLabel('The amount for row 1003').fill('8');
    await expect(dialog.getByLabel('The amount for row 3')).toHaveValue('70');
    await release();
    await expect(dialog.getByLabel('The amount for row 3')).toBeHidden();
    await page.keyboard.type('0\n');
    await expect(dialog.getByRole('group', { name: 'Questions' })).toBeFocused();
  });

  await test.step('the last preview stays, and cannot be imported', async () => {
    release = await holdJobs(page);
    await dialog.getByLabel('Read row 4 as').selectOption('skip');
    await dialog.getByLabel('Read row 5 as').selectOption('skip');
    await dialog.getByRole('button', { name: 'Undo' }).click();
    await expect(dialog.getByLabel('Read row 4 as')).toHaveValue('skip');
    await expect(dialog.getByLabel('Read row 5 as')).toHaveValue('asset');
    await expect(dialog.getByText('Reading…')).toBeVisible();
    await dialog.getByRole('button', { name: 'Import 2,000 items', disabled: true }).press('Enter');
    if (process.env.SCREENSHOTS) await app.screenshot('import-busy');
  });

  await test.step('a worker that fails loses no choice', async () => {
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => {
        throw new Error('Out of order.');
      };
    });
    await release();
    await expect(dialog.getByRole('alert')).toContainText('The sheet could not be read.');
    await inspect(app, 'import-failed');
    await dialog.getByRole('button', { name: 'Try again' }).click();
  });

  await dialog.getByRole('button', { name: 'Import 1,999 items' }).click();
  const { items } = await storedCase(app);
  expect(items).toHaveLength(1999);
  expect([items[1].values.ben, items[1000].values.ben]).toEqual(['70.00', '80.00']);
  await expect.poll(() => page.workers()).toEqual([]);
});
