import { expect, test } from 'vitest';
import { pastedTexts } from '../../src-renderer/grid/clipboard.ts';
import { cautionsAboutSheet } from '../../src-renderer/import/sheet-cautions.ts';
import { isSheetOfItsOwn, typeByName } from '../../src-renderer/items/setup/item-cells.ts';
import { caseFile } from '../support/cases.ts';

test.each([
  ['Van\r\nSaw\r\n', false],
  ['Van\t\t$1,000.00\t(20)\t5\r\nLoan\tdebt\t3k\r\n', false],
  ['Total station\tAsset\t6300\r\n', false],
  ['Van\t$1,000.00\r\n', true],
  ['Item\tType\tValue\r\nVan\tAsset\t1\r\n', true],
  ['Assets\t\tValue\r\nVan\t\t1\r\n', true],
  ['Van\t\t1\r\nTotal\t\t1\r\n', true],
  ['Van\t\t1\t\t\t7\r\n', true],
])('%j is a sheet of its own: %s', (clipboard, expected) => {
  expect(isSheetOfItsOwn(pastedTexts(clipboard))).toBe(expected);
});

test('a sheet that would add a party or repeat an item says so', () => {
  const file = caseFile({ items: [{ id: 'van', name: 'Van', value: '1' }] });
  const sheet = (party, item) =>
    caseFile({ parties: [{ id: 'p', name: party }], items: [{ id: 'i', name: item }] });
  expect(cautionsAboutSheet(file, sheet('ana', 'Saw'))).toEqual([]);
  expect(cautionsAboutSheet(file, sheet('Cy', 'van')).join()).toMatch(/bring "Cy" into.*already has "van"/);
});

test.each([
  ['Bank account', 'cash'],
  ['Bank loan', 'debt'],
  ['Van', undefined],
  ['Loan to a customer', undefined],
  ['Cash register', undefined],
])('starts a new row named %s on the type %s', (name, type) => {
  expect(typeByName([{ id: undefined, cells: { name } }])?.edits[0].cells.type).toBe(type);
  expect(typeByName([{ id: 'old', cells: { name } }])).toBeUndefined();
  expect(typeByName([{ id: undefined, cells: { name, type: 'asset' } }])).toBeUndefined();
});
