// Nothing that was typed or negotiated is lost or replaced unseen.
import { range } from '../../src-core/basics/numbers.ts';
import { caseFile } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { endlessCase } from './support/cases.ts';
import {
  button,
  choose,
  enter,
  goTo,
  inspect,
  lot,
  messages,
  openCase,
  solveBy,
  solved,
  storedCase,
  verdict,
} from './support/screens.ts';

const items = [900, 800, 500, 400].map((value, at) => ({
  id: `i${at}`,
  name: `Item ${at}`,
  value: `${value}`,
}));
const footer = (page) => page.getByRole('contentinfo');

async function typeOffer(page, keys) {
  await button(page, 'Type in an offer…').click();
  await page.getByRole('grid').focus();
  await page.keyboard.type(keys);
}

test('text that is still being typed outlives a kill', async ({ app }) => {
  const links = range(53)
    .map((at) => `Client ${at}, Client ${at + 1}`)
    .join('\n');
  await button(app.page, 'New case').click();
  await app.page.getByLabel('What is happening').selectOption('graph');
  await button(app.page, 'Create').click();
  await app.page.getByRole('main').getByRole('textbox').fill(links);
  await expect(footer(app.page)).toContainText('Saved');
  await app.kill();
  await app.launch();
  expect((await storedCase(app)).edges).toBe(links);
});

test('typing is stored as it goes, is one undo step, and is withdrawn by Esc', async ({ app }) => {
  const { page } = app;
  await openCase(app, caseFile({ items }));
  await button(page, 'Add').click();
  await page.keyboard.type('Lathe');
  expect((await storedCase(app)).items.slice(4)).toMatchObject([{ name: 'Lathe' }]);
  await page.keyboard.press('Enter');
  expect((await storedCase(app)).items.slice(4)).toMatchObject([{ name: 'Lathe' }]);
  await page.keyboard.press('ControlOrMeta+z');
  expect((await storedCase(app)).items).toEqual(items);

  await page.getByRole('gridcell', { name: 'Asset' }).first().click();
  await page.keyboard.type('c');
  await expect(footer(page)).toContainText('not saved yet');
  expect((await storedCase(app)).items).toEqual(items);
  await page.keyboard.press('Escape');
  await page.getByLabel('Note, for you alone').pressSequentially('dented');
  expect((await storedCase(app)).items[0].note).toBe('dented');

  await goTo(page, 'Parties');
  await page.getByLabel('Capital of Ana').pressSequentially('18k');
  expect((await storedCase(app)).parties[0].capital).toBe('18000');
  await page.keyboard.press('Escape');
  expect((await storedCase(app)).parties[0]).toEqual({ id: 'ana', name: 'Ana' });
});

test('what an offer or a solve replaces is kept, across a restart', async ({ app }) => {
  await openCase(app, caseFile({ items }));
  await goTo(app.page, 'Proposal');
  await solveBy(app.page, 'Find a division');
  const negotiated = (await storedCase(app)).proposal;
  await typeOffer(app.page, 'b\nb\nb\nb\n');
  await button(app.page, 'Check this offer').click();
  await expect(messages(app.page)).toContainText('under Scenarios, as “Before the offer”');

  const page = await app.restart();
  await button(page, 'Test firm').click();
  await button(page, /^Scenarios/).click();
  await expect(page.getByRole('row', { name: /Largest envy/ })).toContainText('+$2,600.00');
  await button(page, 'Close').click();
  await solveBy(page, 'Solve again');
  await expect(verdict(page)).toContainText('Nobody would rather have');
  const { scenarios } = await storedCase(app);
  expect(scenarios).toMatchObject([
    { name: 'Before the offer', ...negotiated },
    { name: 'Before solving again', result: { method: 'manual' } },
  ]);
});

