import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitRows } from '../../src-core/sheet/split.ts';

test('reads back whatever another library writes', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé ,;\t|"\n'), maxLength: 6 });
  const rows = fc.array(fc.array(cell, { maxLength: 4 }).map((cells) => [...cells, 'end']));
  fc.assert(
    fc.property(rows, fc.constantFrom(...',;\t|'), fc.boolean(), (records, delimiter, quoted) => {
      const read = splitRows(stringify(records, { delimiter, quoted }), delimiter);
      expect(read).toEqual(records.map((cells, at) => ({ number: at + 1, cells })));
    }),
    { numRuns: 500 },
  );
});

test.each(['\r\n', '\r', '\r\r\n'])('takes %j for one line end', (end) => {
  expect(splitRows(`a${end}"b"${end}${end}c`, ',').map(({ number }) => number)).toEqual([1, 2, 4]);
});

test('keeps a name that only starts in quotation marks, and numbers rows as a spreadsheet does', () => {
  expect(splitRows('"Big Bertha" press,5\n\n"a\nb",\nc', ',')).toEqual([
    { number: 1, cells: ['"Big Bertha" press', '5'] },
    { number: 3, cells: ['a\nb', ''] },
    { number: 4, cells: ['c'] },
  ]);
});

const cellsOf = (text, delimiter) => splitRows(text, delimiter).map(({ cells }) => cells);

test('between tabs, a quotation mark that encloses no cell is text', () => {
  expect(cellsOf('"Old Ned\t4000\n"Bess" cart\t5\n"Saw\t6\t"blue"', '\t')).toEqual([
    ['"Old Ned', '4000'],
    ['"Bess" cart', '5'],
    ['"Saw', '6', 'blue'],
  ]);
});

test.each([
  ['Van', '12000', 'Dealer offered $12,500\nin March'],
  ['Van', 'Dealer offered $12,500\nin March', '12000'],
  ['Van', '12000', 'Bought May 3, 2024\nOffered 12,500\nthen 13,000'],
])('a note may have line breaks and amounts: %j %j %j', (...cells) => {
  expect(cellsOf(stringify([cells]), ',')).toEqual([cells]);
});

test.each([
  ['"Van,900\nSaw,100', ','],
  ['"Van,900\nScreen 24",100', ','],
  ['"Lot 12,500\nScreen 24",100', ','],
  ['"Van,900,blue\nScreen 24",100', ','],
  ['Van,900,"blue\nSaw,100,old"', ','],
  ['"Van\t900\nSaw\t5\nScreen 24"\t100', '\t'],
])('a stray quotation mark that would swallow a row is refused: %j', (text, delimiter) => {
  expect(() => splitRows(text, delimiter)).toThrow(/^Row 1: a quotation mark/);
});
