// Settlements as the proposal step shows them, and what a mediator can do to one.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/support/shell.ts';
import { caseFile, faultyCase } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  choose,
  enter,
  goTo,
  goToReport,
  inspect,
  lookAs,
  lot,
  messages,
  openCase,
  solveBy,
  solved,
  storedCase,
  verdict,
} from './support/screens.ts';

const FIXTURES = join(ROOT, 'test/fixtures');
const settlement = (name) => JSON.parse(readFileSync(join(FIXTURES, 'settlements', `${name}.json`), 'utf8'));
const cashOf = (page, name) => page.getByRole('main').getByLabel(`Cash for ${name}`);
const tick = (page) => verdict(page).locator('.lucide-circle-check');

async function propose(app, file) {
  await openCase(app, file);
  await goTo(app.page, 'Proposal');
  await solveBy(app.page, 'Find a division');
}

/** By case: each party's cash, what each card holds, who is short, and what the rest of the page says. */
const ANSWERS = {
  'both-want-it': {
    cash: { Ana: '-$270,000.00', Ben: '$270,000.00' },
    cards: { Ana: /Clinic/ },
    says: [/Largest envy\s*\$40,000\.00/, /agree \$590,000\.00 for “Clinic”/],
  },
  'cannot-pay': {
    cash: { Ana: '$44,000.00', Ben: '$4,000.00', Cai: '$0.00' },
    cards: { 'Paid off': /Suppliers/ },
    short: ['$4,000.00', '$4,000.00'],
    says: [/\$8,000\.00 that Cai cannot pay/],
  },
  'cannot-pay-by-capital': {
    cash: { Ana: '$42,000.00', Ben: '$6,000.00', Cai: '$0.00' },
    cards: { 'Paid off': /Suppliers/ },
    short: ['$6,000.00', '$2,000.00'],
  },
  'creditors-first': {
    cash: { Ana: '$62,800.00', Ben: '$14,200.00' },
    cards: { Ben: /Van/, 'Sold or paid off': /Workshop.*Suppliers.*Costs of winding up/s },
    says: [/all creditors are paid/],
  },
  'disputed-field': {
    cash: { Ana: '$220,000.00', Ben: '-$220,000.00' },
    cards: { Ana: /Top field/, Ben: /Farm.*with\s*Farm mortgage/s },
    says: [/\$350,000\.00\s*\$220,000\.00\s*\$90,000\.00/],
  },
  'honest-figure': { cash: { Cai: '-$440,000.00' }, cards: { Cai: /Premises/ } },
  'low-figure': { cash: { Ben: '-$200,000.00' }, cards: { Ben: /Office/ }, says: [/not EFE3/] },
  'no-needless-sale': {
    cards: { Ana: /building/, Ben: /building/, Sold: /Nothing/ },
    short: ['$50.00'],
    says: [/to pay \$50\.00/],
  },
  'nobody-wants-it': { cash: { Ana: '$252,500.00', Ben: '$252,500.00' }, cards: { Sold: /Clinic/ } },
  'open-claim': {
    cash: { Ana: '$80,000.00', Ben: '$70,000.00', Cai: '$50,000.00' },
    cards: { Ana: /Negligence claim\s*40%/, Ben: /claim\s*35%/, Cai: /claim\s*25%/ },
    says: [/-\$60,000\.00.*-\$52,500\.00.*-\$37,500\.00/s],
  },
  retirement: {
    cash: { Ana: '$412,200.00' },
    cards: {
      Ana: /closing\s*\$65,000\.00\s*later\s*\$347,200\.00.*Car/s,
      Ben: /Total\s*\$275,800\.00/,
      Cai: /Total\s*\$160,000\.00/,
    },
    says: [/Ben pays Ana \$40,000\.00.*Cai pays Ana \$25,000\.00/s],
  },
};

