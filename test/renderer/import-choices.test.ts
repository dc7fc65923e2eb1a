import { expect, test } from 'vitest';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { areColumnsInDoubt, countTitleRows } from '../../src-renderer/import/folding.ts';
import { Reading } from '../../src-renderer/import/reading.svelte.ts';
import { rowsTaking } from '../../src-renderer/import/row-kinds.ts';
import { cautionsAboutSheet, loansCountedTwice } from '../../src-renderer/import/sheet-cautions.ts';
import { sharesOf } from '../../src-renderer/import/typed-shares.ts';
import { storedShare } from '../../src-renderer/items/setup/shares.ts';
import { caseFile } from '../support/cases.ts';

const SHEET = `Item,Value
Assets,
Workshop,900
Van,200
Total assets,1100
Liabilities,
Mortgage,300
Loan from Ana,50
Total liabilities,350`;
const TERMS = { loans: { 8: 'Ana' }, goesWith: { 7: '3' } };
/** The answer about the mortgage, for the tests that are about something else. */
const APART = { goesWith: { 7: '' } };

function opened(choices = {}): Reading {
  return new Reading(workbookFromText(SHEET), { parties: ['Ana', 'Ben'], ...APART, ...choices });
}

test('totals and headings are left out with a selection, but never become accounts', () => {
  const selected = opened().preview.rows.slice(1, 5);
  expect(rowsTaking('debt', selected).map(({ name }) => name)).toEqual(['Workshop', 'Van']);
  expect(rowsTaking('skip', selected)).toEqual(selected);
});

test('leaving out a loan, or the item that a debt goes with, withdraws the offer that was taken', () => {
  const reading = opened(TERMS);
  expect(reading.preview.offers.map(({ isTaken }) => isTaken)).toEqual([true, true]);
  reading.readAs(['3', '8'], 'skip');
  expect([reading.choices.loans, reading.choices.goesWith]).toEqual([{}, {}]);
});

test('renaming a lender leaves no question about the old name', () => {
  const reading = opened(TERMS);
  reading.nameParties(['Anna', 'Ben']);
  expect(reading.preview.questions).toEqual([]);
});

test('several columns may hold types, but a second column of notes replaces the first', () => {
  const reading = opened();
  for (const column of ['A', 'B']) reading.giveRole(column, 'type');
  for (const column of ['C', 'D']) reading.giveRole(column, 'note');
  expect(reading.choices.columns).toEqual({ A: 'type', B: 'type', D: 'note' });
});

test('an accepted difference is asked about again when the amounts are read otherwise', () => {
  const reading = new Reading(workbookFromText(SHEET.replace('Van,200', 'Van,250')), {
    parties: [],
    ...APART,
  });
  reading.choose({ acceptsDifferences: true });
  reading.nameParties(['Ben', 'Cy']);
  expect(reading.approved).toBeDefined();
  reading.choose({ scale: 1_000 });
  expect(reading.approved).toBeUndefined();
  reading.undo();
  reading.giveRole('B', 'value');
  expect(reading.approved).toBeUndefined();
});

test('a loan that would be both an item and a party’s is pointed out', () => {
  const asItem = caseFile({ items: [{ id: 'loan', name: 'Loan from Ana', type: 'liability', value: '50' }] });
  const asLoan = caseFile({ parties: [{ id: 'ana', name: 'Ana', loan: '50' }] });
  const [left, taken] = [opened().preview, opened(TERMS).preview];
  expect(loansCountedTwice(asItem, taken).join()).toContain('already has "Loan from Ana" as an item');
  expect(loansCountedTwice(asLoan, left).join()).toContain('already has a loan for Ana');
  expect([...loansCountedTwice(asItem, left), ...loansCountedTwice(asLoan, taken)]).toEqual([]);
});

