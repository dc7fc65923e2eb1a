import { describe, expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { compareFigures, consequencesOf, withSheetChanges } from '../../src-core/sheet/figures/compare.ts';
import { takeFigures } from '../../src-core/sheet/figures/take.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import {
  AT_CLOSING,
  csvOf,
  DECLARED,
  filledCsv,
  filledRows,
  filledXlsx,
  FIRM,
  LATER,
} from '../support/figures.ts';

/** Ana's sheet goes out from `then`, and comes back to `now`. */
const take = (answers, now = FIRM, then = FIRM) =>
  takeFigures(now, 'ana', filledCsv(then, 'ana', { ...DECLARED, ...answers }));
const said = ({ notices }) => notices.join('\n');
const ana = ({ file }) => file.parties[0];
const figures = ({ file }) => file.items.map(({ values }) => values?.ana);
const withItems = (change) => ({ ...FIRM, items: change(FIRM.items) });

test('a filled workbook comes back with figures, limits and declaration, and says whose it is', async () => {
  const van = [{ amount: 1980000, formula: '18000*1.1' }, 250];
  const answers = { ...DECLARED, Van: van, Saw: 0, [AT_CLOSING]: 0, [LATER]: 12000.5 };
  const { workbook } = await readInput(await filledXlsx(FIRM, 'ana', answers), 'back.xlsx');
  expect(takeFigures(FIRM, undefined, workbook)).toEqual({
    party: 'ana',
    file: {
      ...withItems(([first, second, ...rest]) => [
        { ...first, values: { ben: '16543', ana: '19800.00' }, costs: { ana: '250.00' } },
        { ...second, values: { ana: '0.00' } },
        ...rest,
      ]),
      parties: [{ id: 'ana', name: 'Ana', maxPayment: '0.00', maxDeferred: '12000.50' }, FIRM.parties[1]],
    },
    count: 2,
    declaration: { name: 'Ana Ruiz', date: '2027-03-01' },
    notices: [],
  });
});

describe('a limit', () => {
  test.each([
    ['0', '0.00'],
    ['Nothing', '0.00'],
    ['$12,500', '12500.00'],
    ['+7k', '7000.00'],
    ['5,000.00', '5000'],
    ['No limit', undefined],
    ['unlimited.', undefined],
  ])('of %j becomes %j', (typed, stored) => {
    expect(ana(take({ [AT_CLOSING]: typed })).maxPayment).toBe(stored);
  });

  test.each([
    ['', 'no limit at closing, so the earlier one stays'],
    ['none', 'Ask them which'],
    ['-', 'Ask them which'],
    ['N/A', 'Ask them which'],
  ])('stays as the mediator entered it after %j', (typed, notice) => {
    const taken = take({ [AT_CLOSING]: typed });
    expect(taken.file).toBe(FIRM);
    expect(said(taken)).toContain(notice);
  });

  test.each([
    ['-500', 'cannot be negative'],
    ['(500)', 'cannot be negative'],
    ['about 500', /^Row \d+, "The most you can pay at closing": "about 500" is not an amount/],
    ['€500', 'is not in USD'],
    ['=B3/2', 'a formula without its result'],
    ['#VALUE!', 'is not an amount'],
    [['10', '000'], 'more than one cell'],
  ])('of %j refuses the sheet', (typed, words) => {
    expect(() => take({ Van: '5', [AT_CLOSING]: typed })).toThrow(words);
  });

  test('is not lifted for an insolvent party, for whom none means nothing', () => {
    const file = { ...FIRM, parties: [{ ...FIRM.parties[0], insolvent: true }, FIRM.parties[1]] };
    const taken = take({ [AT_CLOSING]: 'no limit', [LATER]: '5' }, file);
    expect(taken.file).toBe(file);
    expect(said(taken)).toMatch(/only up to a stated amount.*no longer allow such payments/s);
  });

  test.each([0, 1])('may have a remark on either side, which is passed on (%i)', (side) => {
    const taken = take({ [AT_CLOSING]: ['900'].toSpliced(side, 0, 'if my bank agrees') });
    expect(ana(taken).maxPayment).toBe('900.00');
    expect(said(taken)).toContain('"if my bank agrees" stands beside it');
  });

  test('on instalments alone is said to have no effect', () => {
    expect(said(take({ [AT_CLOSING]: 'no limit', [LATER]: '5' }))).toContain('has no effect');
  });

  test('comes back on a sheet with no table, in its own currency only', () => {
    const sold = withItems(([van]) => [{ ...van, notFor: ['ana', 'ben'], salePrice: '1' }]);
    const taken = take({ [AT_CLOSING]: '70' }, sold, sold);
    expect([ana(taken).maxPayment, taken.notices]).toEqual(['70.00', []]);
    expect(() => take({ [AT_CLOSING]: '70' }, { ...sold, currency: 'EUR' }, sold)).toThrow(
      'The sheet is in USD',
    );
  });
});

