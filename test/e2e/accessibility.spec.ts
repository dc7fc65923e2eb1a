// With SCREENSHOTS=1 the tour also leaves a picture of each screen, at two sizes and at 200%, in out/screenshots.
import { fixture } from '../support/cases.ts';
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
  openCase,
  solveBy,
  solved,
} from './support/screens.ts';
import { chooseFate, selectRows } from './support/set-up.ts';

test('every screen passes axe in light and dark, and fits the window at 200%', async ({ app }) => {
  const { page } = app;
  if (process.env.SCREENSHOTS) test.slow();
  const inDialog = async (name) => {
    await expect(page.getByRole('dialog').last()).toBeVisible();
    await inspect(app, name);
    await page.keyboard.press('Escape');
  };
  await expect(button(page, 'New case')).toBeVisible();
  await inspect(app, 'first-launch');
  await button(page, 'Help').click();
  await expect(page.getByRole('radio')).toHaveCount(12);
  for (const [at, topic] of (await page.getByRole('radio').all()).entries()) {
    await topic.check();
    await inspect(app, `help-${at + 1}`);
  }
  await page.keyboard.press('Escape');
  await app.menu('settings');
  await inDialog('settings');
  await app.menu('new');
  await inspect(app, 'new-case');
  await enter(page.getByLabel('Title'), 'Unfinished');
  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  await page.keyboard.type('Van');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.type('lots\n');
  await page.getByRole('gridcell', { name: 'lots' }).click();
  await inspect(app, 'problem');
  await goTo(page, 'Proposal');
  await inspect(app, 'unfinished');
  await goTo(page, 'Papers');
  await inspect(app, 'no-report');

  await button(page, 'Cases').click();
  await button(page, /^Four partners/).click();
  await solved(page);
  await inspect(app, 'proposal');
  await button(page, 'Scenarios').click();
  await enter(page.getByLabel('Keep the proposal as'), 'Best');
  await page.keyboard.press('Escape');
  await button(page, /^Horse trailer/).click();
  await inspect(app, 'move');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'through each party’s eyes' }).scrollIntoViewIfNeeded();
  await inspect(app, 'pairs');
  await button(page, /^Scenarios/).click();
  await inDialog('scenarios');
  await button(page, 'Type in an offer…').click();
  await inDialog('offer');
  await goToReport(page);
  await inspect(app, 'report');
  for (const step of ['Own figures', 'Assets and debts']) {
    await goTo(page, step);
    await inspect(app, step);
  }
  await button(page, /^Name and website/).click();
  await inDialog('group');
  await goTo(page, 'Parties');
  await inspect(app, 'Parties');
  await enter(page.getByLabel(/^Share of/).first(), '36');
  await goTo(page, 'Proposal');
  await lookAs(page, 'Everyone');
  await inspect(app, 'out-of-date');

  await openCase(app, fixture('selling-wastes-value'));
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await inspect(app, 'better-for-all');
  await openCase(app, fixture('own-figures-3x12'));
  await goTo(page, 'Proposal');
  await choose(page, 'Other ways', 'construction');
  await expect(page.getByRole('columnheader', { name: 'The search' })).toBeVisible();
  await inspect(app, 'construction');

  await button(page, 'Cases').click();
  await choose(page, 'More for Unfinished', 'Delete');
  await inspect(app, 'cases');
  await choose(page, 'More', 'Deleted cases');
  await expect(button(page, 'Delete for good…')).toBeVisible();
  await inspect(app, 'deleted');
  await button(page, 'Delete for good…').click();
  await inspect(app, 'delete-for-good');
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('dialog')).toContainText('There are none');
});

