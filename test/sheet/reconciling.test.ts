// What the sheet's own arithmetic settles, and what it leaves to be asked. All firms and figures are fictional.
import { describe, expect, test } from 'vitest';
import { itemsOf, messagesOf, preview } from './support.ts';

describe('the certificate', () => {
  const sheet = (totalAssets, below = '') => `
    Item,Value
    Assets,
    Van,903
    Stock,411
    Tools,208
    Total assets,${totalAssets}
    Liabilities and equity,
    Bank loan,522
    Capital,1000
    Total liabilities and equity,1522${below}`;

  test('allows for rounding, and says how much', () => {
    const { certificate, questions } = preview(sheet(1523));
    expect([certificate.verdict, questions]).toEqual(['balances', []]);
    expect(certificate.statement).toContain('Rounding accounts for differences of up to 1.00');
  });

  test('a total that is out by more is a question, until the difference is accepted', () => {
    expect(messagesOf(preview(sheet(1622)).questions)).toMatch(/Row 6.*says 1,622\.00.*add up to 1,522\.00/);
    const accepted = preview(sheet(1622), { acceptsDifferences: true });
    expect([accepted.certificate.verdict, accepted.questions]).toEqual(['differs', []]);
    expect(messagesOf(accepted.notices.filter(({ warning }) => warning))).toContain('1,622.00');
  });

  test('a row below a sheet that balances without it is left out, with a warning', () => {
    const read = preview(sheet(1522, '\n    \n    Staff at year end,14'));
    expect([read.certificate.verdict, read.sums.net]).toEqual(['balances', 100_000]);
    expect(messagesOf(read.notices.filter(({ warning }) => warning))).toContain('Staff at year end');
  });

  test('does not take a chance sum in a ledger of round figures for a subtotal', () => {
    const read = preview(`
      Account,Debit,Credit
      Trade debtors,9000,
      Stock,4000,
      Prepaid rent,8000,
      Bank account,3000,
      Trade creditors,,2000
      Bank loan,,4000
      Capital,,18000`);
    expect([read.certificate.verdict, read.sums.net]).toEqual(['balances', 1_800_000]);
  });
});

test('a range of rows sets its accounts, and leaves its totals alone', () => {
  const text = 'Item,Value\nVan,900\nAlder,40\nBirch,73\nTotal,113';
  const read = preview(text, { rows: { '3-5': 'debt' } });
  expect(itemsOf(read)).toBe('Van 900; Alder owes 40; Birch owes 73');
  expect(read.rows.at(-1).kind).toBe('total');
});

test('tables below one another each have their own columns', () => {
  const read = preview(`
    Item,Bought,Notes,Value
    Van,May,,900
    Kiln,June,,410

    Creditor,Amount owed
    Alder Timber,300`);
  expect(itemsOf(read)).toBe('Van 900; Kiln 410; Alder Timber owes 300');
});

test('depreciation spares what was paid in advance', () => {
  const read = preview('Assets,\nVan,900\nPrepaid rent,300\nAccumulated depreciation,-200');
  expect(itemsOf(read)).toBe('Van 700; Prepaid rent 300');
});

test('depreciation under a heading of its own goes to the asset that it names, and else to all', () => {
  const read = preview(`
    Assets,
    Vans,
    Van,600
    Total vans,600
    Kilns,
    Kiln,400
    Total kilns,400
    Accumulated depreciation,
    Earlier years,-300
    Depreciation of kiln,-400
    Total accumulated depreciation,-700
    Total assets,300`);
  expect(itemsOf(read)).toBe('Van 300; Kiln 0');
});

