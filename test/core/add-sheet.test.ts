import { expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { withSheet, type Stake } from '../../src-core/items/edit/add-sheet.ts';
import { caseFile } from '../support/cases.ts';

const van = { id: 'van', name: 'Van', value: '1' };

test('a sheet’s parties are known by name, fill nameless places and are otherwise added', () => {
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

test.each<[Stake[], string, string]>([
  [[], '9', '9'],
  [['capital'], '5', '9'],
  [['loan'], '9', '5'],
])('told to replace %j, a sheet leaves the capital at %s and the loan at %s', (replaced, capital, loan) => {
  const withStakes = (amount: string) =>
    caseFile({ parties: [{ id: 'ana', name: 'Ana', capital: amount, loan: amount }] });
  expect(withSheet(withStakes('9'), withStakes('5'), replaced).parties[0]).toMatchObject({ capital, loan });
});

test('a loan joins a party who has none, and only then does the case need version 2', () => {
  const file = caseFile({ version: 1 });
  const lent = withSheet(file, caseFile({ parties: [{ id: 'p', name: 'Ben', loan: '70' }] }));
  expect(lent.parties.map(({ loan }) => loan)).toEqual([undefined, '70']);
  expect([lent.version, withSheet(file, caseFile({ items: [van] })).version]).toEqual([2, 1]);
});

test('a debt goes with the sheet’s own item, though the case has another of that id', () => {
  const debt = { id: 'debt', name: 'Van loan', type: 'liability', value: '1', goesWith: 'van' };
  const after = withSheet(caseFile({ version: 1, items: [van] }), caseFile({ items: [debt, van] }));
  expect(after.items[1].goesWith).toBe(after.items[2].id);
  expect(after.version).toBe(2);
  expect(() => compileCase(after)).not.toThrow();
});
