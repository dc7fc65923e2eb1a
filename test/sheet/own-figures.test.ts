import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { takeFigures } from '../../src-core/sheet/figures-in.ts';
import { blankFiguresSheet } from '../../src-core/sheet/figures-out.ts';
import { renderCsv } from '../../src-main/export/csv.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { caseFile, smallCases } from '../support/cases.ts';
import { messagesOf, preview, xlsxOf } from './support.ts';

const FILE = caseFile({
  items: [
    { id: '007', name: 'Van', value: '18000', values: { ben: '16500' }, note: 'Ben is keen' },
    { id: 'van-2', name: 'Van', value: '9000.50', values: { ana: '8000' } },
    { id: 'loan', name: '=Loan', type: 'liability', value: '7500' },
    { id: 'bank', name: 'Bank', type: 'cash', value: '10' },
  ],
});
const FIRST_ITEM = 7;

/** Ana's sheet, with `[value, cost]` filled in for each item in turn. */
function filled(figures, file = FILE, party = 'ana') {
  const rows = blankFiguresSheet(file, party);
  figures.forEach(([value = '', cost = ''], at) =>
    rows[FIRST_ITEM + at].splice(3, 2, { number: value }, { number: cost }),
  );
  return rows;
}

const asText = (rows) => new TextDecoder().decode(renderCsv(rows));
const take = (rows, party = 'ana', file = FILE) => takeFigures(file, party, workbookFromText(asText(rows)));

test('the sheet is the same whatever anyone’s own figures, costs and terms are', () => {
  fc.assert(
    fc.property(smallCases({ terms: true }), (file) => {
      const bare = {
        ...file,
        parties: [{ id: 'p0', name: 'Party 0' }],
        items: file.items.map(({ id, name, type, value, lien, cost }) => ({
          id,
          name,
          type,
          value,
          lien,
          cost,
        })),
      };
      expect(blankFiguresSheet(file, 'p0')).toEqual(blankFiguresSheet(bare, 'p0'));
    }),
  );
  expect(asText(blankFiguresSheet(FILE, 'ana'))).not.toMatch(/Ben|16500/);
});

test('figures come back to their party, in any order of rows, and a blank erases nothing', () => {
  const rows = filled([['$21,000', '1.2k'], [], ['7000']]);
  const { file, count, notices } = take([...rows.slice(0, FIRST_ITEM), ...rows.slice(FIRST_ITEM).reverse()]);
  expect(file.items).toEqual([
    { ...FILE.items[0], values: { ben: '16500', ana: '21000.00' }, costs: { ana: '1200.00' } },
    FILE.items[1],
    { ...FILE.items[2], values: { ana: '7000.00' } },
    FILE.items[3],
  ]);
  expect([count, notices]).toEqual([2, ['Left blank, so the earlier figure stays: "Van".']]);
});

test('it may come back as a workbook, or with semicolons and decimal commas', async () => {
  const cells = filled([['1234.5']]).map((row) =>
    row.map((cell) => (cell.number ? Number(cell.number) : (cell.number ?? cell))),
  );
  const { workbook } = await readInput(xlsxOf({ rows: cells }), 'back.xlsx');
  const german = cells.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('de') : cell)).join(';'),
  );
  for (const returned of [workbook, workbookFromText(german.join('\n'))]) {
    expect(takeFigures(FILE, 'ana', returned).file.items[0].values.ana).toBe('1234.50');
  }
});

test.each([
  ['made for Ben, not for Ana', filled([['1']], FILE, 'ben')],
  ['Row 8, "Van": "lots" in "Your value" is not an amount', filled([['lots']])],
  ['more than 2 decimals', filled([['18.500']])],
  ['mixes currencies', filled([['€5']])],
  ['The sheet is in EUR', filled([['5']], { ...FILE, currency: 'EUR' })],
  ['without a minus sign', filled([[], [], ['-7000']])],
  ['no such item', [...filled([]), ['Piano', '', '', '5']]],
  ['row 8 is about the same item', [...filled([['5']]), filled([['6']])[FIRST_ITEM]]],
  ['only some columns sorted', [...filled([]), ['Van', '', '', '5', '', '#loan']]],
  ['too many cells', [...filled([]), ['Van', '', '', '21', '000', '', '#007']]],
  ['one column headed "Reference"', filled([['5']]).map((row) => row.slice(0, 5))],
  [
    'not a sheet of own figures',
    [
      ['Item', 'Value'],
      ['Van', '5'],
    ],
  ],
])('is refused whole: %s', (words, rows) => {
  expect(() => take(rows)).toThrow(words);
});

