import { readFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  goToReport,
  lot,
  paste,
  saveReport,
  solveBy,
  solved,
  storedCase,
  verdict,
} from './support/screens.ts';

test('a case is typed in, solved and exported, and is unchanged after a restart', async ({ app }) => {
  const { page } = app;
  await button(page, 'New case').click();
  await enter(page.getByLabel('Title'), 'Harbour Joinery');
  await expect(page.getByLabel('Name of party 1')).toBeFocused();
  await page.keyboard.type('Ana\nBen\n');
  await expect(button(page, 'Add a party')).toBeFocused();

  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  await page.keyboard.type('Van');
  for (const text of ['', '18k', '6,000']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  for (const [name, type, value] of [
    ['Panel saw', '', '$9,000.50'],
    ['Bank loan', 'd', 'lots'],
    ['Account', 'cash', '10000'],
  ]) {
    await page.keyboard.press('Enter');
    await page.keyboard.type(name);
    for (const text of [type, value]) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
  }
  await page.keyboard.press('Enter');

  await goTo(page, 'Proposal');
  await button(page, /Bank loan.*"lots"/).click();
  await expect(page.getByRole('grid')).toContainText('“lots” is not an amount');
  await page.keyboard.type('7500\n');
  await expect(page.getByRole('contentinfo')).toContainText('Net value $23,500.50');

  await goTo(page, 'Own figures');
  await page.getByRole('grid').focus();
  await page.keyboard.type('21000\n');
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await expect(verdict(page)).toContainText('Nobody would rather have another partner’s lot');
  await expect(verdict(page)).toContainText('Proven best');
  await expect(lot(page, 'Ana')).toContainText('Van');

  await goToReport(page);
  expect(readFileSync(await saveReport(app, 'report.pdf'), 'latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);
  expect(readFileSync(await saveReport(app, 'report.csv'), 'utf8')).toMatch(/Panel saw.*9000\.50/);

  const before = await storedCase(app);
  expect(before.salt).toBeTruthy();
  expect(before.items).toMatchObject([
    { name: 'Van', value: '18000', lien: '6000', values: { [before.parties[0].id]: '21000' } },
    { name: 'Panel saw', value: '9000.5' },
    { name: 'Bank loan', type: 'liability', value: '7500' },
    { name: 'Account', type: 'cash', value: '10000' },
  ]);
  await app.restart();
  await button(app.page, 'Harbour Joinery').click();
  await solved(app.page);
  expect(await storedCase(app)).toEqual(before);
});

test('an example’s PDF is three clicks from first launch, and the case can be deleted and brought back', async ({
  app,
}) => {
  const { page } = app;
  await button(page, /^Two partners/).click();
  await goToReport(page);
  await saveReport(app, 'example.pdf');

  await button(page, 'Cases').click();
  await button(page, /^More for/).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.getByRole('table')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(page.getByRole('table')).toContainText('fictional');
});

test('a sheet can be pasted or dropped on the list of cases', async ({ app }) => {
  const { page } = app;
  await expect(button(page, 'New case')).toBeVisible();
  await paste(app, 'Item\tAna\tBen\nVan\t5\t6\nSaw\t3\t2\n');
  await expect(button(page, 'Import 2 items')).toBeVisible();
  await button(page, 'Cancel').click();
  expect(await app.call('cases.list', {})).toEqual([]);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Item,Ana,Ben\nVan,5,6\n'], 'firm.csv'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await button(page, 'Import 1 item').click();
  await expect(page.getByRole('grid')).toContainText('Van');
  expect(await storedCase(app)).toMatchObject({
    parties: [{ name: 'Ana' }, { name: 'Ben' }],
    salt: expect.any(String),
  });
});
