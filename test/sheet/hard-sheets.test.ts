// One small sheet for each way in which a reading can go wrong. All firms and figures are fictional.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { withChoices } from '../../src-core/sheet/model/choices.ts';
import { flagsOf } from '../../src-main/import/flags.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { itemsOf, messagesOf } from './support.ts';

const FOLDER = new URL('../fixtures/hard-sheets/', import.meta.url);
const TODAY = new Date(2026, 11, 25);

/** Reads a sheet, giving each open question the answer that has the next of the `flags`. */
async function read(number, flags = [], given = { parties: ['Ana', 'Ben'] }) {
  const name = readdirSync(FOLDER).find((each) => parseInt(each) === number);
  const { workbook } = await readInput(readFileSync(new URL(name, FOLDER)), name);
  let choices = given;
  for (const flag of flags) {
    const [{ answers }] = interpretSheet(workbook, choices, 'en', TODAY).questions;
    expect(answers.map(({ settings }) => flagsOf(settings))).toContain(flag);
    choices = withChoices(choices, answers.find(({ settings }) => flagsOf(settings) === flag).choices);
  }
  const preview = interpretSheet(workbook, choices, 'en', TODAY);
  expect(messagesOf(preview.questions)).toBe('');
  expect(messagesOf(preview.notices.filter(({ warning }) => warning))).toBe('');
  compileCase(preview.draft);
  return preview;
}

// Each has its number, its net value, the verdict, and the answers that it takes.
// prettier-ignore
const SHEETS = [
  [0, 21_500, 'balances'], [1, 19_800, 'balances'], [2, 15_000, 'balances'],
  [3, 41_800, 'unchecked', "--value-column 'Book value 31-12-2025'"],
  [3, 33_600, 'unchecked', "--value-column 'Book value 31-12-2026'"],
  [4, 13_400.5, 'unchecked'], [5, 5_610, 'unchecked', '--row 3=skip'], [6, -86_300, 'unchecked', '--row 2,3=debt'],
  [7, 11_000, 'balances'], [8, 15_000, 'adds-up'], [9, 29_000, 'adds-up'], [10, 18_300, 'adds-up'],
  [11, 30_000, 'balances'], [12, 142_500, 'adds-up'], [13, 59_000, 'balances'], [14, 27_000, 'balances'],
  [15, 10_000, 'balances'], [16, 5_950, 'balances'],
  [17, 25_000, 'balances', '--sheet ACTIF --sheet PASSIF', "--value-column 'PASSIF!$B'"],
  [18, 35_000, 'unchecked'], [19, 17_600, 'unchecked'], [20, 238_500, 'unchecked'], [21, 17_500, 'adds-up'],
  [22, 30_200, 'unchecked'], [23, 20_800, 'unchecked'], [24, 20_800, 'unchecked'], [25, 14_000, 'unchecked'],
  [26, 15_700, 'unchecked'], [27, 5_500, 'unchecked'], [28, 20_000, 'unchecked'], [29, 23_000, 'unchecked'],
  [30, 23_000, 'unchecked'], [31, 15_000, 'unchecked', '--row 3=skip'], [31, 23_000, 'unchecked', '--row 3=asset'],
  [32, 19_500.5, 'unchecked'], [33, 23_000, 'unchecked'],
];

test.each(SHEETS)('sheet %d has a net value of %d', async (number, net, verdict, ...flags) => {
  const { sums, certificate } = await read(number, flags);
  expect([sums.net / 100, certificate.verdict]).toEqual([net, verdict]);
});

test.each([
  [9, 'Harbour Bank cash 9000; Customers 7000; Looms 19000; Office furniture 6000; Suppliers owes 4000; Loom loan owes 8000'],
  [12, 'Checking accounts cash 2100; Savings accounts cash 6400; Cottage 120000; Sailing boat 14000'],
  [13, 'Cash cash 8000; Receivables 5000; Prepaid rent 1000; Land 30000; Workshop 22000; Accounts payable owes 3000; Wages owes 1200; Notes payable owes 2800'],
  [15, 'Frais de constitution 0; Matériel de transport 100; Mobilier de bureau 5000; Clients 7000; Fournisseurs owes 3000; Banque cash 900'],
  [21, 'Harbour Bank cash 20000; VAT credits 0; VAT on tools 300; VAT on fuel 200; Accounts Payable owes 3000'],
])('sheet %d has the right items', async (number, items) => {
  expect(itemsOf(await read(number))).toBe(items);
}); // prettier-ignore

test('cash is seen under many names', async () => expect((await read(19)).sums.cash).toBe(1_260_000));

test('the currency is that of the money, or of the format’s locale', async () => {
  expect((await read(5, ['--row 3=skip'])).draft.currency).toBe('USD');
  expect((await read(32)).draft.currency).toBe('CAD');
});

test('a credit card is asked about after the mortgage beside it is settled', async () => {
  const given = { parties: ['Ana', 'Ben'], rows: { 2: 'debt' } };
  expect((await read(6, ['--row 3=debt'], given)).sums.net).toBe(-8_630_000);
});

describe('the partners’ accounts', () => {
  const capitalOf = ({ draft }) => draft.parties.map(({ name, capital }) => `${name} ${Number(capital)}`);

  test.each([34, 35, 36])('in sheet %d are found under their headings', async (number) => {
    const named = await read(number, ["--parties 'Jo Kerr,Sam Nash'"], { capital: true });
    expect(capitalOf(named)).toEqual(['Jo Kerr 50000', 'Sam Nash 40000']);
  });

  test('balance at book values, while the items take the agreed ones', async () => {
    const preview = await read(37, ['--parties Ashworth,Bell,Chaudhry', '--row 33=skip'], { capital: true });
    expect(capitalOf(preview)).toEqual(['Ashworth 171000', 'Bell 119000', 'Chaudhry 48000']);
    expect(preview.sums.net).toBe(84_600_000);
    expect(preview.certificate.statement).toMatch(/^Balances at book values: .* £338,000\.00, equal/);
    expect(preview.rows.find(({ key }) => key === '5')).toMatchObject({
      amount: 60_000_000,
      book: 42_000_000,
    });
    expect(messagesOf(preview.notices)).toContain('£508,000.00 more than its books say');
    expect(preview.draft.version).toBe(1);
  });

  test('come with a loan and a mortgage, which are offered and applied only when taken', async () => {
    const given = { parties: ['Ashworth', 'Bell', 'Chaudhry'], rows: { 33: 'skip' } };
    const { offers } = await read(37, [], given);
    expect(offers.map(({ take }) => flagsOf(take.settings))).toEqual([
      '--loan 21=Ashworth',
      '--goes-with 17=5',
    ]);

    const { draft, sums } = await read(
      37,
      [],
      offers.map(({ take }) => take.choices).reduce(withChoices, given),
    );
    expect([draft.version, draft.parties[0].loan, sums.net, sums.loans]).toEqual([
      2,
      '80000.00',
      92_600_000,
      8_000_000,
    ]);
    expect(draft.items.find(({ name }) => name.startsWith('Mortgage')).goesWith).toBe(draft.items[0].id);
    expect(itemsOf({ draft })).not.toContain('Loan from');
  });
});
