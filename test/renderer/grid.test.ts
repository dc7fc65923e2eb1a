import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, placeRows } from '../../src-renderer/grid/arrange.ts';
import { layOver, matchChoice } from '../../src-renderer/grid/cells.ts';
import { copyOf, pastedTexts } from '../../src-renderer/grid/clipboard.ts';

const rows = [
  { id: 'a', name: 'Zoë’s van', value: 9 },
  { id: 'b', name: 'Unit 10' },
  { id: 'c', name: 'Unit 9', value: 100 },
];
const columns = [
  { key: 'name', text: (row) => row.name },
  {
    key: 'value',
    text: (row) => String(row.value ?? ''),
    rank: (row) => row.value,
    readonly: (row) => row.id === 'a',
  },
];
const ids = (list, sort, filter = '') =>
  arrange(list, placeRows(rows, columns, sort, filter))
    .map((row) => row.id)
    .join('');

test('pasted text keeps blank lines and cells, and survives a stray quotation mark', () => {
  expect(pastedTexts('1\r\n\r\n3\r\n')).toEqual([['1'], [''], ['3']]);
  expect(pastedTexts('"Oven, 36"""\t1\r\n\r\n')).toEqual([['Oven, 36"', '1']]);
  expect(pastedTexts('"Two\nlines"\t\t5')).toEqual([['Two lines', '', '5']]);
  expect(pastedTexts('"Big van\t1\n24" screen\t2')).toEqual([
    ['"Big van', '1'],
    ['24" screen', '2'],
  ]);
});

const copy = (names, column = columns[0]) =>
  copyOf(
    names.map((name) => ({ name })),
    [column],
    { rows: [...names.keys()], left: 0, right: 0 },
  );

test('what is copied pastes back the same, and is no formula to a spreadsheet', () => {
  const names = fc.array(fc.string({ unit: fc.constantFrom(...'a=+-@＝"\'\t 1') }), { minLength: 1 });
  fc.assert(
    fc.property(names, (list) => {
      const copied = copy(list);
      expect(pastedTexts(copied).flat()).toEqual(list);
      expect(copied).not.toMatch(/^"?(\t| *[=+\-@＝])/m);
    }),
    { numRuns: 1000 },
  );
});

test('a negative amount is copied as a number, but not a name that looks like one', () => {
  expect(copy(['-1,250.50', '-1+2'], { ...columns[0], numeric: true })).toBe("-1,250.50\n'-1+2");
  expect(copy(['-5', "'t Hoekje"])).toBe("'-5\n't Hoekje");
});

test('a paste changes rows, adds rows, and counts what found no cell', () => {
  const texts = [
    ['Van', '1'],
    ['Unit 10', '2', 'extra'],
    ['Unit 9', ''],
    ['', ''],
    ['Saw', ''],
  ];
  expect(layOver({ rows, columns, appends: true }, { row: 0, column: 0 }, texts)).toEqual({
    edits: [
      { id: 'a', cells: { name: 'Van' } },
      { id: 'b', cells: { value: '2' } },
      { id: 'c', cells: { value: '' } },
      { id: undefined, cells: { name: 'Saw' } },
    ],
    lost: 2,
  });
  expect(layOver({ rows, columns, appends: false }, { row: 0, column: 0 }, texts).lost).toBe(3);
});

test('sorting goes by number where there is one, with blanks last either way', () => {
  expect(ids(rows, { key: 'name', descending: false })).toBe('cba');
  expect(ids(rows, { key: 'value', descending: false })).toBe('acb');
  expect(ids(rows, { key: 'value', descending: true })).toBe('cab');
});

test('a filter ignores case and accents, and hides no row that is added under it', () => {
  expect(ids([...rows, { id: 'd', name: 'Saw' }], undefined, 'ZOE')).toBe('ad');
});

test('a choice is matched by its whole name, or by a beginning that no other has', () => {
  expect(['ann', 'anna', 'an', 'b', 'c'].map((text) => matchChoice(['Anna', 'Ann', 'Ben'], text))).toEqual([
    1,
    0,
    undefined,
    2,
    undefined,
  ]);
});