test.each([
  ['They go together', true],
  ['Keep them apart', false],
])('a mortgage stops the import until it is answered: %s', (label, follows) => {
  const reading = opened({ ...TERMS, goesWith: undefined });
  expect(reading.approved).toBeUndefined();
  reading.choose(reading.questions[0].answers.find((answer) => answer.label === label).choices);
  expect(reading.approved.items.some(({ goesWith }) => goesWith !== undefined)).toBe(follows);
});

function answersTo(sheet: string, parties: string[]): string[][] {
  const { questions } = new Reading(workbookFromText(sheet), { parties, ...APART });
  return questions.map(({ answers }) => answers.map(({ label }) => label));
}

test.each([0, 1])('a partner’s loan stops the import until it has either answer: %i', (answer) => {
  const reading = opened();
  expect(reading.approved).toBeUndefined();
  reading.choose(reading.questions[0].answers[answer].choices);
  expect(reading.approved?.parties[0].loan).toBe(['50.00', undefined][answer]);
  expect(reading.approved?.items).toHaveLength([3, 4][answer]);
});

test.each(['Partner’s loan', 'Loan from Marsh'])(
  '“%s” could be either party’s, so both are offered',
  (name) => {
    expect(answersTo(SHEET.replace('Loan from Ana', name), ['Ana Marsh', 'Ben Marsh'])).toEqual([
      ['Ana Marsh’s loan to the firm', 'Ben Marsh’s loan to the firm', 'An outside debt'],
    ]);
  },
);

test('a loan to a partner is asked about, and a bank’s loan is not', () => {
  const sheet = SHEET.replace('Loan from Ana', 'Bank loan').replace('Van', 'Loan to Ben');
  expect(answersTo(sheet, ['Ana', 'Ben'])).toEqual([['Ben’s debt to the firm', 'An ordinary asset']]);
});

test('capital must be answered too, and a loan is asked about even if the parties are left for later', () => {
  const sheet = `${SHEET}\nEquity,\nCapital - Ana,400\nCapital - Ben,350`;
  expect(answersTo(sheet, ['Ana', 'Ben'])[0]).toEqual(['Take them', 'Leave them out']);
  expect(answersTo(sheet, [])).toEqual([['An outside debt']]);
});

test('shares are all blank or all given, and a bad one is named', () => {
  const { parties } = opened().preview.draft;
  const read = (ana: string, ben: string) =>
    sharesOf(parties, { ana, ben }, (text) => storedShare(text, 'en'));
  expect(read('', ' ')).toMatchObject({ parties, areBlank: true, parts: [0.5, 0.5] });
  for (const shares of [read('75%', '25'), read('¾', '1/4'), read('3', '1')])
    expect(shares.parts).toEqual([0.75, 0.25]);
  for (const shares of [read('3', ''), read('0', '1'), read('50', '1/2')])
    expect(shares.parts).toBeUndefined();
  expect(read('1', 'half').problems).toEqual([undefined, expect.stringContaining('"half" must be a number')]);
});

test('a sheet that names an open case’s parties says that their shares are equal', () => {
  const { draft } = opened().preview;
  const nameless = caseFile({ parties: [{ id: 'a', name: '' }], items: [] });
  expect(cautionsAboutSheet(nameless, draft).join()).toContain('equal shares');
  expect(cautionsAboutSheet(caseFile({}), draft).join()).not.toContain('equal shares');
});

test('columns and title rows are folded away unless they are in doubt', () => {
  const previewOf = (sheet: string) => new Reading(workbookFromText(sheet)).preview;
  const plain = previewOf(`The firm,\n${SHEET}`);
  expect([areColumnsInDoubt(plain), countTitleRows(plain, {})]).toEqual([false, 2]);
  expect(countTitleRows(previewOf(`Lathe,70\n${SHEET}`), {})).toBe(0);
  expect(areColumnsInDoubt(previewOf('Item,Value,Value\nVan,1,2\nSaw,3,5'))).toBe(true);
});
