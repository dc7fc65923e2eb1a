import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { audiencesOf, dividedCases, JOINT, MEDIATOR, resultFor, resultOf } from '../report/support.ts';
import { caseFile, drawDivision, RULES, smallCases } from '../support/cases.ts';
import { accountsOf, amountsOf, cellsOf, recalculated, rowOf, sheetOf, textsOf } from './support.ts';

const RUNS = { numRuns: 120 };

const checksOf = (workbook) => cellsOf(workbook).flatMap(({ cell }) => (cell.isCheck ? cell.amount : []));

/** The row under whichever label the sheet has, without its total. A row that is left out is nil. */
function partnersRow(workbook, count, ...labels) {
  const amounts = labels.map((label) => amountsOf(workbook, 'Partners', label)).find(Boolean);
  return amounts?.slice(0, count) ?? Array(count).fill(0);
}

const ENTRIES = {
  capital: ['Opening capital'],
  shareOfGain: ['Share of the gain or loss', 'Share of the surplus or shortfall'],
  loan: ['Loan to the firm'],
  due: ['Entitled to (the due)'],
  assetsTaken: ['Assets taken, net'],
  debtsTaken: ['Debts taken over'],
  keptTogether: ['Stakes in what is kept together', 'Stakes in what is kept by one partner'],
  cashAtClosing: ['Cash at closing'],
  instalments: ['Instalments'],
  claims: ['Unpaid: a claim that stands'],
  accepted: ['Difference to be accepted', 'Rounding'],
};

const divided = (cases) =>
  fc.tuple(cases, fc.nat()).map(([file, seed]) => {
    const firm = compileCase(file);
    return { firm, result: resultFor(firm, drawDivision(firm, seed)) };
  });

describe('for any settlement', () => {
  test('the formulas arrive at the certified accounts, and every check is nil', () => {
    fc.assert(
      fc.property(dividedCases, ({ firm, result }) => {
        const workbook = accountsOf(firm, result);
        const { accounts, estate, creditors, lots, claims } = explain(firm, result, JOINT);
        for (const [key, labels] of Object.entries(ENTRIES)) {
          expect(partnersRow(workbook, lots.length, ...labels), key).toEqual(
            accounts.partners.map((each) => each[key]),
          );
        }
        const interest = partnersRow(workbook, lots.length, 'Interest on instalments, on top');
        expect(interest).toEqual(lots.map((lot) => 0 - lot.interest));
        const outcome = (label) => sum(amountsOf(workbook, 'Summary', label) ?? []);
        expect(outcome('Net value of the firm, at agreed values')).toBe(estate.net);
        expect({
          paid: outcome('Paid to creditors at closing'),
          takenOver: outcome('Debts and liens taken over by partners'),
          keptTogether:
            outcome('Debts and liens kept together') + outcome('Debts and liens kept by one partner'),
        }).toEqual(creditors);
        expect(outcome('Not paid: claims that stand between partners')).toBe(
          sum(claims.map(({ amount }) => amount)),
        );
        const forgone = accounts.partners.map(({ accepted }) => Math.max(0, -accepted));
        if (Math.max(...forgone) > 1)
          expect(outcome('Short of the dues, if the partners accept it')).toBe(sum(forgone));
        expect(new Set(checksOf(workbook))).toEqual(new Set([0]));
      }),
      RUNS,
    );
  });

  test('a recalculation gives every saved result, from a cent to billions', () => {
    const wide = divided(
      smallCases({ maxParties: 7, maxItems: 10, settlement: true, wide: true, rules: RULES }),
    );
    fc.assert(
      fc.property(fc.oneof(dividedCases, wide), ({ firm, result }) => {
        const workbook = accountsOf(firm, result, MEDIATOR);
        expect(JSON.stringify(recalculated(workbook))).toBe(JSON.stringify(workbook));
      }),
      RUNS,
    );
  });

  test('each item is listed once', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, result }) => {
        const names = sheetOf(accountsOf(firm, result), 'Items').rows.map((row) => row[0]?.text);
        for (const { name } of file.items) expect(names.filter((each) => each === name)).toHaveLength(1);
      }),
      { numRuns: 40 },
    );
  });

  test('own figures add up to the certified totals, on a sheet that no other depends on', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, result }) => {
        const rowsOf = ({ sheets }) =>
          sheets.slice(1).flatMap(({ name, rows }) => (name === 'Confidential' ? [] : rows));
        const figuresOf = (workbook) =>
          rowsOf(workbook).flatMap((row) => row.map((cell) => cell?.amount ?? cell?.text));
        const joint = accountsOf(firm, result);
        expect(sheetOf(joint, 'Confidential')).toBeUndefined();
        for (const audience of audiencesOf(file).slice(1)) {
          const workbook = accountsOf(firm, result, audience);
          expect(figuresOf(workbook)).toEqual(figuresOf(joint));
          const { views, lots, hasPrivateFigures } = explain(firm, result, audience);
          if (!hasPrivateFigures) continue;
          const totals = sheetOf(workbook, 'Confidential').rows.filter((row) => row[0]?.text === 'Total');
          expect(totals.map((row) => row.slice(1).map(({ amount }) => amount))).toEqual(
            lots.map((lot, at) => [lot.total, ...views.map((view) => view.lots[at].total)]),
          );
        }
      }),
      { numRuns: 30 },
    );
  });

  test('without an agreed value, no due is stated, and the cash still comes to nil', () => {
    const unvalued = smallCases({ settlement: true })
      .map((file) => {
        const values = Object.fromEntries(file.parties.map(({ id }) => [id, '7']));
        const strip = (item) => ({ ...item, value: undefined, range: undefined, values });
        return { ...file, items: file.items.map((item) => (item.id === 'i0' ? strip(item) : item)) };
      })
      .filter((file) => tryCompile(file).firm?.agreed === null);
    fc.assert(
      fc.property(divided(unvalued), ({ firm, result }) => {
        const workbook = accountsOf(firm, result, MEDIATOR);
        expect(amountsOf(workbook, 'Partners', 'Entitled to (the due)')).toEqual([]);
        expect(textsOf(workbook).join('\n')).toContain('No value is agreed for “Item 0”.');
        const { lots } = explain(firm, result, JOINT);
        expect(partnersRow(workbook, lots.length, 'Cash at closing')).toEqual(
          lots.map((lot) => lot.deferred - lot.cash),
        );
        expect(checksOf(workbook).filter((amount) => amount !== 0)).toEqual([]);
        expect(JSON.stringify(recalculated(workbook))).toBe(JSON.stringify(workbook));
      }),
      { numRuns: 60 },
    );
  });
});

