import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { byHand } from '../../src-core/items/result/write.ts';
import { caseFile, fixture } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  choose,
  drawn,
  enter,
  goTo,
  goToReport,
  lookAs,
  lot,
  openCase,
  saveReport,
  showPaper,
  solveBy,
  solved,
  storedCase,
  verdict,
} from './support/screens.ts';

test('a mediation: import, solve, move, lock, solve again, compare, undo, and a report for each audience', async ({
  app,
}) => {
  const { page } = app;
  const sheet = join(app.folder, 'firm.csv');
  writeFileSync(sheet, 'Item,Type,Agreed value\nVan,Asset,$100\nSaw,Asset,$100\nBank,Cash,$50\n');
  await app.willOpen(sheet);
  await button(page, 'Import…').click();
  await enter(page.getByLabel('Parties', { exact: true }), 'Ana, Ben');
  await button(page, 'Import 3 items').click();

  await goTo(page, 'Own figures');
  await page.getByRole('grid').focus();
  await page.keyboard.type('171.17\n');
  await page.getByRole('radio', { name: 'Ben' }).check();
  const own = await app.willSave('ben.csv');
  await button(page, 'Save their sheet…').click();
  await expect(page.getByText('Saved ben.csv')).toBeVisible();
  const blank = readFileSync(own, 'utf8');
  expect(blank).not.toContain('171.17');
  writeFileSync(
    own,
    blank.replace(/^(Saw,.*100.00,)/m, (start) => `${start}142.24`),
  );
  await app.willOpen(own);
  await button(page, 'Read their sheet…').click();
  await button(page, 'Accept').click();
  await expect(page.getByRole('grid')).toContainText('$142.24');

  await goTo(page, 'Parties');
  await page.getByText('If a party cannot pay').click();
  await page.getByLabel('Parties may pay each other out of pocket').uncheck();
  await goTo(page, 'Proposal');
  await page.getByLabel('Goal', { exact: true }).selectOption('envy-free');
  await solveBy(page, 'Find a division');
  await expect(lot(page, 'Ana')).toContainText('Van');

  await button(page, 'Scenarios').click();
  await enter(page.getByLabel('Keep the proposal as'), 'First');
  await button(page, 'Close').click();

  await button(page, /^Van/).dragTo(lot(page, 'Ben'));
  await expect(verdict(page)).toContainText('set by hand');
  await enter(page.getByLabel('Cash for Ana'), '60');
  await expect(lot(page, 'Ana')).toContainText('there is $50.00 to hand out');
  await enter(page.getByLabel('Cash for Ana'), '40');
  await expect(page.getByLabel('Cash for Ben')).toHaveValue('$10.00');
  await expect(verdict(page)).toContainText('Largest envy $241.17');
  await button(page, 'Rebalance cash').click();
  await expect(verdict(page)).toContainText('Largest envy $221.17');

  await choose(page, /^Van/, 'Lock to Ben');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText('is locked to Ben');
  await solveBy(page, 'Solve the rest');
  await expect(lot(page, 'Ana')).toContainText('Saw');
  await expect(lot(page, 'Ben')).toContainText('Van');

  await button(page, /^Scenarios/).click();
  await page.getByLabel('Compare', { exact: true }).selectOption({ label: 'First' });
  await expect(page.getByRole('dialog')).toContainText('“Van” moves from Ana to Ben');
  await expect(page.getByRole('row', { name: /Total value/ })).toContainText('-$113.41');
  await button(page, 'Close').click();

  await button(page, /^Scenarios/).click();
  await button(page, 'Use First').click();
  await button(page, 'Lift the lock').click();
  await solved(page);
  await expect(lot(page, 'Ana')).toContainText('Van');
  await button(page, 'Undo: unlock an item').click();
  await button(page, 'Undo: use a scenario').click();

  await button(page, 'Undo: find a division').click();
  await expect(lot(page, 'Ben')).toContainText('Saw');
  await app.menu('redo');
  await expect(lot(page, 'Ana')).toContainText('Saw');

  await goToReport(page);
  const reports = {};
  const papers = {
    Everyone: 'Joint report',
    Ana: 'Ana’s private report',
    Ben: 'Ben’s private report',
    'The mediator': 'Mediator’s report',
  };
  for (const [label, paper] of Object.entries(papers)) {
    await showPaper(page, paper);
    await expect(page.getByText('Before you hand this over')).toHaveCount(label === 'The mediator' ? 0 : 1);
    await saveReport(app, `${label}.pdf`);
    const csv = readFileSync(await saveReport(app, `${label}.csv`), 'utf8');
    reports[label] = ['171.17', '142.24'].filter((figure) => csv.includes(figure));
  }
  expect(reports).toEqual({
    Everyone: [],
    Ana: ['171.17'],
    Ben: ['142.24'],
    'The mediator': ['171.17', '142.24'],
  });
});

