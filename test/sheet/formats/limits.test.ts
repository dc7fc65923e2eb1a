import { expect, test } from 'vitest';
import { declareSize, xlsxOf, xlsxParts, zipOf } from '../support.ts';
import { htmlOf, odsCell, odsOf, odsRow, odsRows, refusalOf, sheetOf, spreadsheetMlOf } from './support.ts';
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
  ['200 MB', 'a declared size', () => declareSize(repeated(1, 1), 'content.xml', 3e8)],
  ['2,000 sheets', 'empty tables', () => odsOf(...Array(2001).fill(''))],
  ['1,000 columns', 'a wide span', () => '<table><td colspan=999999999>a<td>1'],
  ['500,000 cells', 'many spans', () => `<table>${'<tr><td colspan=900><td>1'.repeat(600)}`],
  ['500,000 cells', 'far cells', () => xlsOf(ones(2000, 1).map((_, row) => cellRecord(row, 255, 1)))],
  ['500,000 cells', 'merges', () => xlsxOf({ xml: `<a>${'<mergeCell ref="A1:B1"/>'.repeat(500_001)}</a>` })],
])('a small file does not get past %s by %s', async (limit, _, write) => {
  expect(await refusalOf(write())).toContain(`limit of ${limit}`);
});
