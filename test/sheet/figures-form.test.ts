import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { formFor } from '../../src-core/sheet/figures/form.ts';
import { exportFiguresSheet } from '../../src-main/export/figures-sheet.ts';
import { smallCases } from '../support/cases.ts';
import { AT_CLOSING, csvOf, filledRows, FIRM, LATER } from '../support/figures.ts';

const textOf = (file, party = 'ana') => csvOf(filledRows(file, party, {}));
const withAna = (keys) => ({ ...FIRM, parties: [{ ...FIRM.parties[0], ...keys }, FIRM.parties[1]] });

async function partsOf(file) {
  const parts = unzipSync((await exportFiguresSheet(file, 'ana')).bytes);
  return Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

const without = (entry, ...keys) =>
  Object.fromEntries(Object.entries(entry).filter(([key]) => !keys.includes(key)));

test('the sheet is the same whatever anyone’s own figures, costs, limits and rules are', () => {
  fc.assert(
    fc.property(smallCases({ terms: true }), (file) => {
      const bare = {
        ...without(file, 'groups', 'salt'),
        parties: file.parties.map((party) => without(party, 'maxPayment', 'maxDeferred')),
        items: file.items.map((item) => without(item, 'values', 'costs', 'note')),
      };
      expect(formFor(file, 'p0')).toEqual(formFor(bare, 'p0'));
    }),
  );
});

test('no part of the workbook holds a private figure, not even the party’s own', async () => {
  const file = { ...withAna({ maxPayment: '54321', maxDeferred: '76543' }), salt: 'pepper' };
  file.items = [
    { ...FIRM.items[0], values: { ana: '87654', ben: '16543' }, costs: { ana: '43219' }, note: 'keen' },
  ];
  const all = Object.values(await partsOf(file)).join();
  expect(all).toContain('18000');
  expect(all).not.toMatch(/54321|76543|87654|16543|43219|keen|pepper/);
});

test('the workbook is protected, but for a validated cell for each figure and limit, and the declaration', async () => {
  const parts = await partsOf(FIRM);
  const sheet = parts['xl/worksheets/sheet1.xml'];
  const styles = /<cellXfs.*<\/cellXfs>/s.exec(parts['xl/styles.xml'])[0].split('<xf ').slice(1);
  const unlocked = [...sheet.matchAll(/<c r="(\w+)"[^>]* s="(\d+)"/g)]
    .filter(([, , style]) => styles[style].includes('locked="0"'))
    .map(([, address]) => address);
  const validated = [...sheet.matchAll(/<dataValidation [^>]*sqref="(\w+)"/g)].map(([, address]) => address);
  expect(sheet).toMatch(/<sheetProtection [^>]*sheet="1"/);
  expect(validated).toHaveLength(3 * 2 + 2);
  expect(unlocked).toEqual(expect.arrayContaining(validated));
  expect(new Set(unlocked.map((address) => address.slice(1))).size).toBe(3 + 2 + 2);
  expect(unlocked.filter((address) => /^[AF]/.test(address))).toEqual([]);
});

test('what it says of a figure is true of the goal', () => {
  expect(textOf(FIRM)).toMatch(/They do not set what is paid.*an offer to take the item/s);
  expect(textOf(FIRM)).not.toContain('move cash');
  for (const goal of ['envy-free', 'equitable', 'efficient', undefined]) {
    expect(textOf({ ...FIRM, goal })).toMatch(/They move cash too.*an offer to take the item/s);
  }
});

test.each([
  ['instalments', FIRM, [AT_CLOSING, LATER]],
  ['no instalments', { ...FIRM, instalments: undefined }, [AT_CLOSING]],
  ['an insolvent party', withAna({ insolvent: true }), [AT_CLOSING]],
  ['no payments', { ...FIRM, payments: false, instalments: undefined }, []],
])('it asks for the limits that mean something with %s', (_, file, labels) => {
  const asked = formFor(file, 'ana').lines.filter(({ kind }) => kind === 'limit');
  expect(asked.map(({ label }) => label)).toEqual(labels.map((label) => `${label} (USD)`));
  expect(textOf(file).includes('shows in the schedule')).toBe(labels.length > 0);
});

test('open items come first, decided ones say so, and what leaves the firm has no row', () => {
  const sold = { notFor: ['ana', 'ben'], salePrice: '5' };
  const items = [
    { id: 'shop', name: 'Shop', value: '9', lockedTo: 'ben' },
    { id: 'mortgage', name: 'Mortgage', type: 'liability', value: '4', goesWith: 'shop' },
    { id: 'suit', name: 'Suit', value: '3', sharedBy: ['ana', 'ben'] },
    { id: 'tax', name: 'Tax', type: 'liability', value: '1', payOff: 'must' },
    { id: 'stock', name: 'Stock', value: '5', ...sold },
    { id: 'unvalued', name: 'Unvalued', ...sold },
    { id: 'loan', name: 'Loan', type: 'liability', value: '2' },
    { id: 'van', name: 'Van', value: '7' },
  ];
  const file = { ...withAna({ insolvent: true }), items };
  const table = formFor(file, 'ana').lines.filter(({ kind }) => kind === 'item' || kind === 'group');
  expect(table.map(({ name, text }) => name ?? text)).toEqual([
    ...['Unvalued', 'Van'],
    ...['Already decided: goes to Ben', 'Shop', 'Mortgage'],
    ...['Already decided: kept together by you and Ben', 'Suit'],
    ...['Already decided: cannot go to you', 'Loan'],
  ]);
  expect(textOf(file)).toContain(
    'No figure is needed for what is to be sold or paid off: “Tax” and “Stock”.',
  );
});

test('the library refuses an unknown party or format', async () => {
  await expect(exportFiguresSheet(FIRM, 'cy')).rejects.toThrow('not in the case');
  await expect(exportFiguresSheet(FIRM, 'ana', { format: 'pdf' })).rejects.toThrow(RangeError);
});
