import { allSold } from '../report/firms.ts';
import { caseFile, faultyCase, settlement } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { exampleCase } from './support/cases.ts';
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
  verdict,
} from './support/screens.ts';

const advice = (page) => page.getByRole('region', { name: 'Advice' });
const unfold = (page) => button(page, /^Advice/).click();

async function propose(app, file) {
  await openCase(app, file);
  await goTo(app.page, 'Proposal');
  await solveBy(app.page, 'Find a division');
}

async function compare(page) {
  await button(page, 'Compare the options').click();
  const dialog = page.getByRole('dialog', { name: 'Compare the options' });
  await expect(dialog.getByRole('table')).toHaveAttribute('aria-busy', 'false', { timeout: 30_000 });
  return dialog;
}

test('a contested value is named in the folded line, taken in one click, and undone', async ({ app }) => {
  const { page } = app;
  await propose(app, settlement('both-want-it'));
  await expect(advice(page)).toContainText('agree $590,000.00 for “Clinic”');
  await inspect(app, 'advice-folded');
  await unfold(page);
  await expect(advice(page)).toContainText(/Ana\s+-\$25,000\.00\s*Ben\s+\+\$25,000\.00/);
  await inspect(app, 'advice-contested');
  await unfold(page);

  await lookAs(page, 'Everyone');
  await expect(page.getByRole('main')).not.toContainText('590,000');
  await lookAs(page, 'The mediator');

  await button(page, 'Do that and solve').click();
  await expect(messages(page)).toContainText('now $590,000.00 for “Clinic” (it was $540,000.00)');
  await expect(advice(page)).not.toContainText('Contested');
  await inspect(app, 'advice-none');
  expect((await storedCase(app)).proposal.result.envy.largest).toBe('0.00');

  await button(page, 'Undo: apply a remedy').click();
  await expect(advice(page)).toContainText('Contested');
  expect((await storedCase(app)).items[0].value).toBe('540000');
});

test('several contested values are seen before they are taken', async ({ app }) => {
  const { page } = app;
  await propose(app, exampleCase('four-partners.json'));
  await expect(advice(page)).toContainText('Contested values');
  await expect(button(page, 'Do that and solve')).toHaveCount(0);
  await button(page, 'See the new values').click();
  await expect(button(page, /^Advice/)).toBeFocused();
  await expect(advice(page).getByRole('row', { name: /Eastgate branch lease/ })).toContainText('$48,000.00');
  await button(page, 'Do that and solve').click();
  await expect(messages(page)).toContainText('have new agreed values');
});

test('instalments give a retiring partner her due', async ({ app }) => {
  const { page } = app;
  await propose(app, { ...settlement('retirement'), instalments: undefined });
  await expect(verdict(page)).toContainText('short');
  await expect(lot(page, 'Ben')).toContainText(/Still owes\s*\$/);
  await unfold(page);
  await expect(advice(page)).toContainText('Allowing instalments would give everyone their due.');
  await inspect(app, 'advice-short');
  await button(page, 'Do that and solve').first().click();
  await expect(verdict(page)).toContainText('Everyone gets their due');
  expect((await storedCase(app)).instalments).toMatchObject({ count: 3 });
  await expect(lot(page, 'Ben')).not.toContainText('Still owes');
});

test('a limit that advice set is told from one that a party gave, until they agree to it', async ({
  app,
}) => {
  const { page } = app;
  const parties = [
    { id: 'ana', name: 'Ana', maxPayment: '100' },
    { id: 'ben', name: 'Ben', maxPayment: '70' },
  ];
  const items = [{ id: 'van', name: 'Van', value: '900', lockedTo: 'ana' }];
  await propose(app, caseFile({ version: 2, goal: 'entitled', payments: true, parties, items }));
  await unfold(page);
  await advice(page).getByRole('button', { name: 'Do that and solve', description: /rais/i }).click();
  await expect(verdict(page)).toContainText('Ana pays $450.00 at closing (their own limit was $100.00)');

  await goTo(page, 'Parties');
  await expect(page.getByLabel('The most Ana can pay')).toHaveAccessibleDescription(
    'Set by advice. They gave $100.00.',
  );
  await expect(page.getByLabel('The most Ben can pay')).toHaveAccessibleDescription('');
  await inspect(app, 'advised-limit');
  await button(page, 'Ana has agreed to it').press('Enter');
  await expect(page.getByLabel('The most Ana can pay')).toBeFocused();
  await goTo(page, 'Proposal');
  await expect(verdict(page)).toContainText('Ana’s private limit');
  await expect(verdict(page)).not.toContainText('not yet agreed');
});

test('a comparison of scenarios says how far each is short of the dues', async ({ app }) => {
  const { page } = app;
  await propose(app, settlement('both-want-it'));
  await enter(page.getByLabel('Cash for Ben'), '1000');
  await button(page, 'Bring cash to the dues').click();
  await button(page, /^Scenarios/).click();
  await expect(page.getByRole('row', { name: 'Short of their dues' })).toContainText(
    /\$269,000\.00\s*\$0\.00/,
  );
});

test('the least cash is compared, adopted, and the proposal kept', async ({ app }) => {
  const { page } = app;
  await propose(app, faultyCase('large-payment'));
  const dialog = await compare(page);
  await expect(dialog.getByRole('row', { name: 'Paid out of pocket' })).toContainText(
    /\$300,150\.00.*\$50\.00/,
  );
  await expect(dialog).toContainText('no sale price for “Shop” and “Store”');
  await expect(button(dialog, 'Use Sell everything')).toHaveCount(0);
  await button(dialog, 'Use Least cash').click();

  await expect(messages(page)).toContainText('Before using another option');
  const { proposal, scenarios } = await storedCase(app);
  expect([proposal, ...scenarios].map(({ result }) => result.parties[1].cash)).toEqual([
    '50.00',
    '300150.00',
  ]);
});

test('the options of four partners fit the window', async ({ app }) => {
  await propose(app, exampleCase('four-partners.json'));
  const dialog = await compare(app.page);
  await expect(dialog.getByRole('columnheader', { name: 'Sell everything' })).toBeVisible();
  await inspect(app, 'options');
});

test('where all is sold, the verdict keeps to the money and each option shows once', async ({ app }) => {
  const { page } = app;
  await propose(app, allSold());
  await expect(verdict(page)).toContainText('because Colin is insolvent');
  await expect(page.getByRole('heading', { name: 'Who is paid, and when' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/envy is left|Largest envy|Pair by pair/, {
    useInnerText: true,
  });
  await inspect(app, 'all-sold');
  const dialog = await compare(page);
  await expect(dialog.getByRole('columnheader')).toHaveText([
    'The proposal',
    'Aiming at no envy',
    'Aiming at equity',
  ]);
  await inspect(app, 'options-all-sold');
});
