import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AT_CLOSING, csvOf, DECLARED, filledRows, filledXlsx, FIRM, LATER } from '../support/figures.ts';
import { expect, test } from './support/app.ts';
import { withProposal } from './support/cases.ts';
import { button, goTo, inspect, lookAs, messages, openCase, paste, storedCase } from './support/screens.ts';

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'returned.csv'));
    return transfer;
  }, text);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

test('a returned sheet is shown to the mediator alone, and changes nothing until it is accepted', async ({
  app,
}) => {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  await openCase(app, await withProposal(app, FIRM));
  const before = await storedCase(app);
  await goTo(page, 'Own figures');
  const blank = await app.willSave('ana.xlsx');
  await button(page, 'Save their sheet…').click();
  await expect(messages(page)).toContainText('Saved ana.xlsx');
  expect(readFileSync(blank, 'latin1')).toMatch(/^PK/);
  await app.willOpen(blank);
  await button(page, 'Read their sheet…').click();
  await expect(dialog).toContainText(/Ana’s sheet changes nothing.*has not put their name/s);
  await button(page, 'Done').click();

  const returned = join(app.folder, 'returned.xlsx');
  const answers = { ...DECLARED, Van: [24000, 300], Saw: 5000, [AT_CLOSING]: 'no limit', [LATER]: 0 };
  writeFileSync(returned, await filledXlsx(FIRM, 'ana', answers));
  await app.willOpen(returned);
  await button(page, 'Read their sheet…').click();
  await expect(dialog).toContainText(/changes 3 figures and 2 limits.*Ana Ruiz.*will go out of date/s);
  await expect(dialog.getByRole('row')).toHaveText([
    /Agreed\s*Before\s*After/,
    /Limit at closing\s*\$5,000.00\s*No limit\s*Removed/,
    /Limit on instalments\s*No limit\s*\$0.00/,
    /Van\s*\$18,000.00\s*As agreed\s*\$24,000.00\s*Far above/,
    /Van, cost of taking it\s*None\s*\$300.00/,
    /Saw\s*\$9,000.50\s*\$8,000.00\s*\$5,000.00\s*Far below\s*Much changed/,
  ]);
  await inspect(app, 'returned-sheet');
  await button(page, 'Cancel').click();
  expect(await storedCase(app)).toEqual(before);

  // From the list of cases, a sheet finds its own.
  await button(page, 'Cases').click();
  await expect(button(page, 'New case')).toBeVisible();
  await app.menu('import');
  await button(page, 'Accept').click();
  await expect(page.getByRole('navigation')).toContainText('Out of date');
  const { parties, items } = await storedCase(app);
  expect([parties[0], items[1].values]).toEqual([
    { id: 'ana', name: 'Ana', maxDeferred: '0.00' },
    { ana: '5000.00' },
  ]);
  await button(page, /^Undo/).click();
  await expect(page.getByRole('navigation')).toContainText('Up to date');
  expect(await storedCase(app)).toEqual(before);

  const bens = csvOf(filledRows(FIRM, 'ben', { Van: '17777' }));
  await drop(page, bens);
  await expect(dialog).toContainText(/Ben’s sheet changes 1 figure.*\$17,777.00/s);
  await page.keyboard.press('Escape');
  await button(page, 'Cases').click();
  await expect(button(page, 'New case')).toBeVisible();
  await paste(app, bens);
  await expect(dialog).toContainText('Ben’s sheet changes 1 figure');
  await page.keyboard.press('Escape');
  await goTo(page, 'Assets and debts');
  await button(page, 'From a sheet…').click();
  await expect(dialog).toContainText('Ana’s sheet changes 3 figures');
  await page.keyboard.press('Escape');
  await goTo(page, 'Own figures');
  await page.getByRole('radio', { name: 'Ben' }).check();
  await button(page, 'Read their sheet…').click();
  await expect(dialog).toContainText('This sheet is Ana’s, not Ben’s');
  await page.keyboard.press('Escape');
  await lookAs(page, 'Ana');
  await drop(page, bens);
  await expect(messages(page)).toContainText('set “Who is looking” to the mediator');
  await expect(dialog).toHaveCount(0);
});
