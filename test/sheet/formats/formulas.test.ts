import { describe, expect, test } from 'vitest';
import { xlsxOf, xlsxParts, zipOf } from '../support.ts';
import { sheetOf, textsOf, workbookOf } from './support.ts';

const formula = (text, value, type) => ({ formula: text.replaceAll('&', '&amp;'), value, type });
const column = (...cells) => ({ rows: cells.map((cell) => [cell]) });
const columnIn = async (file) => textsOf(await sheetOf(file)).map(([text]) => text);

const RECALCULATE = '<calcPr fullCalcOnLoad="1"/>';
const BY_LIBREOFFICE = '<fileVersion appName="Calc"/>';

function xlsxWith(setting, ...sheets) {
  const parts = xlsxParts(sheets);
  const book = parts['xl/workbook.xml'].replace('<sheets>', `${setting}<sheets>`);
  return zipOf({ ...parts, 'xl/workbook.xml': book });
}

/** The formula stands in B1, beside 10, 20.5, a word, a blank and an amount stored as text. */
async function cellOf(text) {
  const rows = [[10, formula(text)], [20.5], ['Van'], [], ['1,200']];
  const others = [{ name: "Ana's list", rows: [[7]] }, { name: 'Debts', rows: [[formula('Sheet1!A1*3')]] }]; // prettier-ignore
  return (await sheetOf(xlsxOf({ rows }, ...others))).rows[0].cells[1];
}

describe('a formula without a result', () => {
  test.each([
    ['9000.00', '9000'],
    ['1+2*3-4/8', '6.5'],
    ['10-2-3', '5'],
    ['12/2/3', '2'],
    ['-(A1 + $A$2)*-2', '61'],
    ['+A1*15%', '1.5'],
    ['1.5E3', '1500'],
    ['A1+A4', '10'],
    ['sum(A1:A4,5)', '35.5'],
    ['SUM(A2:A1)', '30.5'],
    ['SUBTOTAL(109,A1:A2)', '30.5'],
    ['ROUND(1.005,2)', '1.01'],
    ['ROUND(-2.5,0)', '-3'],
    ['ROUND(1250,-2)', '1300'],
    ['1000.1-1000', '0.1'],
    ['0.1+0.2-0.3', '0'],
    ["'Ana''s list'!A1+debts!A1", '37'],
    ['SUM(Debts!A:A)', '30'],
  ])('=%s is worked out as %s', async (text, result) => {
    expect(await cellOf(text)).toMatchObject({ kind: 'number', text: result });
  });

  test('may give a text', async () => {
    expect([await cellOf('A3'), await cellOf('"1,200.00"')]).toEqual(['Van', '1,200.00']);
  });

  test.each([
    'VLOOKUP(A3,Debts!A1:B9,2)',
    'SUBTOTAL(1,A1:A2)',
    'SUMIF(A1:A2,10)',
    'A1^2',
    'A1&A2',
    'A1 A2',
    'Rate*A1',
    'A1/A4',
    'A1+A3',
    'SUM(A1:A5)',
    'A1:A2',
    'Gone!A1',
    '[1]Debts!A1',
    'B1+1',
    '(A1',
    'A0',
  ])('=%s is named', async (text) => {
    expect(await cellOf(text)).toEqual({ kind: 'error', text: `=${text}` });
  });

  test('is named if it depends on one that is, or on itself', async () => {
    const file = xlsxOf(column(formula('NOW()'), formula('SUM(A1:A1)'), formula('A4'), formula('A3')));
    expect(await columnIn(file)).toEqual(['=NOW()', '=SUM(A1:A1)', '=A4', '=A3']);
  });

  test('moves with the cells that share it', async () => {
    const row = (value, shared) =>
      `<row><c><v>${value}</v></c><c><f t="shared" si="0">${shared}</f></c></row>`;
    const xml = `<worksheet>${row(2, 'A1*$A$1+SUM(A$1:A1)')}${row(3, '')}${row(4, '')}</worksheet>`;
    expect(textsOf(await sheetOf(xlsxOf({ xml }))).map(([, result]) => result)).toEqual(['6', '11', '17']);
  });

  test('SUBTOTAL passes over other subtotals, and 109 over hidden rows', async () => {
    const cells = [
      1,
      formula('SUBTOTAL(9,A1:A1)'),
      2,
      4,
      formula('SUBTOTAL(109,A1:A4)'),
      formula('SUBTOTAL(9,A1:A4)'),
    ];
    const results = await columnIn(xlsxOf({ ...column(...cells), hiddenRows: [4] }));
    expect(results.slice(4)).toEqual(['3', '=SUBTOTAL(9,A1:A4)']);
  });
});

