import { expect, test } from 'vitest';
import { withSheet } from '../../src-core/items/edit/add-sheet.ts';
import { pastedTexts } from '../../src-renderer/grid/clipboard.ts';
import { cautionsAboutSheet } from '../../src-renderer/import/sheet-cautions.ts';
import { isSheetOfItsOwn } from '../../src-renderer/items/setup/item-cells.ts';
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

test('a sheet’s parties are known by name, fill nameless places and are otherwise added', () => {
  const van = { id: 'van', name: 'Van', value: '1' };
  const file = caseFile({
    parties: [
      { id: 'x', name: '' },
      { id: 'y', name: 'ana ', share: '2', capital: '9' },
    ],
    items: [van],
  });
  const sheet = caseFile({
    parties: [
      { id: 'ben', name: 'Ben', capital: '5' },
      { id: 'x', name: 'Ana' },
      { id: 'cy', name: 'Cy' },
    ],
    items: [{ ...van, values: { ben: '2', x: '3', cy: '4' } }],
  });
  const { parties, items } = withSheet(file, sheet);
  expect(parties).toMatchObject([{ id: 'x', name: 'Ben', capital: '5' }, file.parties[1], { name: 'Cy' }]);
  expect(items[1].values).toEqual({ x: '2', y: '3', [parties[2].id]: '4' });
  expect(items[1].id).not.toBe(items[0].id);
});

test('a sheet replaces typed capital only when told to', () => {
  const withCapital = (capital) => caseFile({ parties: [{ id: 'ana', name: 'Ana', capital }] });
  const capitals = [false, true].map(
    (replaces) => withSheet(withCapital('9'), withCapital('5'), replaces).parties[0].capital,
  );
  expect(capitals).toEqual(['9', '5']);
});

test('a sheet that would add a party or repeat an item says so', () => {
  const file = caseFile({ items: [{ id: 'van', name: 'Van', value: '1' }] });
  const sheet = (party, item) =>
    caseFile({ parties: [{ id: 'p', name: party }], items: [{ id: 'i', name: item }] });
  expect(cautionsAboutSheet(file, sheet('ana', 'Saw'))).toEqual([]);
  expect(cautionsAboutSheet(file, sheet('Cy', 'van')).join()).toMatch(/bring "Cy" into.*already has "van"/);
});
