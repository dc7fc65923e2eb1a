// An edit does what it shows, and says what else it does.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseFile } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  inspect,
  lot,
  messages,
  openCase,
  solveBy,
  storedCase,
} from './support/screens.ts';

const items = ['Van', 'Saw', 'Desk', 'Lathe', 'Loan'].map((name, at) => ({
  id: name,
  name,
  value: `${18_000 + at}`,
  ...(name === 'Loan' && { type: 'liability' }),
}));
const cell = (page, row, column) => page.getByRole('row', { name: row }).getByRole('gridcell').nth(column);

test('an edit names the groups that it removes or changes', async ({ app }) => {
  const { page } = app;
  const groups = [
    { id: 'kit', name: 'Site kit', rule: 'together', items: ['Van', 'Saw'], amount: '5' },
    { id: 'shop', name: 'Workshop', rule: 'overhead', items: ['Saw', 'Desk', 'Lathe'], amount: '5' },
    { id: 'his', name: 'Ben’s time', rule: 'overhead', items: ['Loan'], amount: '5', parties: ['ben'] },
  ];
  await openCase(app, caseFile({ items, groups }));
  await cell(page, 'Saw', 0).click();
  await button(page, 'Remove').click();
  await expect(messages(page)).toContainText(
    'Removed “Saw”. That removes the group “Site kit”. That changes the group “Workshop”.',
  );
  await cell(page, 'Desk', 1).click();
  await page.keyboard.type('cash\n');
  await expect(messages(page)).toContainText('That changes the group “Workshop”.');
  await goTo(page, 'Parties');
  await button(page, 'Remove Ben').click();
  await expect(messages(page)).toContainText('That removes the group “Ben’s time”.');
});

test('Type, Copy and Delete act on every selected row, and Delete leaves a debt a debt', async ({ app }) => {
  const { page } = app;
  const stored = async (key) => (await storedCase(app)).items.map((item) => item[key] ?? '').join();
  async function select(column) {
    await cell(page, 'Van', column).click();
    for (const row of ['Desk', 'Lathe'])
      await cell(page, row, column).click({ modifiers: ['ControlOrMeta'] });
  }
  await openCase(app, caseFile({ items }));
  await cell(page, 'Loan', 1).click();
  await page.keyboard.press('Delete');
  expect(await stored('type')).toBe(',,,,liability');
  await expect(messages(page)).toContainText('cannot be cleared');

  await select(1);
  await button(page, 'Choose').click();
  await page.getByRole('menuitem', { name: 'Debt' }).click();
  expect(await stored('type')).toBe('liability,,liability,liability,liability');
  await page.keyboard.type('a\n');
  expect(await stored('type')).toBe('asset,,asset,asset,liability');

  await select(2);
  await page.keyboard.press('ControlOrMeta+c');
  await expect
    .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe('18000\n18002\n18003');
  await page.keyboard.press('Delete');
  expect(await stored('value')).toBe(',18001,,,18004');
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => stored('value')).toBe('18000,18001,18002,18003,18004');

  await cell(page, 'Lathe', 1).click();
  await cell(page, 'Loan', 1).click({ modifiers: ['Shift'] });
  await page.keyboard.press('F2');
  await page.getByRole('rowheader', { name: '2', exact: true }).click();
  expect(await stored('type')).toBe('asset,,asset,asset,liability');

  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('Cash'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(async () => (await storedCase(app)).items[1]).toEqual({ ...items[1], name: 'Cash' });
  await page.keyboard.press('Delete');
  await expect(messages(page)).toContainText('Removed “Cash”');
  expect(await stored('name')).toBe('Van,Desk,Lathe,Loan');
});

test('the filter finds an amount as it is shown', async ({ app }) => {
  const more = ['A', 'B', 'C', 'D'].map((name) => ({ id: name, name, value: '1' }));
  await openCase(app, caseFile({ items: [...items, ...more] }));
  await app.page.getByLabel('Filter').fill('18,000');
  await expect(app.page.getByText('1 of 9 rows')).toBeVisible();
});

test('a blank share beside percentages is asked for, and fractions are taken', async ({ app }) => {
  const { page } = app;
  const parties = ['Ana', 'Ben', 'Cy'].map((name) => ({ id: name, name }));
  await openCase(
    app,
    caseFile({ parties, items: [{ id: 'bank', name: 'Bank', type: 'cash', value: '9000000' }] }),
  );
  await goTo(page, 'Parties');
  await enter(page.getByLabel('Share of Ana'), '50');
  await enter(page.getByLabel('Share of Ben'), '33 1/3%');
  await inspect(app, 'blank-share');
  await goTo(page, 'Proposal');
  await button(page, /^Party "Cy": the share is blank/).click();
  await expect(page.getByLabel('Share of Cy')).toBeFocused();
  await enter(page.getByLabel('Share of Cy'), '16⅔');
  await expect(page.getByRole('region', { name: 'What each is entitled to' })).toContainText(
    /4,500,000.00.*3,000,000.00.*1,500,000.00/,
  );
});

test('a sheet shows the capital that it has otherwise, and leaves the typed one', async ({ app }) => {
  const { page } = app;
  const parties = [
    { id: 'ana', name: 'Ana', capital: '700' },
    { id: 'ben', name: 'Ben' },
  ];
  await openCase(app, caseFile({ parties, items }));
  const sheet = join(app.folder, 'more.csv');
  writeFileSync(
    sheet,
    'Item,Type,Value\nPress,Asset,900\nCapital - Ana,Equity,500\nCapital - Ben,Equity,400\n',
  );
  await app.willOpen(sheet);
  await button(page, 'From a sheet…').click();
  await page.getByLabel('Use equity as capital accounts').check();
  await expect(page.getByRole('dialog')).toContainText(
    'The capital of Ana is $700.00 in the case, and $500.00 in the sheet.',
  );
  await inspect(app, 'capital-conflict');
  await button(page, 'Add 1 item').click();
  expect((await storedCase(app)).parties.map(({ capital }) => capital)).toEqual(['700', '400.00']);
});

test('amounts in billions fit their lots', async ({ app }) => {
  const { page } = app;
  const parties = ['Ana', 'Ben', 'Cy', 'Di', 'Eve'].map((name) => ({ id: name, name }));
  await openCase(
    app,
    caseFile({
      parties,
      payments: true,
      items: items.map((item) => ({ ...item, value: `${item.value}5432101.55` })),
    }),
  );
  await app.resize(1024, 700);
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  for (const { name } of parties) {
    const cramped = await lot(page, name).evaluate((card) =>
      [card, ...card.querySelectorAll('p, button, input, .name')]
        .filter((node) => node.scrollWidth > node.clientWidth + 1 || node.clientWidth < 30)
        .map((node) => node.outerHTML),
    );
    expect(cramped).toEqual([]);
  }
  await inspect(app, 'billions');
});
