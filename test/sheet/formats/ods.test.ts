import { expect, test } from 'vitest';
import { zipOf } from '../support.ts';
import {
  flatOdsOf,
  odsCell,
  odsOf,
  odsRow,
  odsRows,
  refusalOf,
  sheetOf,
  textsOf,
  workbookOf,
} from './support.ts';

const VAN = odsRows([['Van', 900]]);
const blanks = (count) => `<table:table-cell table:number-columns-repeated="${count}"/>`;

test('equal rows and cells are written once, and blank ones to the edge of the sheet', async () => {
  const twice = odsCell(5, 'table:number-columns-repeated="2"');
  const { rows } = await sheetOf(
    odsOf(
      odsRow(blanks(16_384), 'table:number-rows-repeated="3"') +
        odsRow(blanks(2) + twice + blanks(16_380), 'table:number-rows-repeated="2"') +
        odsRow(blanks(16_384), 'table:number-rows-repeated="1048571"'),
    ),
  );
  expect(rows.map(({ number }) => number)).toEqual([4, 5]);
  expect(textsOf({ rows })).toEqual(Array(2).fill(['', '', '5', '5']));
});

test('a text keeps its spaces, spans and paragraphs, in a flat file too', async () => {
  const text = '<text:s text:c="2"/>Oak <text:span>desk</text:span>s</text:p>\n  <text:p>and chairs';
  const file = `<?xml version="1.0"?>\n${flatOdsOf(odsRows([[text]]))}`;
  expect(textsOf(await sheetOf(file, 'firm.fods'))).toEqual([['  Oak desks\nand chairs']]);
});

test('a cell may name its currency itself', async () => {
  const cell = '<table:table-cell office:value-type="currency" office:currency="SEK" office:value="5"/>';
  expect((await sheetOf(odsOf(odsRow(cell)))).rows[0].cells).toEqual([
    { kind: 'number', text: '5', currency: 'SEK' },
  ]);
});

test.each([
  ['of:=SUM([.B1:.B1];[$Sheet2.$B$1])', '1800'],
  ["of:=ROUND([$'Sheet2'.B1]/7;1)", '128.6'],
  ['of:=SUM([$Sheet1.B1:$Sheet2.B1])', '=SUM([$Sheet1.B1:$Sheet2.B1])'],
  ['of:=MAX([.B1];"a;b")', '=MAX(B1,"a;b")'],
])('%s without a result gives %s', async (formula, result) => {
  const cell = `<table:table-cell table:formula="${formula.replaceAll('"', '&quot;')}"/>`;
  expect(textsOf(await sheetOf(odsOf(VAN + odsRow(cell), VAN)))[1]).toEqual([result]);
});

test('an error that was saved as 0 is an error', async () => {
  const cell = odsCell(0, 'table:formula="of:=[.#REF!]"').replace('<text:p>0', '<text:p>#REF!');
  expect((await sheetOf(odsOf(odsRow(cell)))).rows[0].cells).toEqual([{ kind: 'error', text: '#REF!' }]);
});

test('a sheet beyond the limits does not keep out the next', async () => {
  const ledger = odsRow(odsCell(1), 'table:number-rows-repeated="30000"');
  const { sheets } = await workbookOf(odsOf(ledger, VAN));
  expect([sheets[0].fault, textsOf(sheets[1])]).toEqual([
    expect.stringContaining('20,000 rows'),
    [['Van', '900']],
  ]);
});

test.each([
  [
    'protected with a password',
    { 'content.xml': 'ÿ', 'META-INF/manifest.xml': '<m><m:encryption-data/></m>' },
  ],
  ['protected with a password', { 'encrypted-package': 'ÿ' }],
  ['a word processor document', { 'content.xml': '<d><office:body><office:text/></office:body></d>' }],
  ['damaged', { 'content.xml': flatOdsOf(odsRow(odsCell(1), 'table:number-rows-repeated="-1"')) }],
])('a file is refused as %s (%#)', async (words, parts) => {
  expect(await refusalOf(zipOf(parts))).toContain(words);
});
