import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from './support/app.ts';
import {
  button,
  enter,
  goTo,
  goToReport,
  paste,
  saveReport,
  solveBy,
  storedCase,
} from './support/screens.ts';

const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const SQL = "'); DROP TABLE cases; --";
const FORMULA = '=SUM(A1:A9)';

test('markup, SQL and formulas in names stay text on screen, in the store and in the CSV', async ({
  app,
}) => {
  const { page } = app;
  const expectText = async (...texts) => {
    for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
    await expect(page.locator('img, b')).toHaveCount(0);
  };
  await button(page, 'New case').click();
  await enter(page.getByLabel('Title'), MARKUP + SQL);
  await enter(page.getByLabel('Name of party 1'), MARKUP);
  await enter(page.getByLabel('Name of party 2'), FORMULA);
  await goTo(page, 'Assets and debts');
  await button(page, 'Add').click();
  await paste(app, `${MARKUP}\tAsset\t30\n${SQL}\tAsset\t20\n${FORMULA}\tDebt\t10\n`);
  await expectText(MARKUP, SQL, FORMULA);
  await goTo(page, 'Own figures');
  await expectText(MARKUP, SQL, FORMULA);
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await expectText(MARKUP, SQL, FORMULA);
  await goToReport(page);
  await expectText(MARKUP, SQL, FORMULA);

  await saveReport(app, 'names.pdf');
  const cells = parse(readFileSync(await saveReport(app, 'names.csv')), { bom: true }).flat();
  expect(cells).toEqual(expect.arrayContaining([MARKUP, `'${FORMULA}`, '-10.00']));
  expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);

  await button(page, 'Cases').click();
  await page.getByLabel('Search').fill(SQL);
  await expectText(MARKUP + SQL, FORMULA);
  expect((await storedCase(app)).items.map((item) => item.name)).toEqual([MARKUP, SQL, FORMULA]);
});
