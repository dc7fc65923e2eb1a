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
