import { expect, test } from 'vitest';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { Reading } from '../../src-renderer/import/reading.svelte.ts';
import { rowsTaking } from '../../src-renderer/import/row-kinds.ts';
import { loansCountedTwice } from '../../src-renderer/import/sheet-cautions.ts';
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

function opened(choices = {}): Reading {
  return new Reading(workbookFromText(SHEET), { parties: ['Ana', 'Ben'], ...choices });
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
  const reading = new Reading(workbookFromText(SHEET.replace('Van,200', 'Van,250')), { parties: [] });
  reading.choose({ acceptsDifferences: true });
  reading.nameParties(['Ana', 'Ben']);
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