describe('a van and a bank account, among three', () => {
  const firm = compileCase(
    caseFile({
      parties: ['Ana', 'Ben', 'Cai'].map((name) => ({ id: name.toLowerCase(), name })),
      items: [
        { id: 'van', name: 'Van', value: '100' },
        { id: 'bank', name: 'Bank', type: 'cash', value: '200.01' },
      ],
    }),
  );
  const workbook = accountsOf(
    firm,
    resultOf(firm, { ana: [['van'], '0.01'], ben: [[], '100'], cai: [[], '100'] }),
  );

  test('the odd cent goes where the settlement put it', () => {
    expect(amountsOf(recalculated(workbook), 'Partners', 'Entitled to (the due)')).toEqual([
      10001, 10000, 10000, 30001,
    ]);
  });

  test('there is no sheet for what the firm does not have', () => {
    expect(workbook.sheets.map(({ name }) => name)).toEqual([
      'Summary',
      'Realisation',
      'Partners',
      'Items',
      'Cash',
      'Payments',
    ]);
  });

  test.each([
    ['Van', 'Balances left on the partners’ accounts', 4000, [-2000, 1000, 1000, 0]],
    ['Bank', 'Cash left in the firm', 3000, [1000, 1000, 1000, 3000]],
  ])(
    'a higher value for the %s raises the dues, and shows as a difference',
    (item, check, difference, balances) => {
      const changed = structuredClone(workbook);
      rowOf(changed, 'Items', item).find((cell) => cell?.style === 'entered').amount += 3000;
      const after = recalculated(changed);
      expect(amountsOf(after, 'Partners', 'Entitled to (the due)')).toEqual([11001, 11000, 11000, 33001]);
      expect(amountsOf(after, 'Partners', 'Balance')).toEqual(balances);
      expect(amountsOf(after, 'Summary', check)).toEqual([difference]);
    },
  );
});