test.each([
  ['EUR', 'de', '21.000', '21000.00'],
  ['EUR', 'fr', '21 000,5 €', '21000.50'],
  ['CHF', 'de-CH', '21’000.-', '21000.00'],
  ['ISK', 'de', '21.000', '21000'],
  ['KWD', 'de', '21.000', '21000.000'],
  ['KWD', 'en', '21.000', '21.000'],
  ['INR', 'en-IN', '1,21,000', '121000.00'],
])('in %s, saved as CSV in %s, %j is %j', (currency, locale, typed, stored) => {
  const file = { ...FIRM, currency, items: [{ id: 'van', name: 'Van', value: '18000' }] };
  const format = new Intl.NumberFormat(locale, { minimumFractionDigits: { ISK: 0, KWD: 3 }[currency] ?? 2 });
  const shown = (cell) => (cell.number === '18000' ? format.format(18000) : (cell.number ?? cell));
  const rows = filledRows(file, 'ana', { ...DECLARED, Van: typed, [AT_CLOSING]: typed });
  const taken = takeFigures(
    file,
    'ana',
    workbookFromText(rows.map((row) => row.map(shown).join(';')).join('\n')),
  );
  expect([figures(taken)[0], ana(taken).maxPayment, taken.notices]).toEqual([stored, stored, []]);
});

test('"agreed" withdraws a figure, "none" is no cost, and a negative cost is pointed out', () => {
  const taken = take({ Saw: ['as agreed', 'none'], Van: ['', '-40'] });
  expect(taken.file.items[1]).toEqual({ id: 'saw', name: 'Saw', value: '9000.50', costs: { ana: '0.00' } });
  expect(said(taken)).toContain('"Van": a cost with a minus sign counts as a gain');
});

describe('in a case that has changed since', () => {
  test('a renamed item is followed, a removed one passed over, and a new one named', () => {
    const now = withItems(([van, , loan]) => [
      { ...van, name: 'Lorry' },
      loan,
      { id: 'new', name: 'Lathe', value: '1' },
    ]);
    const taken = take({ Van: '1', Saw: '2', Loan: '3' }, now);
    expect(figures(taken)).toEqual(['1.00', '3.00', undefined]);
    expect(said(taken)).toMatch(
      /it is "Lorry" in the case.*"Saw": the case no longer has.*not on this sheet: "Lathe"/s,
    );
  });

  test('an item entered anew gets its figure, but a namesake does not', () => {
    const anew = withItems(([van, ...rest]) => [{ ...van, id: 'anew' }, ...rest]);
    expect(figures(take({ Van: '1' }, anew))[0]).toBe('1.00');
    const rows = [...filledRows(FIRM, 'ana', {}), ['Van', 'Asset', '', '9', '', '#second-van']];
    expect(takeFigures(FIRM, 'ana', workbookFromText(csvOf(rows))).file).toBe(FIRM);
  });

  test.each(['liability', 'cash'])('the figure for an asset that is now %s is not taken', (type) => {
    const now = withItems(([, ...rest]) => [{ id: 'van', name: 'Van', type, value: '18000' }, ...rest]);
    const taken = take({ Van: '1' }, now);
    expect(taken.file).toBe(now);
    expect(said(taken)).toContain('its type has changed');
  });

  test('the mediator hears if the party was told otherwise about cash', () => {
    const envyFree = { ...FIRM, goal: 'envy-free' };
    expect(said(take({}, envyFree))).toContain('Under the present goal they do');
    expect(said(take({}, FIRM, envyFree))).toContain('agreed values set it');
    expect(said(take({}, envyFree, envyFree))).not.toContain('present goal');
  });

  test('a new title or party name is no obstacle, and a new currency is', () => {
    const now = { ...FIRM, title: 'Renamed', parties: [{ id: 'ana', name: 'Ana R.' }, FIRM.parties[1]] };
    expect(said(take({ Van: '1' }, now))).toContain('headed "Test firm"');
    expect(() => take({ Van: '1' }, { ...FIRM, currency: 'CAD' })).toThrow('in USD, but the case is in CAD');
    expect(said(take({ Van: '1' }, FIRM, { ...FIRM, currency: 'XXX' }))).toContain('taken as USD');
  });
});

