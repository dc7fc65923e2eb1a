// What people do in a hurry, or out of order.
import { caseFile, fixture } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  choose,
  enter,
  goTo,
  lookAs,
  lot,
  openCase,
  solveBy,
  storedCase,
  verdict,
} from './support/screens.ts';

const items = [
  { id: 'van', name: 'Van', value: '900' },
  { id: 'saw', name: 'Saw', value: '800' },
  { id: 'loan', name: 'Loan', type: 'liability', value: '100' },
];

test('half-typed terms stay with their item, and a party cannot undo another’s figures', async ({ app }) => {
  const { page } = app;
  const select = (name) => page.getByRole('gridcell', { name }).click();
  await openCase(app, caseFile({ items }));
  await select('Van');
  await page.getByLabel('Note, for you alone').pressSequentially('dented');
  await select('Saw');
  await expect(page.getByLabel('Note, for you alone')).toHaveValue('');
  await page.getByLabel('May be sold for').pressSequentially('700');
  await select('Loan');
  await expect(page.getByLabel('May be sold for')).toHaveCount(0);
  expect((await storedCase(app)).items).toEqual([
    { ...items[0], note: 'dented' },
    { ...items[1], salePrice: '700' },
    items[2],
  ]);

  await goTo(page, 'Own figures');
  for (const [name, keys] of [
    ['Ana', '950\n'],
    ['Ben', '910\n820\n-90\n'],
  ]) {
    await lookAs(page, name);
    await page.getByRole('grid').focus();
    await page.keyboard.type(keys);
  }
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText('a debt with a minus sign');
  for (let count = 0; count < 5; count++) await page.keyboard.press('ControlOrMeta+z');
  await lookAs(page, 'Everyone');
  await expect(button(page, 'Undo')).toBeDisabled();
  await lookAs(page, 'The mediator');
  await expect(button(page, 'Undo: change own figures')).toBeEnabled();
  expect((await storedCase(app)).items.map(({ values }) => values)).toEqual([
    { ana: '950' },
    undefined,
    undefined,
  ]);
});

test('typed cash does not show a hidden limit, a refusal lapses, and a search that is left keeps its best', async ({
  app,
}) => {
  const { page } = app;
  const parties = ['Ana', 'Ben', 'Cy'].map((name) => ({
    id: name,
    name,
    maxPayment: name === 'Ben' ? '777' : undefined,
  }));
  await openCase(app, caseFile({ items, parties, payments: true }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await button(page, 'Type in an offer…').click();
  await enter(page.getByRole('dialog').getByLabel('Cash for Ana'), '1');
  for (let count = 0; count < 3; count++) await page.keyboard.press('Escape');
  await button(page, 'Cancel').click();
  await lookAs(page, 'Everyone');
  await enter(page.getByLabel('Cash for Ana'), '9000');
  await expect(lot(page, 'Ana')).toContainText('Only the mediator can ask Ben to pay more');

  await lookAs(page, 'The mediator');
  await openCase(app, caseFile({ title: 'Debts', items: items.slice(2) }));
  await goTo(page, 'Proposal');
  await choose(page, 'Other ways', 'construction');
  await expect(page.getByRole('main')).toContainText('It cannot be solved that way');
  await goTo(page, 'Parties');
  await enter(page.getByLabel('Share of Ana'), '2');
  await goTo(page, 'Proposal');
  await expect(page.getByRole('main')).not.toContainText('It cannot be solved that way');

  const large = fixture('own-figures-10x200');
  await openCase(app, large);
  await goTo(page, 'Proposal');
  await button(page, 'Find a division').click();
  await button(page, 'Cases').click();
  await button(page, large.title).click();
  await expect(verdict(page)).toBeVisible();
});