test('liens and agreed costs go out on the sheet, and do not come back as own figures', () => {
  const items = [
    { id: 'shop', name: 'Shop', value: '640', lien: '310', cost: '15' },
    { id: 'saw', name: 'Saw', value: '20', cost: '1' },
  ];
  const file = caseFile({ items });
  const text = asText(blankFiguresSheet(file, 'ana'));
  expect(text).toMatch(
    /Do not take off a lien.*,Lien,Agreed cost,Your value,.*Shop,Asset,640,310,15,,,#shop/s,
  );
  const returned = workbookFromText(
    text.replace('Shop,Asset,640,310,15,,', 'Our shop,Asset,640,310,15,700,'),
  );
  expect(takeFigures(file, 'ana', returned).file.items).toEqual([
    { ...items[0], values: { ana: '700.00' } },
    items[1],
  ]);
});

test.each(['-', '–', ' $-  '])('%j is taken for a blank, with a notice', (dash) => {
  const { file, notices } = take(filled([[dash, '5'], [dash]]));
  expect(file.items.slice(0, 2)).toEqual([{ ...FILE.items[0], costs: { ana: '5.00' } }, FILE.items[1]]);
  expect(notices.slice(0, 2)).toEqual(
    [8, 9].map((row) => expect.stringMatching(`^Row ${row}.*a dash was taken for a blank`)),
  );
});

test('a figure typed over the agreed value is not taken, and is named', () => {
  const rows = filled([]);
  rows[FIRST_ITEM][2] = { number: '21000' };
  const { file, notices } = take(rows);
  expect(file.items).toEqual(FILE.items);
  expect(notices[0]).toMatch(/^Row 8, "Van": "21000" stands under "Agreed value", where the case has 18000/);
});

test('a formula’s third decimal is rounded with a notice, and the other rows are taken', async () => {
  const rows = filled([['8100.455'], ['9500']]);
  const cells = rows.map((row) =>
    row.map((cell) => (cell.number ? Number(cell.number) : (cell.number ?? cell))),
  );
  cells[FIRST_ITEM][3] = { value: 81.455, formula: 'C8*0.9' };
  const { workbook } = await readInput(xlsxOf({ rows: cells }), 'back.xlsx');
  for (const [returned, rounded] of [
    [takeFigures(FILE, 'ana', workbook), '81.46'],
    [take(rows), '8100.46'],
  ]) {
    expect(returned.file.items.slice(0, 2).map(({ values }) => values.ana)).toEqual([rounded, '9500.00']);
    expect(returned.notices).toEqual(['Row 8, "Van": an amount was rounded to 2 decimals.']);
  }
});

test('three decimals are decimals where that puts the figure near the agreed value', () => {
  const returned = (value) => take(filled([['333.333']], firmAt(value)), 'ana', firmAt(value));
  const firmAt = (value) => caseFile({ items: [{ id: 'saw', name: 'Saw', value }] });
  expect(returned('500').file.items[0].values).toEqual({ ana: '333.33' });
  expect(returned('500').notices).toEqual(['Row 8, "Saw": an amount was rounded to 2 decimals.']);
  expect(() => returned('300000')).toThrow('thousands');
});

test('imported as a new case, it is recognised', () => {
  expect(messagesOf(preview(asText(filled([]))).notices)).toContain('sheet of own figures');
});

test('it says that a high figure is an offer, and a sheet that went out before it did still comes back', () => {
  const rows = filled([['5']]);
  const warning = rows.findIndex(([text]) => /an offer to take the item at up to that price/.test(text));
  expect(warning).toBeGreaterThan(0);
  expect(take(rows.toSpliced(warning, 1)).file.items[0].values.ana).toBe('5.00');
});