test('another case’s sheet is refused, though it shares a party and an item and gives only a limit', () => {
  const other = { ...withItems(([van]) => [van, { id: 'x', name: 'Oven', value: '1' }]), title: 'Bakery' };
  expect(() => take({ [AT_CLOSING]: '1' }, FIRM, other)).toThrow('made for another case, "Bakery"');
});

test('a sheet is refused if it is another party’s, a stranger’s, or was passed on with the name changed', () => {
  const bens = csvOf(filledRows(FIRM, 'ben', { Van: '1' }));
  const read = (text, party) => () => takeFigures(FIRM, party, workbookFromText(text));
  expect(read(bens, 'ana')).toThrow('made for Ben, not for Ana');
  expect(read(bens.replace('Ben,#ben', 'Cy,#cy'))).toThrow('"Cy", which names no one party');
  expect(read(bens.replace('Ben,#ben', 'Ana,#ben'))).toThrow('bears the name of Ana, but was made for Ben');
});

test('a missing declaration is a notice, and no refusal', () => {
  const unsigned = take({ Van: '1', 'Your full name': '' });
  expect([figures(unsigned)[0], unsigned.declaration]).toEqual(['1.00', undefined]);
  expect(said(unsigned)).toContain('has not put their name');
  expect(said(take({ Date: '' }))).toContain('has no date');
});

test('an item may be named like a label', () => {
  const file = withItems(() =>
    ['Date', AT_CLOSING, 'Item', 'Figures of'].map((name, at) => ({ id: `i${at}`, name, value: '1' })),
  );
  const rows = filledRows(file, 'ana', {}).map((row) => (row[1] === 'Asset' ? row.with(3, '2') : row));
  const taken = takeFigures(file, 'ana', workbookFromText(csvOf(rows)));
  expect([figures(taken), ana(taken).maxPayment]).toEqual([Array(4).fill('2.00'), '5000']);
});

describe('the comparison', () => {
  const after = (answers) => take(answers).file;

  test('lists each change with its marks, and makes exactly those', () => {
    const changed = after({ Van: ['22500', '10'], Saw: '5999', [AT_CLOSING]: 'no limit', [LATER]: '0' });
    const changes = compareFigures(FIRM, changed, 'ana');
    expect(changes.limits).toEqual([
      { key: 'maxPayment', was: '5000', now: undefined, isMuchChanged: false },
      { key: 'maxDeferred', was: undefined, now: '0.00', isMuchChanged: false },
    ]);
    expect(changes.figures).toMatchObject([
      {
        id: 'van',
        key: 'values',
        agreed: '18000',
        was: undefined,
        now: '22500.00',
        farBy: 450000,
        isMuchChanged: false,
      },
      { id: 'van', key: 'costs', agreed: undefined, now: '10.00', farBy: undefined },
      { id: 'saw', was: '8000', now: '5999.00', farBy: -300150, isMuchChanged: true },
    ]);
    expect(withSheetChanges({ ...FIRM, title: 'Since' }, changes)).toEqual({ ...changed, title: 'Since' });
  });

  test('finds nothing in the same amounts spelt otherwise', () => {
    const respelt = withItems((items) => items.with(1, { ...items[1], values: { ana: '8000.0' } }));
    expect(compareFigures(FIRM, respelt, 'ana')).toEqual({ party: 'ana', limits: [], figures: [] });
  });

  test('says that the proposal goes out of date only if it does', () => {
    const proposed = { ...FIRM, proposal: { terms: termsDigest(compileCase(FIRM)) } };
    const dates = (before, answers) => consequencesOf(before, after(answers)).datesProposal;
    expect(dates(proposed, { Van: '1' })).toBe(true);
    expect(dates(proposed, { Van: '18000' })).toBe(false);
    expect(dates({ ...FIRM, proposal: { terms: 'earlier' } }, { Van: '1' })).toBe(false);
  });

  test('foresees a limit that leaves the creditors unpaid', () => {
    const parties = [FIRM.parties[0], { id: 'ben', name: 'Ben', maxPayment: '3000' }];
    const file = { ...withItems((items) => items.with(2, { ...items[2], payOff: 'must' })), parties };
    const { faults } = consequencesOf(file, take({ [AT_CLOSING]: '0' }, file, file).file);
    expect(faults.map(({ code }) => code)).toEqual(['debts.cannotBePaid']);
  });
});
