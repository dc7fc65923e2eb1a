import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseFile } from '../support/cases.ts';
import { partsOf } from '../support/legal.ts';
import { expect, test } from './support/app.ts';
import { textOfPdf, withProposal } from './support/cases.ts';
import {
  button,
  choose,
  enter,
  goTo,
  goToReport,
  lookAs,
  messages,
  openCase,
  saveReport,
  showPaper,
  storedCase,
} from './support/screens.ts';
import { newCase } from './support/set-up.ts';

/** Of version 1. */
const joinery = caseFile({
  title: 'Joinery',
  payments: true,
  items: [
    { id: 'van', name: 'Van', value: '1000', values: { ana: '1717.17', ben: '1414.14' } },
    { id: 'loan', name: 'Loan', type: 'liability', value: '200' },
  ],
});

const preview = (page) => page.getByRole('region', { name: 'Preview' });
const show = (page, name) => page.getByRole('radio', { name }).check();

async function openPapers(app, file) {
  await openCase(app, await withProposal(app, file));
  await goTo(app.page, 'Papers');
  if (!file.firm) await button(app.page, 'Fill in and reword').click();
}

test('facts fill the blanks, survive, and reach a set of papers that keeps each party apart', async ({
  app,
}) => {
  const { page } = app;
  await openPapers(app, joinery);
  await page.getByText(/blanks to fill in$/).click();
  await button(page, /legal name of the firm/i).click();
  await page.keyboard.type('Harbour Joinery LLP\n');
  await expect(preview(page)).toContainText('Harbour Joinery LLP');
  await button(page, /creditor for Loan/i).click();
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.type('Quay Bank\n');
  await show(page, 'Facts');
  await expect(preview(page)).toContainText('Quay Bank');

  const closing = page.getByLabel('Closing date');
  await closing.pressSequentially('03312027');
  await closing.press('Enter');
  await expect(preview(page)).toContainText('March 31, 2027');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(closing).toHaveValue('');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(closing).toHaveValue('2027-03-31');
  await closing.press('Backspace');
  await closing.press('Enter');
  await expect(page.getByRole('alert')).toContainText('no whole date');
  await page.getByLabel('Date of valuation').pressSequentially('0331');
  await page.getByLabel('Draft, subject to contract').uncheck();
  await expect(page.getByRole('alert')).toHaveText([/no whole date/, /still has March 31, 2027/]);
  await expect(page.getByText('Without the mark')).toBeVisible();
  await expect(preview(page)).not.toContainText('subject to contract');
  await page.getByLabel('Draft, subject to contract').check();
  expect(await storedCase(app)).toMatchObject({ version: 2, dates: { closing: '2027-03-31' } });
  await goToReport(page);
  await expect(messages(page)).toContainText(/valuation.*closing.*not saved/i);
  await expect(page.getByRole('navigation')).toContainText('Up to date');
  await saveReport(app, 'accounts.xlsx');

  await app.willOpen(join(app.folder, 'missing'));
  await app.menu('export-papers');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(/private figures of Ana and Ben.*The agreement has \d+ blanks/s);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('the folder does not exist');
  await app.willOpen(app.folder);
  await page.keyboard.press('Enter');
  const set = join(app.folder, 'Papers - Joinery');
  await expect(dialog).toContainText(`Saved in ${set}`);
  await page.keyboard.press('Enter');
  const sent = readdirSync(set).map((folder) => {
    const pdfs = readdirSync(join(set, folder)).filter((name) => name.endsWith('.pdf'));
    const text = pdfs.map((name) => textOfPdf(join(set, folder, name))).join();
    return [folder, ['717.17', '414.14', 'Quay Bank'].filter((each) => text.includes(each))];
  });
  expect(Object.fromEntries(sent)).toEqual({
    Accountant: [],
    'Mediator only - confidential': ['717.17', '414.14', 'Quay Bank'],
    'Party 1 - Ana': ['717.17', 'Quay Bank'],
    'Party 2 - Ben': ['414.14', 'Quay Bank'],
  });

  await lookAs(page, 'Ana');
  await showPaper(page, 'Draft agreement');
  await expect(button(page, 'Save all papers…')).toHaveCount(0);
  await expect(page.getByRole('main').locator('input:not([name]), textarea')).toHaveCount(0);
  await app.menu('export-papers');
  await expect(messages(page)).toContainText('Only the mediator');
  await lookAs(page, 'The mediator');

  const before = await storedCase(app);
  expect((await app.call('export.papers', { file: before })).name).toBe(`${set} (2)`);
  await app.willOpen(await app.willSave('joinery.evenhand'));
  await app.call('export.case', { file: before });
  expect((await app.call('files.open', {})).file).toEqual(before);
  await button(page, 'Cases').click();
  await choose(page, 'More for Joinery', 'Duplicate');
  await button(page, 'Joinery (copy)').click();
  await goTo(page, 'Papers');
  await expect(preview(page)).toContainText(/Harbour Joinery LLP.*March 31, 2027.*Quay Bank/s);
});