describe('a saved result', () => {
  const LOOKUP = 'VLOOKUP(1,B1:C9,2)';
  const zero = formula(LOOKUP, 0);

  test.each([
    ['among other results', '', [zero, formula('2+3', 5)]],
    ['that LibreOffice saved', BY_LIBREOFFICE, [zero]],
    ['beside a text that was saved as 0', BY_LIBREOFFICE, [zero, formula('"Van"', 0)]],
  ])('of 0 stands %s', async (_, setting, cells) => {
    expect((await columnIn(xlsxWith(setting, column(...cells))))[0]).toBe('0');
  });

  test('of 0 stands where Excel kept its chain of calculations', async () => {
    const parts = xlsxParts([column(zero)]);
    const path = 'xl/_rels/workbook.xml.rels';
    const links = parts[path].replace('</', '<Relationship Type="a/calcChain" Target="calcChain.xml"/></');
    expect(await columnIn(zipOf({ ...parts, [path]: links }))).toEqual(['0']);
  });

  test.each([
    ['the workbook asks to be recalculated', RECALCULATE, [zero, formula('2+3', 5)]],
    ['all results are 0', '', [zero, zero]],
    ['another 0 is false', BY_LIBREOFFICE, [zero, formula('2+3', 0), formula('1', 1)]],
  ])('of 0 is not trusted where %s', async (_, setting, cells) => {
    expect((await columnIn(xlsxWith(setting, column(...cells))))[0]).toBe(`=${LOOKUP}`);
  });

  test('that is empty is not trusted where the workbook asks to be recalculated, but a number is', async () => {
    const cells = column(formula(LOOKUP, '', 'str'), formula(LOOKUP, 8));
    expect(await columnIn(xlsxWith(RECALCULATE, cells))).toEqual([`=${LOOKUP}`, '8']);
    expect(await columnIn(xlsxOf(cells))).toEqual(['8']);
  });

  test('gives way to the arithmetic, with a notice', async () => {
    const { sheets, notices } = await workbookOf(xlsxOf(column(10, 20, formula('A1+A2', 25))));
    expect(textsOf(sheets[0])[2]).toEqual(['30']);
    expect(notices).toEqual([
      'The formula in A3 was worked out, as the file holds no reliable result for it.',
    ]);
  });

  test('stands without a notice where it agrees, or where the workbook rounds as it shows', async () => {
    expect((await workbookOf(xlsxWith(RECALCULATE, column(5, formula('A1-5', 0))))).notices).toEqual([]);
    expect(await columnIn(xlsxWith('<calcPr fullPrecision="0"/>', column(formula('10/3', 3))))).toEqual([
      '3',
    ]);
  });
});

describe('the terms of a formula', () => {
  const written = (terms) =>
    terms?.map(({ area, sign }) => `${sign < 0 ? '-' : '+'}${area.top}:${area.bottom}`).join(' ');

  test.each([
    ['A1', '+1:1'],
    ['(A1)-(A2-A4)', '+1:1 -2:2 +4:4'],
    ['0-SUM(A1:A2,Sheet1!A4)', '-1:2 -4:4'],
    ['ROUND(SUM(A1:A2),5)', '+1:2'],
    ['ROUND(A2,0)', undefined],
    ['A1+5', undefined],
    ['A1*2', undefined],
    ['A1+Debts!A1', undefined],
  ])('=%s are %s', async (text, terms) => {
    expect(written((await cellOf(text)).terms)).toBe(terms);
  });

  test('leave out the subtotals that SUBTOTAL passes over', async () => {
    const file = xlsxOf(column(1, 2, formula('SUBTOTAL(9,A1:A2)', 3), 4, formula('SUBTOTAL(9,A1:A4)', 7)));
    expect(written((await sheetOf(file)).rows[4].cells[0].terms)).toBe('+1:2 +4:4');
  });
});

describe('the work on formulas', () => {
  const chain = (length, next) => Array.from({ length }, (_, at) => formula(`A${at + 1 + next}+1`));

  test('reaches through a running balance of any length', async () => {
    expect((await columnIn(xlsxOf(column(1, ...chain(5000, 0))))).at(-1)).toBe('5001');
  });

  test('names what lies too deep', async () => {
    expect((await columnIn(xlsxOf(column(...chain(5000, 1), 1))))[0]).toBe('=A2+1');
    expect(await cellOf(`${'('.repeat(2000)}1${')'.repeat(2000)}`)).toMatchObject({ kind: 'error' });
  });

  test('leaves the last of very many unchecked: a saved result counts, and a missing one is named', async () => {
    const rows = [...Array(700).fill(Array(100).fill(formula('1', 1))), [formula('2+3', 5), formula('2+3')]];
    expect(textsOf(await sheetOf(xlsxOf({ rows }))).at(-1)).toEqual(['5', '=…']);
  });

  test('has an end, after which formulas are named', async () => {
    const rows = Array(5000).fill([1, formula('SUM(A1:A5000)')]);
    const results = textsOf(await sheetOf(xlsxOf({ rows }))).map(([, result]) => result);
    expect([results[0], results.at(-1)]).toEqual(['5000', '=…']);
  });
});

describe('a formula in a text file', () => {
  const lastCell = async (text) => (await sheetOf(text, 'firm.csv')).rows.at(-1).cells[1];

  test.each([
    ['Van,"1,200"\nSaw,(50.25)\nTotal,=(B1)+(B2)', '1149.75'],
    ['Van;1.200\nSaw;50,25 €\nTotal;=SUM(B1:B2)', '1250.25'],
    ['Van,"=""1,200.00"""\n\nTotal,=B1*2', '2400'],
  ])('%j gives %s', async (text, result) => {
    expect(await lastCell(text)).toMatchObject({ kind: 'number', text: result });
  });

  test.each([
    ['Van\t1.200\nTotal\t=B1+1', '=B1+1'],
    ['Van;5,25\nSaw;=1.250', '=1.250'],
    ['Van,5\nTotal,=MAX(B1:B1)', '=MAX(B1:B1)'],
  ])('%j names %s', async (text, named) => {
    expect(await lastCell(text)).toEqual({ kind: 'error', text: named });
  });

  test('is told from a name, and a protected text needs no notice', async () => {
    const { sheets, notices } = await workbookOf('= DB1,5\n=====,\n=Loan,6\n="0012",7', 'firm.csv');
    expect(textsOf(sheets[0]).map(([name]) => name)).toEqual(['= DB1', '=====', '=Loan', '0012']);
    expect(notices).toEqual([]);
  });
});