test('each textbook settlement gives its answer, with every lot against its due on the first screen', async ({
  app,
}) => {
  const { page } = app;
  const files = readdirSync(join(FIXTURES, 'settlements')).filter((name) => name.endsWith('.json'));
  expect(
    Object.keys(ANSWERS)
      .map((name) => `${name}.json`)
      .sort(),
  ).toEqual(files.sort());
  await app.resize(1024, 700);

  for (const [name, { cash = {}, cards, short = [], says = [] }] of Object.entries(ANSWERS)) {
    await test.step(name, async () => {
      const file = settlement(name);
      await propose(app, file);
      for (const [party, amount] of Object.entries(cash))
        await expect(cashOf(page, party)).toHaveValue(amount);
      for (const [card, text] of Object.entries(cards)) await expect(lot(page, card)).toContainText(text);
      for (const text of says) await expect(page.getByRole('main')).toContainText(text);
      await expect(page.locator('p', { hasText: /^Short by/ })).toHaveText(
        short.map((sum) => `Short by ${sum}`),
      );
      if (short.length > 0) await expect(tick(page)).toHaveCount(0);
      else await expect(verdict(page)).toContainText('Everyone gets their due');
      for (const party of file.parties) await expect(lot(page, party.name)).toBeInViewport({ ratio: 1 });
    });
  }

  await page.getByText('Every payment, by date').click();
  const allPayers = page.getByRole('table').filter({ hasText: 'All payers together' });
  await expect(allPayers).toContainText(/\$20,832\.00.*\$13,888\.00.*\$6,944\.00/s);
  await page.getByText('The accounts', { exact: true }).click();
  await expect(page.getByRole('row', { name: /Gain on winding up/ })).toContainText('$448,000.00');
  await inspect(app, 'retirement');
});

const firm = caseFile({
  version: 2,
  goal: 'entitled',
  payments: true,
  items: [
    { id: 'van', name: 'Van', value: '1000', values: { ben: '1300' }, salePrice: '800' },
    { id: 'saw', name: 'Saw', value: '600', values: { ana: '700' } },
    { id: 'loan', name: 'Loan', type: 'liability', value: '200', values: { ana: '150' } },
  ],
});

test('a sale and a paying-off are made, locked, held by the next solve, and undone', async ({ app }) => {
  const { page } = app;
  const gone = lot(page, 'Sold or paid off');
  await propose(app, firm);
  await expect(tick(page)).toHaveCount(1);
  await expect(cashOf(page, 'Ana')).toHaveValue('$300.00');
  const before = await storedCase(app);

  await choose(page, /^Van/, 'Sell it');
  await choose(page, /^Loan/, 'Pay it off');
  await expect(cashOf(page, 'Ben')).toHaveValue('$600.00');
  await expect(verdict(page)).toContainText('Everyone gets their due, and all creditors are paid');
  await choose(page, /^Van/, 'Lock as sold');
  await button(page, /^Loan/).press('l');
  await expect(gone.getByRole('img', { name: 'Locked' })).toHaveCount(2);
  await solved(page);
  await button(page, 'Solve the rest').click();
  await expect(verdict(page)).toContainText('Proven best');
  await expect(gone).toContainText(/Van.*Loan/s);
  await inspect(app, 'sold-and-paid');

  const undo = button(page, /^Undo: /);
  for (let step = 0; step < 5; step++) await undo.click();
  expect(await storedCase(app)).toEqual(before);
});

test('typed cash stays through a move and says so, and an offer’s cash follows the dues', async ({ app }) => {
  const { page } = app;
  await propose(app, firm);
  await enter(cashOf(page, 'Ana'), '250');
  await expect(lot(page, 'Ana')).toContainText('Short by $50.00');
  await expect(tick(page)).toHaveCount(0);
  await choose(page, /^Saw/, 'Give to Ben');
  await expect(cashOf(page, 'Ana')).toHaveValue('$250.00');
  await button(page, 'Bring cash to the dues').click();
  await expect(cashOf(page, 'Ana')).toHaveValue('$900.00');
  await expect(messages(page)).toContainText('Before rebalancing');

  await button(page, 'Type in an offer…').click();
  await page.getByRole('grid').focus();
  await page.keyboard.type('s\na\nb\n');
  await expect(page.getByRole('dialog').getByLabel('Cash for Ben')).toHaveValue('$800.00');
  await inspect(app, 'offer-at-dues');
  await button(page, 'Check this offer').click();
  await expect(lot(page, 'Sold')).toContainText('Van');
  await expect(verdict(page)).toContainText('Everyone gets their due');
});

