// Settlements typed in from New case, as a mediator would, against their published answers.
import { settlement } from '../support/cases.ts';
import { textOfPdf } from './support/cases.ts';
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
  storedCase,
  verdict,
} from './support/screens.ts';
import { cellOf, chooseFate, fatesShown, newCase, selectRows } from './support/set-up.ts';

const TYPES = { liability: 'Debt', cash: 'Cash' };

async function typeParties(page, parties) {
  await button(page, 'Partners’ loans…').click();
  await page.getByText('If a party cannot pay').click();
  for (const [index, { name, share, capital, loan, maxPayment }] of parties.entries()) {
    if (index > 1) await button(page, 'Add a party').click();
    await page.getByLabel(`Name of party ${index + 1}`).fill(name);
    await page.keyboard.press('Tab');
    await enter(page.getByLabel(`Share of ${name}`), share);
    await enter(page.getByLabel(`Capital of ${name}`), capital);
    if (loan) await enter(page.getByLabel(`Loan of ${name}`), loan);
    if (maxPayment) await enter(page.getByLabel(`The most ${name} can pay`), maxPayment);
  }
}

async function typeItems(page, items) {
  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  for (const { name, type, value } of items) {
    await page.keyboard.type(name);
    for (const text of [TYPES[type] ?? '', value]) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await page.keyboard.press('Enter');
  }
}

test('a retirement goes from New case to the report', async ({ app }) => {
  const { page } = app;
  const { title, parties, items } = settlement('retirement');
  await newCase(page, title, 'One leaves, and the rest carry on');
  await typeParties(page, parties);
  await expect(page.getByLabel('Who leaves').locator(':checked')).toHaveText('Ana');
  await page.getByLabel('paid in instalments').check();
  await expect(page.getByRole('main')).toContainText('agree it openly');
  await enter(page.getByLabel('Interest, per cent a year'), '6%');

  await typeItems(page, items);
  await chooseFate(page, ['Car'], 'To Ana');
  for (const [follower, leader] of [
    ['Office mortgage', 'Office'],
    ['Client account', 'Client money held'],
  ]) {
    await chooseFate(page, [follower], 'Goes with…');
    await page.getByLabel('Goes with').selectOption({ label: leader });
    await button(page, 'Set the fate').click();
  }
  await expect(cellOf(page, 'Goodwill', 'Fate')).toHaveText('Kept by those who stay');
  await expect(cellOf(page, 'Office mortgage', 'Fate')).toHaveText('With Office');

  await goTo(page, 'Parties');
  await expect(page.getByRole('region', { name: 'What each is entitled to' })).toContainText(
    /Ana\s*\$80,000.00\s*\$171,000.00\s*\$179,200.00\s*\$430,200.00/,
  );
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await expect(verdict(page)).toContainText('Everyone gets their due');
  await expect(lot(page, 'Ana')).toContainText('Car');
  await expect(page.getByLabel('Cash for Ana')).toHaveValue('$412,200.00');
  await expect(lot(page, 'Ben')).toContainText('$275,800.00');
  await expect(lot(page, 'Cai')).toContainText('$160,000.00');

  const stored = await storedCase(app);
  const toAna = stored.proposal.result.schedule.filter(({ to }) => to === stored.parties[0].id);
  const centsIn = (month, key) =>
    toAna.filter((each) => each.month === month).reduce((sum, each) => sum + Math.round(each[key] * 100), 0);
  expect(centsIn(0, 'amount')).toBe(65_000_00);
  expect(centsIn(12, 'amount') + centsIn(24, 'amount') + centsIn(36, 'amount')).toBe(347_200_00);
  expect([12, 24, 36].map((month) => centsIn(month, 'interest'))).toEqual([20_832_00, 13_888_00, 6_944_00]);

  await goToReport(page);
  const report = textOfPdf(await saveReport(app, 'retirement.pdf'));
  for (const amount of ['412,200.00', '430,200.00', '275,800.00', '160,000.00', '80,000.00'])
    expect(report).toContain(amount);
});

test('a liquidation goes from New case to the report', async ({ app }) => {
  const { page } = app;
  const { title, parties, items } = settlement('creditors-first');
  await newCase(page, title, 'Everything is sold');
  await typeParties(page, parties);
  await typeItems(page, items);
  await expect.poll(() => fatesShown(page)).toEqual(['Paid out', 'Sold', 'Sold', 'Paid off', 'Paid off']);
  await selectRows(page, ['Workshop']);
  await enter(page.getByLabel('Sold for'), '70k');
  await chooseFate(page, ['Van'], 'Any party');
  await goTo(page, 'Parties');
  await expect(page.getByRole('region', { name: 'What each is entitled to' })).toContainText(
    /\$62,800.00.*\$26,200.00/,
  );

  await goTo(page, 'Own figures');
  await page.getByRole('radio', { name: 'Ben' }).check();
  await expect(page.getByRole('main')).toContainText('an offer to take the item at up to that price');
  await cellOf(page, 'Van', 'Value to Ben').click();
  await paste(app, '15000');
  await expect(cellOf(page, 'Van', 'Value to Ben')).toHaveText('$15,000.00');

  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await expect(verdict(page)).toContainText('Everyone gets their due, and all creditors are paid');
  await expect(lot(page, 'Ben')).toContainText('Van');
  await expect(page.getByLabel('Cash for Ana')).toHaveValue('$62,800.00');
  await expect(page.getByLabel('Cash for Ben')).toHaveValue('$14,200.00');

  await goToReport(page);
  const report = textOfPdf(await saveReport(app, 'liquidation.pdf'));
  for (const text of ['62,800.00', '14,200.00', '70,000.00', 'Suppliers', '22,000.00', 'Costs of winding up'])
    expect(report).toContain(text);
});
