// Entering the terms of a settlement, rightly and wrongly.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseFile } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { exampleCase } from './support/cases.ts';
import {
  button,
  enter,
  goTo,
  lookAs,
  messages,
  openCase,
  paste,
  solveBy,
  storedCase,
} from './support/screens.ts';
import { cellOf, chooseFate, fatesShown, selectRows } from './support/set-up.ts';

const items = [
  { id: 'van', name: 'Van', value: '900', cost: '50' },
  { id: 'saw', name: 'Saw', value: '800' },
  { id: 'loan', name: 'Loan', type: 'liability', value: '100' },
];

test('an import asks what is happening, and the defaults keep up until a fate is chosen', async ({ app }) => {
  const { page } = app;
  const sheet = join(app.folder, 'firm.csv');
  writeFileSync(sheet, 'Item,Type,Value\nVan,Asset,$900\nBank,Cash,$150\nLoan,Debt,$100\n');
  await app.willOpen(sheet);
  await button(page, 'Import…').click();
  await enter(page.getByLabel('Parties', { exact: true }), 'Ana, Ben');
  await page.getByLabel('What is happening').selectOption('retirement');
  await page.getByLabel('Who leaves').selectOption({ label: 'Ben' });
  await button(page, 'Import 3 items').click();
  await expect.poll(() => fatesShown(page)).toEqual(Array(3).fill('Kept by Ana'));

  await button(page, 'Cases').click();
  await button(page, 'Import…').click();
  await enter(page.getByLabel('Parties', { exact: true }), 'Ana, Ben');
  await button(page, 'Import 3 items').click();
  await expect.poll(() => fatesShown(page)).toEqual(['Any party', 'Paid out', 'Paid off']);
  await button(page, 'Add').click();
  await paste(app, 'Tax\tDebt\t60\nRent\tDebt\t5\t\t\tTo Ben');
  await expect(messages(page)).toContainText('no longer covers its debts, so “Loan” may be paid off');
  await chooseFate(page, ['Tax'], 'May be paid off');
  await cellOf(page, 'Bank', 'Agreed value').click();
  await page.keyboard.type('500\n');
  await expect
    .poll(() => fatesShown(page))
    .toEqual(['Any party', 'Paid out', 'Paid off', 'May be paid off', 'To Ben']);
});

