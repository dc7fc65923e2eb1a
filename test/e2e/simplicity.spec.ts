// What keeps the app plain: few controls for a small case, and the lots in view on a small screen.
import { generateFirm } from '../bench/solver/firms.ts';
import { caseFile, fixture } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { exampleCase } from './support/cases.ts';
import {
  button,
  drawn,
  enter,
  goTo,
  inspect,
  lot,
  messages,
  openCase,
  solveBy,
  verdict,
} from './support/screens.ts';

/** Whatever can be pressed or typed in, with the page scrolled or not. */
async function controlsOn(page) {
  await drawn(page);
  return page.evaluate(() => {
    const root = document.querySelector('dialog[open]') ?? document.body;
    const controls = root.querySelectorAll(
      'button, input, select, textarea, summary, a[href], [role="grid"]',
    );
    return [...controls].filter((node) => node.checkVisibility({ visibilityProperty: true })).length;
  });
}

test('two partners with a van and a bank account meet no more controls than in the first release', async ({
  app,
}) => {
  const { page } = app;
  const expectAtMost = async (most, screen) =>
    expect.soft(await controlsOn(page), screen).toBeLessThanOrEqual(most);
  await expect(button(page, 'New case')).toBeVisible();
  await expectAtMost(8, 'first launch');
  await button(page, 'New case').click();
  await expectAtMost(8, 'new case');
  await enter(page.getByLabel('Title'), 'Harbour Joinery');
  await expect(page.getByLabel('Name of party 1')).toBeFocused();
  await page.keyboard.type('Ana\nBen\n');
  await expectAtMost(23, 'parties');

  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  for (const [name, value] of Object.entries({ 'Bank account': '10000', Van: '18000' })) {
    await page.keyboard.type(name);
    await page.keyboard.press('Tab');
    if (name !== 'Van') await expect(messages(page)).toContainText('“Bank account” is taken as cash');
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${value}\n`);
  }
  await expect(page.getByRole('row', { name: /Bank account/ })).toContainText('Cash');
  await expectAtMost(23, 'assets and debts');
  await goTo(page, 'Own figures');
  await expectAtMost(24, 'own figures');
  await goTo(page, 'Proposal');
  await expectAtMost(17, 'before the proposal');
  await solveBy(page, 'Find a division');
  await expect(verdict(page)).toContainText('Everyone gets their due');
  await expectAtMost(25, 'proposal');
  await goTo(page, 'Papers');
  await expectAtMost(16, 'papers');
});

/** A lot's top is its name and its total: on its card, or in the roll where the cards take several rows. */
async function expectLotsInView(page, { parties }) {
  await drawn(page);
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  const roll = page.getByRole('list', { name: 'All lots' });
  if ((await roll.count()) > 0) {
    await expect(roll.getByRole('button')).toHaveCount(parties.length);
    return expect(roll).toBeInViewport({ ratio: 1 });
  }
  for (const { name } of parties)
    await expect(lot(page, name).getByText('Total', { exact: true })).toBeInViewport({ ratio: 1 });
}

test('at 1024 × 700 the verdict and the top of every lot are in view, under any advice', async ({ app }) => {
  const { page } = app;
  await app.resize(1024, 700);
  const vets = exampleCase('four-partners.json');
  const seven = generateFirm({ kind: 'own', parties: 7, items: 9, seed: 1 });
  for (const file of [{ ...vets, instalments: undefined }, fixture('terms-4x20'), seven]) {
    await openCase(app, file);
    await goTo(page, 'Proposal');
    await solveBy(page, 'Find a division');
    await expectLotsInView(page, file);
    await page.getByLabel('Goal', { exact: true }).selectOption('equitable');
    await expectLotsInView(page, file);
    await solveBy(page, /^Solve (again|the rest)$/);
    await expect(page.getByRole('region', { name: 'What changed' })).toBeVisible();
    await expectLotsInView(page, file);
  }
  const last = seven.parties.at(-1).name;
  await page.getByRole('list', { name: 'All lots' }).getByRole('button').last().press('Enter');
  await expect(lot(page, last).getByRole('heading')).toBeInViewport();
  await inspect(app, 'many-lots');
});

test('a proposal that breaks a new lock shows its lots, and which item is misplaced', async ({ app }) => {
  const { page } = app;
  const items = [{ id: 'van', name: 'Van', value: '900', values: { ana: '1000' } }];
  await openCase(app, caseFile({ version: 2, goal: 'entitled', payments: true, items }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await goTo(page, 'Assets and debts');
  await page.getByRole('gridcell', { name: 'Any party' }).click({ position: { x: 8, y: 8 } });
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: 'To Ben', exact: true }).click();

  await goTo(page, 'Proposal');
  await expect(page.getByRole('main')).toContainText('is locked to Ben');
  await expect(lot(page, 'Ana')).toContainText(/Van\s*\$900\.00\s*Not allowed here/);
  await expect(verdict(page)).toHaveCount(0);
  await inspect(app, 'broken-lock');
  await solveBy(page, 'Move the fewest items');
  await expect(lot(page, 'Ben')).toContainText('Van');
});
