import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseFile } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { button, goTo, openCase, paste, storedCase } from './support/screens.ts';

test('the grid takes 5,000 pasted rows in one undo step, and sorts, filters, fills, groups and removes', async ({
  app,
}) => {
  const { page } = app;
  const grid = page.getByRole('grid');
  const cell = (name) => grid.getByRole('gridcell', { name, exact: true });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await openCase(app, caseFile());
  await goTo(page, 'Assets and debts');
  await grid.focus();
  await paste(app, Array.from({ length: 5000 }, (_, row) => `Item ${row + 1}\t\t${row + 1}`).join('\r\n'));
  await expect(page.getByRole('contentinfo')).toContainText('Net value $12,502,500.00');
  expect(await grid.getByRole('row').count()).toBeLessThan(60);
  await press('ControlOrMeta+z');
  await expect(page.getByText('0 rows', { exact: true })).toBeVisible();
  await press('ControlOrMeta+Shift+z', 'ControlOrMeta+ArrowDown');
  await expect(cell('Item 5000')).toBeInViewport();
  await page.keyboard.type('One more\n');
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText('at most 5,000 items');

  await page.getByLabel('Filter').fill('item 499');
  await expect(page.getByText('11 of 5,000 rows')).toBeVisible();
  await button(grid, 'Agreed value').dblclick();
  await expect(grid.getByRole('row').nth(1)).toContainText('Item 4999');

  await cell('$4,999.00').click();
  await press('Shift+ArrowDown', 'ControlOrMeta+c');
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('4999\n4998');
  await paste(app, '1k');
  await expect(cell('$1,000.00')).toHaveCount(2);
  await expect(grid.getByRole('row').nth(1)).toContainText('Item 4999');
  await press('F2', '7', 'Escape');
  await page.keyboard.type('-9bn\n');
  const large = grid.getByText('-$9,000,000,000.00');
  expect(await large.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
  await press('ArrowUp');

  await cell('Item 499').click({ modifiers: ['ControlOrMeta'] });
  await button(page, 'Group…').click();
  await page.getByLabel('Amount', { exact: true }).fill('2k');
  await button(page, 'Add the group').click();
  await expect(page.getByText('Together these are worth $2,000.00 more.')).toBeVisible();
  const before = await storedCase(app);
  const members = [498, 4998].map((row) => before.items[row].id);
  expect(before.groups).toMatchObject([{ rule: 'together', amount: '2000' }]);
  expect(before.groups[0].items.toSorted()).toEqual(members.toSorted());
  await cell(/Item 4999/).click();
  await press('ControlOrMeta+Delete');
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText(
    'That removes the group “Item 499',
  );

  const { items, groups } = await storedCase(app);
  expect(items.slice(-2)).toMatchObject([{ name: 'Item 4998', value: '1000' }, { name: 'Item 5000' }]);
  expect(groups).toEqual([]);
});

test('the grid takes what spreadsheets put on the clipboard, and a whole sheet by way of the preview', async ({
  app,
}) => {
  const { page } = app;
  const messages = page.getByRole('status', { name: 'Messages' });
  await openCase(app, caseFile());
  await goTo(page, 'Assets and debts');
  await page.getByRole('grid').focus();
  await paste(
    app,
    '"Oven,\r\n36"" wide"\tAsset\t $12,000.50 \r\nTill\tCash\t $-   \r\nRent\tDebt\t$(900.00)\r\n\r\n',
  );
  await expect(messages).toContainText('a debt with a minus sign');
  await expect(page.getByRole('img', { name: /minus sign/ })).toBeVisible();
  await page.getByRole('gridcell', { name: '-$900.00' }).click();
  await page.keyboard.type('900\n');
  await expect(messages).toBeEmpty();

  await button(page, 'Add').click();
  await paste(app, 'Item\tValue\r\nVan\t$8,000.00\r\nSaw\t$400.00\r\nTotal\t$8,400.00\r\n');
  await button(page, 'Add 2 items').click();

  const sheet = join(app.folder, 'more.csv');
  writeFileSync(sheet, 'Item,Ben,Ana\nLathe,70,50\n');
  await app.willOpen(sheet);
  await button(page, 'From a sheet…').click();
  await button(page, 'Add 1 item').click();
  await expect(page.getByRole('navigation')).toContainText('From 2 of 2');

  const { items, parties } = await storedCase(app);
  expect(items).toMatchObject([
    { name: 'Oven, 36" wide', value: '12000.5' },
    { name: 'Till', type: 'cash', value: '0' },
    { name: 'Rent', type: 'liability', value: '900' },
    { name: 'Van', value: '8000.00' },
    { name: 'Saw', value: '400.00' },
    { name: 'Lathe', values: { [parties[0].id]: '50.00', [parties[1].id]: '70.00' } },
  ]);
});