test('a fate goes to several rows, by menu or by typing, and only a lock leaves a proposal current', async ({
  app,
}) => {
  const { page } = app;
  const steps = page.getByRole('navigation');
  await openCase(app, caseFile({ items, payments: true }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  const { parties, proposal } = await storedCase(app);
  const holder = parties[proposal.result.parties.findIndex((lot) => lot.items.includes('van'))];
  await goTo(page, 'Assets and debts');
  await chooseFate(page, ['Van'], `To ${holder.name}`);
  await expect(steps).toContainText('Up to date');
  await chooseFate(page, ['Van', 'Saw'], 'Kept together by…');
  await button(page, 'Set the fate').click();
  await expect(page.getByRole('alert')).toContainText('Tick at least one party');
  for (const name of ['Ana', 'Ben']) await page.getByRole('checkbox', { name }).check();
  await button(page, 'Set the fate').click();
  await expect(steps).toContainText('Out of date');
  await expect.poll(() => fatesShown(page)).toEqual(['Kept by all', 'Kept by all', 'Any party']);

  await chooseFate(page, ['Saw', 'Loan'], 'Sold');
  await expect(messages(page)).toContainText('“Sold” does not suit 1 item');
  await selectRows(page, ['Loan'], 'Fate');
  await page.keyboard.type('burn\n');
  await expect(messages(page)).toContainText('“burn” is not a fate');
  await selectRows(page, ['Loan'], 'Fate');
  await page.keyboard.type('with saw\n');
  await expect.poll(() => fatesShown(page)).toEqual(['Kept by all', 'Sold', 'With Saw']);
  await selectRows(page, ['Saw']);
  await button(page, 'Remove').click();
  await expect(messages(page)).toContainText('That changes the fate of “Loan”');
});

test('each fault of a term stands beside its field, with what was typed', async ({ app }) => {
  const { page } = app;
  const panel = page.getByRole('region', { name: /^(Van|Loan)$/ });
  await openCase(app, caseFile({ items: [items[0], { ...items[2], salePrice: '100' }] }));
  await goTo(page, 'Proposal');
  await button(page, /a debt cannot have a sale price/).click();
  await expect(page.getByLabel('May be sold for')).toHaveAccessibleDescription(/cannot have a sale price/);
  await button(page, 'Let it be paid off instead').click();
  await chooseFate(page, ['Loan'], 'Paid off');

  await selectRows(page, ['Van']);
  await page.getByText('Disputed value').click();
  await enter(page.getByLabel('Lowest value'), '950');
  await expect(page.getByLabel('Highest value')).toHaveAccessibleDescription('Give both ends, or neither.');
  await enter(page.getByLabel('Highest value'), 'much');
  await goTo(page, 'Proposal');
  await button(page, /"much"/).click();
  await expect(page.getByLabel('Highest value')).toHaveValue('much');
  await enter(page.getByLabel('Highest value'), '1000');
  await expect(panel).toContainText('outside its range');
  await enter(page.getByLabel('Lowest value'), '800');

  await goTo(page, 'Parties');
  const payments = page.getByLabel('pay each other out of pocket');
  await expect(payments).toHaveAccessibleDescription(/need \$100.00 more/);
  await page.getByLabel('paid in instalments').check();
  await expect(page.getByLabel('paid in instalments')).toHaveAccessibleDescription(
    /Instalments need payments/,
  );
  await payments.check();
  for (const [label, wrong, right, words] of [
    ['Number of instalments', 'a few', '4', /whole number/],
    ['Months between them', '1.5', '6', /whole number/],
    ['Interest, per cent a year', 'high', '4.5', /"high"/],
    ['The most Ben may owe later', '-5', '321', /negative/],
  ]) {
    await enter(page.getByLabel(label), wrong);
    await expect(page.getByLabel(label)).toHaveAccessibleDescription(words);
    await expect(page.getByLabel(label)).toHaveValue(wrong);
    await enter(page.getByLabel(label), right);
  }
  await page.getByRole('checkbox', { name: 'Ana' }).check();
  await page.getByLabel('Garner v Murray').check();
  await expect(page.getByRole('navigation')).not.toContainText('to complete');
  expect(await storedCase(app)).toMatchObject({
    version: 2,
    deficiency: 'capital',
    instalments: { count: 4, everyMonths: 6, interest: '4.5' },
    parties: [{ insolvent: true }, { maxDeferred: '321' }],
    items: [{ range: { low: '800', high: '1000' } }, { payOff: 'must' }],
  });
  await lookAs(page, 'Ana');
  await expect(page.getByLabel('Number of instalments')).toBeVisible();
  await expect(page.getByLabel('The most Ben may owe later')).toHaveCount(0);
});

test('a cost is shared, or falls on the taker', async ({ app }) => {
  const { page } = app;
  const file = caseFile({
    version: 2,
    goal: 'entitled',
    payments: true,
    items: [{ ...items[0], lockedTo: 'ana' }],
  });
  async function expectBenPaid(amount) {
    await goTo(page, 'Proposal');
    await solveBy(page, /^(Find a division|Solve again|Solve the rest)$/);
    await expect(page.getByLabel('Cash for Ben')).toHaveValue(amount);
    await goTo(page, 'Assets and debts');
  }
  await openCase(app, file);
  await expectBenPaid('$425.00');
  await page.getByLabel('Whoever takes it').check();
  await cellOf(page, 'Van', 'Cost of taking').click();
  await page.keyboard.type('60\n');
  await expect(cellOf(page, 'Van', 'Cost of taking')).toHaveText('$60.00');
  await expect(page.getByRole('navigation')).toContainText('Optional');
  await expectBenPaid('$450.00');
});

test('the mediator alone sees all figures side by side, with the far and the much changed marked', async ({
  app,
}) => {
  const { page } = app;
  const figures = [
    { ...items[0], values: { ana: '905', ben: '1500' } },
    { ...items[1], values: { ana: '980' } },
  ];
  await openCase(app, caseFile({ items: figures }));
  await goTo(page, 'Own figures');
  const sheet = await app.willSave('ana.csv');
  await button(page, 'Save their sheet…').click();
  await expect(messages(page)).toContainText('Saved ana.csv');
  writeFileSync(sheet, readFileSync(sheet, 'utf8').replace('Saw,Asset,800,,', '$&700'));
  await app.willOpen(sheet);
  await button(page, 'Read their sheet…').click();
  await expect(page.getByRole('dialog')).toContainText(/\$980.00\s*\$700.00\s*Much changed/);
  await button(page, 'Accept').click();

  await button(page, 'Side by side').click();
  const marks = page.getByRole('grid').getByRole('img');
  await expect(marks).toHaveCount(2);
  await expect(marks.first()).toHaveAccessibleName('$600.00 above the agreed value');
  await expect(marks.last()).toHaveAccessibleName('$980.00 before their last sheet');
  await lookAs(page, 'Ana');
  await expect(page.getByRole('grid')).toContainText('$905.00');
  await expect(page.getByRole('main')).not.toContainText('1,500');
  await expect(button(page, 'Side by side')).toHaveCount(0);
});

test('long names and fates are shown whole in a small window', async ({ app }) => {
  const { page } = app;
  await app.resize(1024, 700);
  for (const name of ['four-partners.json', 'retirement.json']) {
    await openCase(app, exampleCase(name));
    await goTo(page, 'Assets and debts');
    const clipped = await page
      .locator('[role="gridcell"] > .text')
      .evaluateAll((cells) =>
        cells
          .filter(
            (cell) => cell.scrollWidth > cell.clientWidth + 1 || cell.scrollHeight > cell.clientHeight + 4,
          )
          .map((cell) => cell.textContent),
      );
    expect(clipped).toEqual([]);
  }
});
