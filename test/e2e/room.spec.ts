// What whoever holds the keyboard can do while the screen is turned away from the mediator.
import { caseFile, fixture } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  inspect,
  lookAs,
  lot,
  messages,
  openCase,
  solveBy,
  storedCase,
} from './support/screens.ts';

const items = [
  { id: 'van', name: 'Van', value: '9000' },
  { id: 'saw', name: 'Saw', value: '9000' },
];
const parties = [
  { id: 'ana', name: 'Ana' },
  { id: 'ben', name: 'Ben', maxPayment: '777' },
];

test('a party cannot bring another’s payment limit to the screen', async ({ app }) => {
  const { page } = app;
  await openCase(app, caseFile({ items, parties, payments: true }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await lookAs(page, 'Ana');
  await lot(page, 'Ana').getByRole('button').first().click();
  await page.getByRole('menuitem', { name: 'Give to Ben' }).click();
  await button(page, 'Rebalance cash').click();
  await expect(messages(page)).toContainText('Only the mediator can ask Ben to pay more');
  await expect(page.getByLabel('Cash for Ben')).toHaveValue('$0.00');
  await expect(button(page, 'Solve again')).toBeDisabled();
  await inspect(app, 'proposal-for-a-party');

  await goTo(page, 'Parties');
  await expect(page.getByLabel('Capital of Ana')).toBeDisabled();
  await expect(page.getByLabel('Title of the case')).not.toBeEditable();
  await inspect(app, 'parties-for-a-party');
  await lookAs(page, 'The mediator');
  await expect(messages(page)).toContainText('Ana tried another division');
});

test('a trial that was replaced stays with the mediator until they show it', async ({ app }) => {
  const { page } = app;
  await openCase(app, caseFile({ items: [{ ...items[0], lockedTo: 'ben' }], parties, payments: true }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await enter(page.getByLabel('Cash for Ana'), '5');
  await button(page, 'Rebalance cash').click();
  await expect(button(page, /^Scenarios/)).toHaveText('Scenarios1');
  await lookAs(page, 'Ana');
  await button(page, 'Scenarios').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(0);
  await button(page, 'Close').click();

  await lookAs(page, 'The mediator');
  await button(page, /^Scenarios/).click();
  await page.getByLabel('The parties see it').check();
  await inspect(app, 'kept-scenario');
  await button(page, 'Close').click();
  await lookAs(page, 'Ana');
  await button(page, /^Scenarios/).click();
  await expect(button(page, 'Use Before rebalancing')).toBeVisible();
});

test('under Everyone, nothing is restored, advised or removed', async ({ app }) => {
  const { page } = app;
  await openCase(app, fixture('selling-wastes-value'));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await expect(button(page, 'See the goal’s own')).toBeVisible();
  const before = await storedCase(app);

  await lookAs(page, 'Everyone');
  await expect(button(page, /^(See the goal’s own|Advice|Do that and solve)/)).toHaveCount(0);
  await app.menu('backups');
  await expect(messages(page)).toContainText('That is for the mediator');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await goTo(page, 'Parties');
  await expect(button(page, 'Remove Ben')).toBeDisabled();
  await goTo(page, 'Assets and debts');
  await page.getByRole('gridcell', { name: 'Asset', exact: true }).first().click();
  await page.keyboard.press('ControlOrMeta+Delete');
  await page.keyboard.type('cash\n');
  await expect(messages(page)).toContainText('only the mediator can do it');
  await lookAs(page, 'The mediator');
  expect(await storedCase(app)).toEqual(before);
});