test('an offer over a limit is checked beside the proposal', async ({ app }) => {
  const { page } = app;
  const parties = [
    { id: 'ana', name: 'Ana' },
    { id: 'ben', name: 'Ben', maxPayment: '100' },
  ];
  await openCase(app, caseFile({ items, parties, payments: true }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  const { proposal } = await storedCase(app);
  await typeOffer(page, 'b\nb\nb\nb\n');
  await enter(page.getByRole('dialog').getByLabel('Cash for Ana'), '1300');
  await enter(page.getByRole('dialog').getByLabel('Cash for Ben'), '-1300');
  await inspect(app, 'offer-over-limit');
  await button(page, 'Check this offer').click();
  await expect(page.getByRole('dialog')).toContainText('Ben would pay $1,300.00, but their limit is $100.00');
  await expect(page.getByRole('row', { name: /Verdict/ })).toHaveText(/Envy-free\s*Envy-free/);
  await inspect(app, 'offer-checked');
  expect((await storedCase(app)).proposal).toEqual(proposal);
});

test('a solver that dies leaves its last proposal', async ({ app }) => {
  const { page } = app;
  await openCase(app, endlessCase());
  await goTo(page, 'Proposal');
  await choose(page, 'Other ways', 'a minute');
  await expect(verdict(page)).toContainText('The best so far');
  await expect(async () => {
    for (const pid of await app.workerIds()) process.kill(pid, 'SIGKILL');
    await expect(button(page, 'Stop')).toHaveCount(0, { timeout: 1000 });
  }).toPass();
  await solved(page);
  await expect(page.getByRole('main')).toContainText('The solver ended unexpectedly');
  expect((await storedCase(app)).proposal.result).toMatchObject({ cutShort: 'stopped' });
});

test('the goal outlives a scenario and a kept division, and judges both sides of a comparison', async ({
  app,
}) => {
  const { page } = app;
  await openCase(app, caseFile({ items }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await button(page, 'Scenarios').click();
  await enter(page.getByLabel('Keep the proposal as'), 'First');
  await button(page, 'Close').click();
  await page.getByLabel('Goal', { exact: true }).selectOption('equitable');
  await solveBy(page, 'Solve again');
  await expect(verdict(page)).toContainText('Equitable');
  await button(page, /^Scenarios/).click();
  await expect(page.getByRole('row', { name: /Verdict/ })).toHaveText(/Equitable\s*Equitable/);
  await button(page, 'Use First').click();
  await expect(page.getByLabel('Goal', { exact: true })).toHaveValue('equitable');

  await goTo(page, 'Assets and debts');
  await page.getByRole('gridcell', { name: '$400.00' }).click();
  await page.keyboard.type('401\n');
  await goTo(page, 'Proposal');
  await button(page, 'Keep it as it is').click();
  expect(await storedCase(app)).toMatchObject({
    goal: 'equitable',
    proposal: { result: { goal: 'equitable' } },
  });
});

test('cash that was typed and undone is no longer held, and typed cash outlives Rebalance', async ({
  app,
}) => {
  const { page } = app;
  const parties = ['Ana', 'Ben', 'Cy'].map((name) => ({ id: name, name }));
  await openCase(
    app,
    caseFile({ parties, items: [{ id: 'bank', name: 'Bank', type: 'cash', value: '300' }] }),
  );
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await enter(page.getByLabel('Cash for Ana'), '160');
  await button(page, 'Undo: change cash').click();
  await enter(page.getByLabel('Cash for Ben'), '140');
  await expect(page.getByLabel('Cash for Ana')).toHaveValue('$80.00');
  await button(page, 'Rebalance cash').click();
  const [{ result }] = (await storedCase(app)).scenarios;
  expect(result.parties.map(({ cash }) => cash)).toEqual(['80.00', '140.00', '80.00']);
});

test('the fewest moves undo the envy of bad moves by hand', async ({ app }) => {
  const { page } = app;
  await openCase(app, caseFile({ items }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  for (let move = 0; move < 2; move++) {
    await lot(page, 'Ana').getByRole('button').first().click();
    await page.getByRole('menuitem', { name: 'Give to Ben' }).click();
  }
  await choose(page, 'Other ways', 'fewest');
  await expect(messages(page)).toContainText(/2 items moved.*No envy is left/);
});