test('wording is changed, kept for later cases, and copied into them', async ({ app }) => {
  let { page } = app;
  await openPapers(app, {
    ...joinery,
    version: 2,
    title: 'Earlier',
    firm: { address: '1 Quay\nExampleton' },
  });
  await expect(page.getByLabel('Address').first()).toHaveValue('1 Quay, Exampleton');
  await openPapers(app, joinery);
  await show(page, 'Wording');
  await page.getByLabel('Include General').uncheck();
  await expect(preview(page).getByRole('heading', { name: 'General' })).toHaveCount(0);
  await button(page, /Disputes and governing law/).click();
  const provision = page.getByLabel(/^Provision/).first();
  const standard = await provision.inputValue();
  await provision.fill('Ben decides.');
  await provision.blur();
  await button(page, 'Keep it for later cases…').click();
  await expect(page.getByRole('dialog')).toContainText(/Other clients would read .Ben/);
  await page.keyboard.press('Enter');
  await button(page, 'Back to the standard wording').click();
  await expect(provision).toHaveValue(standard);
  await provision.fill('A single arbitrator decides.');
  await button(page, 'Add a clause').click();
  for (const text of ['The name', 'Nobody trades as {firm name}.\nNor as {another name}.']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await expect(preview(page)).toContainText(
    /Nobody trades as \[legal name of the firm\]\.\s*\d+\.2 Nor as \[another name\]/,
  );
  const { 'word/document.xml': xml } = partsOf(readFileSync(await saveReport(app, 'agreement.docx')));
  expect(xml).toMatch(/Nobody trades as.*A single arbitrator decides/s);
  await page.getByLabel('Include Payments').uncheck();
  await expect(page.getByRole('region', { name: 'Cautions' })).toContainText('is left out');
  await lookAs(page, 'Ana');
  await saveReport(app, 'anas.docx');
  await expect(page.locator('body')).not.toContainText('is left out');
  await lookAs(page, 'The mediator');
  await show(page, 'Wording');
  await page.getByLabel('Include Payments').check();
  await button(page, 'Keep it for later cases…').click();
  await button(page, 'Keep it').click();
  await expect(page.getByText('This is your kept wording')).toBeVisible();
  const { agreement } = await storedCase(app);

  page = await app.restart();
  await newCase(page, 'Later', 'Everything is sold');
  await expect(messages(page)).toContainText('starts with your kept wording');
  expect((await storedCase(app)).agreement).toEqual(agreement);
  await button(page, 'Cases').click();
  await button(page, 'Earlier').click();
  await goTo(page, 'Papers');
  await enter(page.getByLabel('Governed by the law of'), 'Erewhon');
  await expect(preview(page)).not.toContainText('Nobody trades');
  await show(page, 'Wording');
  await button(page, 'Use my kept wording').click();
  await expect(preview(page)).toContainText('Nobody trades');
  await button(page, 'Undo: use the kept wording').click();
  expect((await storedCase(app)).agreement).toEqual({ law: 'Erewhon' });

  await button(page, 'Forget my kept wording…').click();
  await button(page, 'Forget it').click();
  await button(page, 'Cases').click();
  await button(page, 'Joinery').click();
  await goTo(page, 'Papers');
  await expect(preview(page)).toContainText('A single arbitrator decides.');
});
