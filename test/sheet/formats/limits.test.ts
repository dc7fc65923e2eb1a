import { expect, test } from 'vitest';
import { range } from '../../../src-core/basics/numbers.ts';
import { declareSize, xlsxOf, xlsxParts, zipOf } from '../support.ts';
import {
  htmlOf,
  odsCell,
  odsOf,
  odsRow,
  odsRows,
  refusalOf,
  sheetOf,
  spreadsheetMlOf,
  textsOf,
} from './support.ts';
import { cellRecord, cellRecords, xlsOf } from './write-xls.ts';

const WRITERS = [
  ['XLS', (rows) => xlsOf(cellRecords(rows))],
  ['ODS', (rows) => odsOf(odsRows(rows))],
  ['a web page', htmlOf],
  ['XML', spreadsheetMlOf],
];

const ones = (rows, columns) => Array(rows).fill(Array(columns).fill(1));

test.each(WRITERS)('%s may have 20,000 rows and 1,000 columns, and no more', async (_, write) => {
  expect((await sheetOf(write(ones(20_000, 1)))).rows).toHaveLength(20_000);
  expect((await sheetOf(write(ones(1, 1000)))).rows[0].cells).toHaveLength(1000);
  expect(await refusalOf(write(ones(20_001, 1)))).toContain('limit of 20,000 rows');
  expect(await refusalOf(write(ones(1, 1001)))).toContain('limit of 1,000 columns');
});

const repeated = (rows, columns, value = 1) =>
  odsOf(
    odsRow(
      odsCell(value, `table:number-columns-repeated="${columns}"`),
      `table:number-rows-repeated="${rows}"`,
    ),
  );

function oneTextInEveryCell() {
  const parts = xlsxParts([{ xml: `<a>${'<row><c t="s"><v>0</v></c></row>'.repeat(2000)}</a>` }]);
  return zipOf({ ...parts, 'xl/sharedStrings.xml': `<sst><si><t>${'a'.repeat(30_000)}</t></si></sst>` });
}

test.each([
  ['20,000 rows', 'repeated rows', () => repeated(1e15, 1)],
  ['1,000 columns', 'repeated cells', () => repeated(1, 1e15)],
  ['500,000 cells', 'both', () => repeated(20_000, 1000)],
  ['50,000,000 characters', 'a repeated text', () => repeated(100, 100, 'a'.repeat(30_000))],
  ['50,000,000 characters', 'a shared text', oneTextInEveryCell],
  [
    '500,000 cells',
    'tags that hold nothing',
    () => xlsxOf(...Array(2).fill({ xml: `<a>${'<b c=""/>'.repeat(1.1e6)}</a>` })),
  ],
  ['50,000,000 characters', 'text outside any cell', () => odsOf(`<b>${'a'.repeat(1e5)}</b>`.repeat(501))],
  ['200 MB', 'a declared size', () => declareSize(repeated(1, 1), 'content.xml', 3e8)],
  ['2,000 sheets', 'empty tables', () => odsOf(...Array(2001).fill(''))],
  ['1,000 columns', 'a wide span', () => '<table><td colspan=999999999>a<td>1'],
  ['500,000 cells', 'many spans', () => `<table>${'<tr><td colspan=900><td>1'.repeat(600)}`],
  ['500,000 cells', 'far cells', () => xlsOf(ones(2000, 1).map((_, row) => cellRecord(row, 255, 1)))],
  ['500,000 cells', 'merges', () => xlsxOf({ xml: `<a>${'<mergeCell ref="A1:B1"/>'.repeat(500_001)}</a>` })],
])('a small file does not get past %s by %s', async (limit, _, write) => {
  expect(await refusalOf(write())).toContain(`limit of ${limit}`);
});

test('an XLSX sheet is read although two million blank cells are formatted', async () => {
  const blanks = (row) => [...'BCDEFGHIJK'].map((column) => `<c r="${column}${row}" s="1"/>`).join('');
  const blankRows = range(200_000).map((at) => `<row r="${at + 2}" ht="15">${blanks(at + 2)}</row>`);
  const first = `<row r="1">${blanks(1)}<c><v>900</v></c></row>`;
  const sheet = await sheetOf(
    xlsxOf({ xml: `<a>${first}${blankRows.join('')}<row><c><v>5</v></c></row></a>` }),
  );
  expect(sheet.rows.map(({ number }) => number)).toEqual([1, 200_002]);
  expect(textsOf(sheet)).toEqual([[...Array(11).fill(''), '900'], ['5']]); // prettier-ignore
});

test('a sheet of very many formulas is read if they have results, and otherwise left out', async () => {
  const formulas = (saved) =>
    xlsxOf({ xml: `<a>${`<row>${`<c><f>2+3</f>${saved}</c>`.repeat(150)}</row>`.repeat(1000)}</a>` });
  expect(textsOf(await sheetOf(formulas('<v>5</v>')))[999][149]).toBe('5');
  expect(await refusalOf(formulas(''))).toContain('More than 70,000 formulas have no reliable result');
});