test('an item without an agreed value stops entitled, and another goal is one click away', async ({
  app,
}) => {
  const { page } = app;
  const items = [{ id: 'name', name: 'Name', values: { ana: '5', ben: '6' } }];
  await openCase(app, { ...firm, items });
  await goTo(page, 'Proposal');
  await expect(button(page, 'Find a division')).toBeDisabled();
  await expect(page.getByRole('main')).toContainText('no agreed value');
  await inspect(app, 'no-dues');
  await button(page, 'Use the envy-free goal').click();
  await solveBy(page, 'Find a division');
  await expect(lot(page, 'Ben')).toContainText('Name');
});

test('a payment at a private limit reaches the room only with its owner’s consent', async ({ app }) => {
  const { page } = app;
  await propose(app, { ...firm, parties: [firm.parties[0], { ...firm.parties[1], maxPayment: '777' }] });
  await lookAs(page, 'Everyone');
  await goTo(page, 'Assets and debts');
  await page.getByRole('gridcell', { name: '$1,000.00' }).click();
  await page.keyboard.type('9000\n');
  await goTo(page, 'Proposal');
  await expect(page.getByRole('main')).toContainText('The mediator should look at this proposal first');
  await expect(verdict(page)).toHaveCount(0);
  await lookAs(page, 'The mediator');
  await expect(verdict(page)).toContainText('Ben’s private limit on payment');
  await button(page, 'I have consent').click();
  await lookAs(page, 'Everyone');
  await expect(cashOf(page, 'Ben')).toHaveValue('-$777.00');
  await expect(verdict(page)).not.toContainText('private limit');
});

test('an older goal’s harm is on the first screen, with the way out', async ({ app }) => {
  const { page } = app;
  await app.resize(1024, 700);
  await propose(app, { ...faultyCase('needless-sale'), title: 'Needless sale' });
  await expect(lot(page, 'Sold')).toContainText('Nothing');
  await expect(page.getByText('Every partner gains at least $29,999.00')).toBeInViewport();
  await button(page, 'See the goal’s own').click();
  await button(page, 'Use Best for the envy-free goal').click();
  await expect(lot(page, 'Sold')).toContainText(/Shop.*Store/s);
  await expect(verdict(page)).toContainText('Another division is better for all');

  await propose(app, faultyCase('below-own'));
  await expect(verdict(page).getByText('Ben is left with nothing')).toBeInViewport();
  await expect(tick(page)).toHaveCount(0);
  await button(page, 'Solve for everyone’s due').click();
  await expect(page.getByLabel('Goal', { exact: true })).toHaveValue('entitled');
  await expect(cashOf(page, 'Ben')).toHaveValue(/^\$[1-9]/);
  await solved(page);
  expect(await storedCase(app)).toMatchObject({ version: 2, scenarios: [{ result: { goal: 'envy-free' } }] });
});

test('a database and a case file of the first release open whole, with their proposals current', async ({
  stoppedApp: app,
}) => {
  mkdirSync(join(app.userData, 'data'), { recursive: true });
  copyFileSync(join(FIXTURES, 'databases/version-1.sqlite'), join(app.userData, 'data/cases.sqlite'));
  const page = await app.launch();
  await button(page, 'Fictional Joinery').click();
  await solved(page);
  await button(page, /^Scenarios/).click();
  await expect(page.getByLabel('Name of scenario 1')).toHaveValue('First offer');
  await expect(page.getByRole('dialog').locator('.tag.caution')).toHaveCount(0);
  await button(page, 'Close').click();

  const path = join(FIXTURES, 'formats/case-1.json');
  await button(page, 'Cases').click();
  await app.willOpen(path);
  await button(page, 'Import…').click();
  await solved(page);
  const released = JSON.parse(readFileSync(path, 'utf8'));
  expect(await storedCase(app)).toEqual({ ...released, salt: expect.any(String) });
  await goToReport(page);
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText(released.title);
});