test('the screens for the terms of a settlement pass too', async ({ app }) => {
  const { page } = app;
  if (process.env.SCREENSHOTS) test.slow();
  await button(page, /^A retirement/).click();
  await solved(page);
  await goTo(page, 'Papers');
  await page.getByText(/blanks to fill in$/).click();
  await inspect(app, 'agreement');
  await page.getByRole('radio', { name: 'Item details' }).check();
  await inspect(app, 'item-details');
  await page.getByRole('radio', { name: 'Wording' }).check();
  await button(page, 'Add a clause').click();
  await page.getByText('Fields that fill themselves in').click();
  await inspect(app, 'wording');
  await button(page, 'Save all papers…').click();
  await inspect(app, 'save-all');
  await page.keyboard.press('Escape');
  await goTo(page, 'Parties');
  await inspect(app, 'instalments');
  await goTo(page, 'Assets and debts');
  await selectRows(page, ['Goodwill'], 'Fate');
  await page.keyboard.press('Enter');
  await inspect(app, 'fate-menu');
  await page.keyboard.press('Escape');
  for (const entry of ['Kept together by…', 'Goes with…']) {
    await chooseFate(page, ['Goodwill'], entry);
    await inspect(app, `fate-${entry.split(' ')[0]}`);
    await page.keyboard.press('Escape');
  }

  await button(page, 'Cases').click();
  await button(page, /^Four partners/).click();
  await goTo(page, 'Own figures');
  await button(page, 'Side by side').click();
  await inspect(app, 'side-by-side');
});

test('a case goes from nothing to its PDF by keyboard alone', async ({ app }) => {
  const { page } = app;
  const { keyboard } = page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  async function tabTo(target, key = 'Tab') {
    await expect(target).toBeVisible();
    const isThere = () => target.evaluate((node) => node === document.activeElement);
    for (let presses = 0; presses < 40 && !(await isThere()); presses++) {
      if (await page.evaluate(() => document.activeElement.role === 'grid')) await press('Escape');
      await press(key);
    }
    await expect(target).toBeFocused();
  }
  async function step(name) {
    await tabTo(page.getByRole('navigation').getByRole('button', { name }), 'Shift+Tab');
    await press('Enter');
  }

  await tabTo(button(page, 'New case'));
  await press('Enter');
  await keyboard.type('By keyboard\n');
  await expect(page.getByLabel('Name of party 1')).toBeFocused();
  await keyboard.type('Ana');
  await tabTo(page.getByLabel('Name of party 2'));
  await keyboard.type('Ben');

  await step('Assets and debts');
  await tabTo(page.getByRole('grid'));
  for (const name of ['Van', 'Saw']) {
    await keyboard.type(name);
    await press('Tab', 'Tab', '5', 'Enter');
  }
  await press('Escape', 'Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
  await step('Proposal');

  await tabTo(button(page, 'Find a division'));
  await press('Enter');
  await solved(page);
  await tabTo(lot(page, 'Ana').getByRole('button'));
  await press('Shift+ArrowRight');
  await expect(lot(page, 'Ben').getByRole('button')).toHaveCount(2);
  await expect(page.getByLabel('Cash for Ana')).toHaveValue('$5.00');
  await press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Give to Ana' })).toBeFocused();
  await press('Enter', 'l');
  await expect(lot(page, 'Ana').getByRole('img', { name: 'Locked' })).toBeVisible();
  await press('ControlOrMeta+z');
  await expect(page.getByRole('img', { name: 'Locked' })).toHaveCount(0);

  await step('Papers');
  await tabTo(button(page, 'Fill in and reword'));
  await press('Enter');
  await tabTo(page.getByText(/blanks to fill in$/), 'Shift+Tab');
  await press('Enter');
  await tabTo(button(page, /address of Ana/i));
  await press('Enter');
  await keyboard.type('1 Quay Street\n');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('1 Quay Street');
  await app.willSave('keys.pdf');
  await tabTo(button(page, 'Save PDF…'), 'Shift+Tab');
  await press('Enter');
  await expect(page.getByRole('status', { name: 'Messages' })).toContainText('Saved keys.pdf');
});
