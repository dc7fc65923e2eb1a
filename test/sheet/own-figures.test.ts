// Sheets as the first release sent them out, which must still come back.
import { expect, test } from 'vitest';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { takeFigures } from '../../src-core/sheet/figures/take.ts';
import { renderCsv } from '../../src-main/export/csv.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { caseFile } from '../support/cases.ts';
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
const UNDECLARED = 'This sheet has no declaration of good faith.';

function blankFiguresSheet({ title, currency, parties, items }, party) {
  const listed = items.filter(({ type }) => type !== 'cash');
  const burdens = listed.some(({ lien }) => lien) ? { lien: 'Lien', cost: 'Agreed cost' } : {};
  return [
    [title],
    ['Figures of', parties.find(({ id }) => id === party).name, `#${party}`],
    [
      'Under Your value put what an item is worth to you or what a debt would take to pay. Leave it blank if you accept the agreed value.',
    ],
    [
      'Under Your cost put any tax or upkeep that taking the item would cost you. Return this sheet to the mediator only.',
    ],
    [
      'A figure above the agreed value is an offer to take the item at up to that price. For a debt, a figure below it is such an offer.',
    ],
    [],
    [
      'Item',
      'Type',
      `Agreed value (${currency})`,
      ...Object.values(burdens),
      'Your value',
      'Your cost',
      'Reference',
    ],
    ...listed.map((item) => [
      item.name,
      item.type === 'liability' ? 'Debt' : 'Asset',
      ...['value', ...Object.keys(burdens)].map((key) => ({ number: item[key] ?? '' })),
      '',
      '',
      `#${item.id}`,
    ]),
  ];
}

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

test('figures come back to their party, in any order of rows, and a blank erases nothing', () => {
  const rows = filled([['$21,000', '1.2k'], [], ['7000']]);
  const { file, count, notices } = take([...rows.slice(0, FIRST_ITEM), ...rows.slice(FIRST_ITEM).reverse()]);
  expect(file.items).toEqual([
    { ...FILE.items[0], values: { ben: '16500', ana: '21000.00' }, costs: { ana: '1200.00' } },
    FILE.items[1],
    { ...FILE.items[2], values: { ana: '7000.00' } },
    FILE.items[3],
  ]);
  expect([count, notices]).toEqual([2, [UNDECLARED, 'Left blank, so the earlier figure stays: "Van".']]);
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
  ['is not in USD', filled([['€5']])],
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

test('liens and agreed costs do not come back as own figures', () => {
  const items = [
    { id: 'shop', name: 'Shop', value: '640', lien: '310', cost: '15' },
    { id: 'saw', name: 'Saw', value: '20', cost: '1' },
  ];
  const file = caseFile({ items });
  const text = asText(blankFiguresSheet(file, 'ana'));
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
  expect(notices.slice(1, 3)).toEqual(
    [8, 9].map((row) => expect.stringMatching(`^Row ${row}.*a dash was taken for a blank`)),
  );
});

test('a figure typed over the agreed value is not taken, and is named', () => {
  const rows = filled([]);
  rows[FIRST_ITEM][2] = { number: '21000' };
  const { file, notices } = take(rows);
  expect(file.items).toEqual(FILE.items);
  expect(notices.at(-1)).toMatch(
    /^Row 8, "Van": "21000" stands under "Agreed value", where the case has 18000/,
  );
});

test('a formula’s third decimal is rounded with a notice, and the other rows are taken', async () => {
  const rows = filled([['8100.455'], ['9500']]);
  const cells = rows.map((row) =>
    row.map((cell) => (cell.number ? Number(cell.number) : (cell.number ?? cell))),
  );
  cells[FIRST_ITEM][3] = { value: 81.455, formula: '162.91/2' };
  const { workbook } = await readInput(xlsxOf({ rows: cells }), 'back.xlsx');
  for (const [returned, rounded] of [
    [takeFigures(FILE, 'ana', workbook), '81.46'],
    [take(rows), '8100.46'],
  ]) {
    expect(returned.file.items.slice(0, 2).map(({ values }) => values.ana)).toEqual([rounded, '9500.00']);
    expect(returned.notices).toEqual([
      UNDECLARED,
      expect.stringMatching(/^Row 8, "Van": "81.*5" was rounded to 2 decimals/),
    ]);
  }
});

test('three decimals are decimals where that puts the figure near the agreed value', () => {
  const returned = (value) => take(filled([['333.333']], firmAt(value)), 'ana', firmAt(value));
  const firmAt = (value) => caseFile({ items: [{ id: 'saw', name: 'Saw', value }] });
  expect(returned('500').file.items[0].values).toEqual({ ana: '333.33' });
  expect(returned('500').notices).toEqual([UNDECLARED, 'Row 8, "Saw": "333.333" was rounded to 2 decimals.']);
  expect(() => returned('300000')).toThrow('thousands');
});

test('imported as a new case, it is recognised', () => {
  expect(messagesOf(preview(asText(filled([]))).notices)).toContain('sheet of own figures');
});

test('one that went out before it said that a high figure is an offer still comes back', () => {
  const rows = filled([['5']]);
  const warning = rows.findIndex(([text]) => /an offer to take the item at up to that price/.test(text));
  expect(take(rows.toSpliced(warning, 1)).file.items[0].values.ana).toBe('5.00');
});
