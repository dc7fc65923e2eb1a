// The three "joinery" files are one made-up workbook, as LibreOffice 7.4 saves it in each format.
import { describe, expect, test } from 'vitest';
import { fixture, sheetOf, textsOf, workbookOf } from './support.ts';

const number = (text, more) => ({ kind: 'number', text, ...more });
const inColumnC = (top, bottom, sign) => ({ area: { top, bottom, left: 2, right: 2 }, sign });

describe.each(['xlsx', 'xls', 'ods'])('a workbook saved as %s', (format) => {
  const read = () => workbookOf(fixture(`workbooks/joinery.${format}`));
  const readRows = async () => (await read()).sheets[0].rows;

  test('gives its texts without their comments, and indents them by their level', async () => {
    const names = (await readRows()).slice(0, 5).map(({ cells }) => cells[0]);
    expect(names).toEqual(['Fern & Moss Joinery', 'Item', 'Assets', '  Van', '    Fräse “Zoë” 李']);
  });

  test('gives what its formats mean', async () => {
    const [balance, debts] = (await read()).sheets;
    expect(balance.rows.slice(3, 6).map(({ cells }) => cells.slice(2))).toEqual([
      [number('18000', { currency: 'CAD' }), { kind: 'date', text: '2026-06-30' }],
      [number('4500.25', { currency: 'DKK' }), '12.5%'],
      [number('300', { currency: 'CNY' })],
    ]);
    expect(balance.rows[10].cells[2]).toEqual(number('7700.125', { isScaled: true }));
    expect(textsOf(debts).slice(3, 5)).toEqual([['Debit', '70'], ['Credit', '-80']]); // prettier-ignore
  });

  test('tells what is hidden, merged, grouped and bold', async () => {
    const [balance, debts] = (await read()).sheets;
    expect([balance.hidden, debts.hidden, balance.hiddenColumns]).toEqual([undefined, true, [1]]);
    expect(balance.merges).toEqual([{ top: 1, bottom: 1, left: 0, right: 2 }]);
    expect(balance.rows[0].cells[2]).toBe('covered');
    expect(balance.rows.slice(2, 7).map(({ hidden, outline, bold }) => ({ hidden, outline, bold }))).toEqual([
      { bold: [0] },
      { outline: 1 },
      { outline: 2 },
      { outline: 1, hidden: true },
      { bold: [0, 2] },
    ]);
  });

  test('keeps its saved results, a true 0 among them, and tells which cells a total adds', async () => {
    const { sheets, notices } = await read();
    expect(sheets[0].rows.slice(6, 10).map(({ cells }) => cells.slice(2))).toEqual([
      [number('22800.25', { terms: [inColumnC(4, 6, 1)] })],
      [number('7400')],
      [number('15400.25', { terms: [inColumnC(7, 7, 1), inColumnC(8, 8, -1)] })],
      [number('0'), { kind: 'error', text: '#DIV/0!' }],
    ]);
    expect(notices).toEqual([]);
  });
});

test.each([
  ['00-amounts-are-formulas-saved-as-zero.xlsx', ['TOTAL ASSETS', '24000']],
  ['21-totals-saved-as-zero.xlsx', ['    Total for VAT credits', '500']],
  ['23-plain-list.xls', ['Supplier balance', '-2400']],
  ['24-plain-list.ods', ['Supplier balance', '-2400']],
  ['25-web-page-named-xls.xls', ['Bank loan', '-4,000.00']],
  ['27-name-opens-with-a-quote.tsv', ['"Old Ned tractor', '4000']],
  ['28-line-break-in-a-note.csv', ['Van', '12000', 'Dealer offered $12,500\nin March']],
  ['29-some-formulas-saved-as-zero.xlsx', ['Lathe', '8000']],
  ['33-alternate-content-in-styles.xlsx', ['Van', '12000']],
])('%s has the row %j', async (name, row) => {
  expect(textsOf(await sheetOf(fixture(`hard-sheets/${name}`), name))).toContainEqual(row);
});