test.each([
  ['Details,Values\nAccount,2026\nVan,900', 'Van 900'],
  ['Code,Item,fin_d,fin_c\n213,Van,900,0\n401,Alder,0,130', 'Van 900; Alder owes 130'],
  ['Liabilities,Value,Remarks\nLoans,30,checked\nEquity,70,checked', 'Loans owes 30'],
  ['Item,Value\n,-\nVan,900', 'Van 900'],
  ['Row,Balance sheet,31/5/2025\n1,Van,900\n2,Kiln,410\n3,Saw,70', 'Van 900; Kiln 410; Saw 70'],
  ['Item,Value\nVan,Rp 6.000.000\nKiln,Rp 1.500.000', 'Van 6000000; Kiln 1500000'],
  ['Item,Value\nVan,900\n,,Ask about the tyres\nKiln,410', 'Van 900; Kiln 410'],
])('%j is read without a question', (text, items) => {
  const read = preview(text);
  expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', items]);
});

test.each([
  ['Assets,\nVan,90\nLiabilities,\nLoan,30\nCreditors,60', /debts equal the assets/],
  ['Assets,\nVan,0\nTotal assets,0\nEquity,\nCapital,0', /Every amount is zero/],
  ['Maru,640\nTavel,173\nTotal,813\n\nSorun,210\nOzun,600\nTotal,810', /two sides of a balance sheet/],
  ['Code,Name,Value\n110,Maru,903\n210,Sorun,133\n310,Ozun,600\n410,Gelun,470\n510,Tavel,300', /may be a trial balance/],
  ['Assets,\nVan,900\nLiabilities,\nLoan,130\nUtilidades retenidas,600', /sounds like the partners’ equity/],
  ['Amount,D/K\n120,D\n35,D\n21,K', /No column of names/],
  ['Assets,,Total\nCash,,\nStock,50,\nRent paid,10,140\nLand,300,\nShed,220,520\nTotal assets,,660', /says 660.00, but .* 580.00/],
])('%j is not accepted unasked', (text, question) => {
  expect(messagesOf(preview(text).questions)).toMatch(question);
}); // prettier-ignore

test('a residual value is a question beside a cost, and loses no depreciation twice', () => {
  const text = 'Item,Cost,Accumulated depreciation,Residual value\nVan,900,300,600\nKiln,400,150,250';
  expect(messagesOf(preview(text).questions)).toMatch(/Which of "Cost" and "Residual value"/);
  for (const column of ['Cost', 'Residual value']) {
    const read = preview(text, { columns: { [column]: 'value' } });
    expect([itemsOf(read), read.notices.filter(({ warning }) => warning)]).toEqual(['Van 600; Kiln 250', []]);
  }
});

test('among numbered parents, one that is wrong is the only question', () => {
  const classes = [
    ['1', 'Assets', [410, 273]],
    ['2', 'Liabilities', [-83, -100]],
    ['3', 'Equity', [-300, -200]],
  ];
  const rows = classes.flatMap(([code, name, [first, second]]) => [
    `${code},${name},${first + second}`,
    `${code}.1,Maru,${first}`,
    `${code}.1.A,Maru ek,${code === '1' ? 401 : first}`,
    `${code}.10,Tavel,${second}`,
    `${code}.10.B,Tavel ek,${second}`,
  ]);
  const { questions, totals } = preview(['Code,Account,Balance', ...rows].join('\n'));
  expect(questions).toHaveLength(1);
  expect(totals.filter(({ agrees }) => !agrees)).toMatchObject([
    { row: '3', stated: 41_000, computed: 40_100 },
  ]);
});

test('asks of an unknown row among the equity, where no debt is in sight', () => {
  const text =
    'Kiln,640\nClay,173\nTotal assets,813\nCapital,500\nAlder,213\nRetained earnings,100\nTotal,813';
  expect(messagesOf(preview(text).questions)).toMatch(/"Alder"/);
});

test('warns that a bare value beside a quantity is not multiplied', () => {
  const { notices } = preview('Item,Qty,Value\nBench,1,300\nSign,2,711');
  expect(messagesOf(notices.filter(({ warning }) => warning))).toMatch(/not multiplied by "Qty"/);
});
