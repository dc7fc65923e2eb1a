// What differs from one system to the next, with that system's answers put in Electron's mouth.
import { join } from 'node:path';
import { expect, test } from './support/app.ts';
import { textOfPdf } from './support/cases.ts';
import { button, enter, goTo, goToReport, saveReport, solveBy } from './support/screens.ts';
import { cellOf } from './support/set-up.ts';

test('amounts follow a Mac’s region, and then the format chosen under Settings', async ({ app }) => {
  await app.electron.evaluate(({ app }) => (app.getSystemLocale = () => 'en-US@rg=dezzzz'));
  const { page } = app;
  await page.reload();
  expect(await app.call('settings.load')).toMatchObject({ paper: 'A4', numberFormat: 'system' });

  await button(page, 'New case').click();
  await enter(page.getByLabel('Title'), 'Tischlerei');
  await expect(page.getByLabel('Name of party 1')).toBeFocused();
  await page.keyboard.type('Ana\nBen\n');
  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  for (const key of [...'Van', 'Tab', 'Tab', ...'12.500', 'Enter']) await page.keyboard.press(key);
  await expect(cellOf(page, 'Van', 'Agreed value')).toHaveText('€12.500,00');

  await app.menu('settings');
  const format = page.getByLabel('Number format');
  await expect(format.locator('option:checked')).toHaveText('This computer’s: 1.234.567,89');
  await format.selectOption({ label: '1,234,567.89' });
  await button(page, 'Save').click();
  await expect(cellOf(page, 'Van', 'Agreed value')).toHaveText('€12,500.00');
  await cellOf(page, 'Van', 'Agreed value').click();
  await page.keyboard.type('14,500\n');
  await expect(page.getByRole('contentinfo')).toContainText('Net value €14,500.00');

  await test.step('what one format refused is read when typed again under another', async () => {
    const sale = page.getByLabel('May be sold for');
    await cellOf(page, 'Van', 'Agreed value').click();
    await enter(sale, '9.000');
    await cellOf(page, 'Van', 'Agreed value').click();
    await page.keyboard.type('14.500\n');
    await app.menu('settings');
    await format.selectOption({ label: '1.234.567,89' });
    await button(page, 'Save').click();
    await cellOf(page, 'Van', 'Agreed value').click();
    await expect(sale).toHaveAttribute('aria-invalid', 'true');
    await enter(sale, '9.000');
    await cellOf(page, 'Van', 'Agreed value').click();
    await expect(sale).toHaveValue('€9.000,00');
    await page.keyboard.type('14.500\n');
    await expect(cellOf(page, 'Van', 'Agreed value')).toHaveText('€14.500,00');
  });

  await app.restart();
  await app.page.getByText('Tischlerei').click();
  await goTo(app.page, 'Proposal');
  await solveBy(app.page, 'Find a division');
  await goToReport(app.page);
  expect(textOfPdf(await saveReport(app, 'report.pdf'))).toContain('€14.500,00');
});

test('the menu undoes typing outside a case, and dialogs start in Documents', async ({ app }) => {
  const { page } = app;
  // On macOS, Cmd+Z reaches a field only as this command.
  await button(page, 'New case').click();
  const title = page.getByLabel('Title');
  await title.pressSequentially('Joinery');
  await app.menu('undo');
  await expect(title).toHaveValue('');
  await app.menu('redo');
  await expect(title).toHaveValue('Joinery');

  const documents = join(app.folder, 'Documents');
  await app.electron.evaluate(({ app, dialog }, documents) => {
    globalThis.startedIn = [];
    // Out of reach the first time, as when it is on a share.
    app.getPath = (name) => {
      if (name === 'documents' && globalThis.startedIn.length === 0) throw new Error('Failed to get path');
      return name === 'documents' ? documents : name;
    };
    dialog.showOpenDialog = async (_, { defaultPath }) => {
      globalThis.startedIn.push(defaultPath);
      return { canceled: true, filePaths: [] };
    };
  }, documents);
  await app.call('files.open', {});
  await app.call('files.open', {});
  expect(await app.electron.evaluate(() => globalThis.startedIn)).toEqual(['home', documents]);
});