test('advice is one click to take, an offer is checked, and a changed figure puts the proposal out of date', async ({
  app,
}) => {
  const { page } = app;
  await openCase(app, fixture('selling-wastes-value'));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await button(page, 'See the goal’s own').click();
  await button(page, 'Use Best for the envy-free goal').click();
  await expect(lot(page, 'Sold')).not.toContainText('Nothing');
  await button(page, /^Advice/).click();
  await button(page, 'Use this division').click();
  expect((await storedCase(app)).proposal.result.sold).toEqual([]);

  const items = [100, 60].map((value, at) => ({ id: `i${at}`, name: `Item ${at}`, value: `${value}` }));
  await openCase(app, caseFile({ items }));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await solveBy(page, 'Do that and solve');
  await expect(verdict(page)).toContainText('Nobody would rather have');
  await button(page, 'Rebalance cash').click();
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText('may pay no more');
  await button(page, 'Undo: apply a remedy').click();
  await expect(verdict(page)).toContainText('Largest envy $40.00');

  await button(page, 'Type in an offer…').click();
  await page.getByRole('grid').focus();
  await page.keyboard.type('b\nb\n');
  await button(page, 'Check this offer').click();
  await expect(verdict(page)).toContainText('Largest envy $160.00');

  await goTo(page, 'Assets and debts');
  await page.getByRole('gridcell', { name: '$60.00' }).click();
  await page.keyboard.type('100\n');
  await goTo(page, 'Papers');
  await expect(page.getByRole('main')).toContainText('The proposal is out of date');
  await goTo(page, 'Proposal');
  await solveBy(page, 'Move the fewest items');
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText(/1 item moved: “Item \d”/);
  await expect(verdict(page)).toContainText('Nobody would rather have');

  await choose(page, 'Other ways', 'construction');
  await expect(page.getByRole('img', { name: 'The line of items' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'The search' })).toBeVisible();
  await solved(page);
});

test('nothing in the page changes with a party’s secrets, unless they or the mediator are looking', async ({
  app,
}) => {
  const { page } = app;
  const withSecret = (secret, isFaulty) => {
    const file = caseFile({
      title: `Case ${secret}${isFaulty ? '!' : ''}`,
      version: 2,
      payments: true,
      instalments: { count: 2, everyMonths: 6, interest: '5' },
      parties: [
        { id: 'ana', name: 'Ana' },
        { id: 'ben', name: 'Ben', maxPayment: `${secret}`, maxDeferred: `${secret}0` },
      ],
      items: [
        {
          id: 'van',
          name: 'Van',
          value: '900',
          values: { ana: '950', ben: `${secret}` },
          note: `Ben said ${secret}`,
        },
        { id: 'saw', name: 'Saw', value: '900', costs: { ben: `0.${secret % 100}` } },
      ],
      groups: [
        {
          id: 'g',
          name: `Rule ${secret}`,
          rule: 'cap',
          items: ['van'],
          parties: ['ben'],
          amount: `${secret}`,
        },
      ],
    });
    const firm = compileCase(file);
    file.proposal = {
      result: byHand(firm, { holders: [0, 1], cash: [0, 0] }, 'entitled').result,
      terms: termsDigest(firm),
    };
    if (isFaulty) file.items[0].values.ben = `about ${secret}`;
    return file;
  };

  async function onScreen() {
    await drawn(page);
    return page.evaluate(
      () =>
        document.body.innerHTML +
        [...document.querySelectorAll('input, textarea')].map((field) => field.value),
    );
  }

  /** The markup and the fields' values of every step, less the ids that components number as they are made. */
  async function seenBy(audience) {
    await lookAs(page, audience);
    const seen = [];
    for (const [index, step] of [
      'Parties',
      'Assets and debts',
      'Own figures',
      'Proposal',
      'Papers',
    ].entries()) {
      await app.menu(`step-${index + 1}`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(step);
      seen.push(await onScreen());
    }
    for (const paper of await page.getByRole('radiogroup', { name: 'Paper' }).getByRole('radio').all()) {
      await paper.check();
      seen.push(await onScreen());
    }
    return seen.join().replace(/\bc\d+\b|Case \d+!?/g, '');
  }

  for (const isFaulty of [false, true]) {
    const views = [];
    for (const secret of [731, 846]) {
      await openCase(app, withSecret(secret, isFaulty));
      for (const audience of ['The mediator', 'Ben']) expect(await seenBy(audience)).toContain(`${secret}`);
      views.push([await seenBy('Everyone'), await seenBy('Ana')]);
    }
    expect(views[0]).toEqual(views[1]);
    expect(views[0][0]).not.toContain('$950');
    expect(views[0][1]).toContain('$950');
  }

  await button(page, 'Cases').click();
  await expect(page.getByRole('main')).toContainText('for the mediator alone');
  await expect(page.locator('body')).not.toContainText('Case 731');
});
