import { readFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  inspect,
  lookAs,
  saveReport,
  solveBy,
  storedCase,
  verdict,
} from './support/screens.ts';

async function addSegment(page, number, from, to, worth) {
  await button(page, 'Add a segment').click();
  await enter(page.getByLabel(`Start of segment ${number}`), from);
  await enter(page.getByLabel(`End of segment ${number}`), to);
  await enter(page.getByLabel(`Worth of segment ${number}`), worth);
}

test('a strip is typed in, divided, kept private, exported and found again', async ({ app }) => {
  const { page } = app;
  await button(page, 'New case').click();
  await page.getByLabel('What is happening').selectOption('cake');
  await enter(page.getByLabel('Title'), 'River frontage');
  await enter(page.getByLabel('Length'), '1,200');
  await enter(page.getByLabel('Unit'), 'm');
  await enter(page.getByLabel('Name of party 1'), 'Ana');
  await enter(page.getByLabel('Name of party 2'), 'Ben');
  await inspect(app, 'strip-parties');

  await goTo(page, 'Own figures');
  await addSegment(page, 1, '0', '300', '41,234');
  await addSegment(page, 2, '250', '450', '(8,000)');
  await expect(page.getByRole('main')).toContainText('It overlaps segment 1, from 0 to 300.');
  await inspect(app, 'strip-figures');
  await enter(page.getByLabel('Start of segment 2'), '300');
  await goTo(page, 'Proposal');
  await button(page, /^Party "Ben": there are no figures yet/).click();
  await addSegment(page, 1, '0', '1200', '77,777');

  await goTo(page, 'Proposal');
  await solveBy(page, 'Divide the strip');
  await expect(verdict(page)).toContainText('Nobody would rather have another party’s piece.');
  await expect(verdict(page)).toContainText('Theorem 10');
  await expect(page.getByRole('img', { name: 'The strip, from its start: Ana, Ben.' })).toBeVisible();
  await inspect(app, 'strip-proposal');

  await page.getByLabel('Goal', { exact: true }).selectOption('equitable');
  await expect(page.getByRole('navigation')).toContainText('Out of date');
  await page.getByLabel('Goal', { exact: true }).selectOption('envy-free');
  await enter(page.getByLabel('To within'), '5');
  await expect(page.getByRole('navigation')).toContainText('Out of date');
  await enter(page.getByLabel('To within'), '');
  await expect(page.getByRole('navigation')).toContainText('Up to date');

  await lookAs(page, 'Ana');
  await goTo(page, 'Strip and parties');
  await expect(button(page, 'Remove Ben')).toBeDisabled();
  await goTo(page, 'Proposal');
  await expect(page.getByRole('main')).toContainText('What each piece is worth to Ana');
  await expect(page.getByRole('main')).not.toContainText(/worth to Ben|largest envy/i);
  await goTo(page, 'Own figures');
  await expect(page.getByLabel('Worth of segment 1')).toHaveValue('$41,234.00');
  await expect(page.getByRole('radiogroup')).toHaveCount(0);
  await lookAs(page, 'Everyone');
  await expect(page.getByRole('main')).toContainText('These figures are private');

  await lookAs(page, 'The mediator');
  await goTo(page, 'Report');
  await page.getByLabel('Report for').selectOption({ label: 'Ben' });
  await expect(page.getByRole('main')).toContainText('$77,777.00');
  await inspect(app, 'strip-report');
  expect(readFileSync(await saveReport(app, 'ben.pdf'), 'latin1')).toMatch(/^%PDF-/);
  const csv = readFileSync(await saveReport(app, 'ben.csv'), 'utf8');
  expect(csv).toContain('Value to Ben');
  expect(csv).not.toContain('Value to Ana');

  const stored = await storedCase(app);
  expect(stored).toMatchObject({ length: 1200, proposal: { result: { envy: '0.00' } } });
  const again = await app.restart();
  await button(again, 'River frontage').click();
  await expect(verdict(again)).toContainText('Nobody would rather');
  expect(await storedCase(app)).toEqual(stored);

  await goTo(again, 'Strip and parties');
  await enter(again.getByRole('textbox', { name: 'Length' }), '1300');
  await goTo(again, 'Report');
  await expect(again.getByRole('main')).toContainText('The proposal is out of date');
});
