import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultPath } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  inspect,
  saveReport,
  solveBy,
  solved,
  storedCase,
  verdict,
} from './support/screens.ts';

const REFERRALS = readFileSync(new URL('../../examples/referrals.csv', import.meta.url), 'utf8');

test('a network is pasted, divided and exported; a large one is read from a file and stopped', async ({
  app,
}) => {
  const { page } = app;
  await button(page, 'New case').click();
  await page.getByLabel('What is happening').selectOption('graph');
  await enter(page.getByLabel('Title'), 'Referrals');
  const edges = page.getByRole('textbox', { name: 'Links' });
  await edges.fill('Ana, Ben\nBen\nBen, Cy');
  await edges.blur();
  await expect(page.getByRole('main')).toContainText('Line 2: a link needs two clients');
  await edges.fill(REFERRALS);
  await edges.blur();
  await expect(page.getByRole('main')).toContainText('was taken for a heading');
  await inspect(app, 'network-edges');

  await goTo(page, 'Proposal');
  await enter(page.getByLabel('Parts', { exact: true }), '500');
  await expect(page.getByRole('alert')).toContainText('more parts (500) than clients');
  await enter(page.getByLabel('Parts', { exact: true }), '3');
  await solveBy(page, 'Divide the network');
  await expect(verdict(page)).toContainText('within the guaranteed bound');
  await expect(page.getByRole('img', { name: 'The network in 3 parts' })).toContainText('Ashby Farms');
  await inspect(app, 'network-proposal');

  await goTo(page, 'Report');
  await inspect(app, 'network-report');
  expect(readFileSync(await saveReport(app, 'parts.pdf'), 'latin1')).toMatch(/^%PDF-/);
  const { parts } = (await storedCase(app)).proposal.result;
  const part = parts.findIndex(({ vertices }) => vertices.includes('Ashby Farms')) + 1;
  expect(readFileSync(await saveReport(app, 'parts.csv'), 'utf8')).toContain(`Ashby Farms,${part},`);

  const ring = join(app.folder, 'ring.edges');
  const pairs = Array.from(
    { length: 150_000 },
    (_, at) => `${at % 50_000} ${(at + 1 + 7 * Math.floor(at / 50_000)) % 50_000}`,
  );
  writeFileSync(ring, pairs.join('\n'));
  await goTo(page, 'Network');
  await app.willOpen(ring);
  await button(page, 'Read from a file…').click();
  await expect(page.getByRole('dialog')).toContainText(/would replace the \d+ clients/);
  await button(page, 'Replace').click();
  await expect(page.getByRole('main')).toContainText('50,000 clients and 150,000 links');
  await goTo(page, 'Proposal');
  await expect(page.getByRole('main')).toContainText('The proposal is out of date');
  await button(page, 'Divide again').click();
  await page.waitForFunction(() => document.querySelector('progress')?.value > 0);
  await button(page, 'Stop').click();
  await solved(page);
  await expect(verdict(page)).toContainText('within the guaranteed bound');
  await page.getByLabel('Find a client').fill('49999');
  await expect(page.getByRole('group', { name: /^Part \d/ }).getByRole('listitem')).toHaveText(['49999']);
});

test('Import knows a table of referrals, and its two columns can be chosen', async ({ app }) => {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  await app.willOpen(faultPath('referrals-with-dates.csv'));
  await button(page, 'Import…').click();
  await button(page, 'These are assets and debts').click();
  await expect(dialog).toContainText('Import “referrals-with-dates”');
  await button(page, 'Cancel').click();

  await button(page, 'Import…').click();
  await expect(dialog).toContainText('7 clients and 5 links');
  await inspect(app, 'network-columns');
  await page.getByLabel('One client').selectOption('Date');
  await expect(dialog).toContainText('11 clients and 6 links');
  await page.getByLabel('One client').selectOption('Referred by');
  await button(page, 'Use these links').click();
  await expect(page.getByRole('main')).toContainText('7 clients and 5 links');

  await button(page, 'Read from a file…').click();
  await expect(dialog).toContainText('They replace the 7 clients and 5 links');
  await button(page, 'Cancel').click();
  await goTo(page, 'Proposal');
  await solveBy(page, 'Divide the network');
  const members = await page
    .getByRole('group', { name: /^Part \d/ })
    .getByRole('listitem')
    .allTextContents();
  expect(members.sort().join()).toBe('Alder Ltd,Birch Ltd,Cedar Ltd,Dogwood Ltd,Elm Ltd,Fir Ltd,Gum Ltd');
});
