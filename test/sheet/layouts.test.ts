// The layouts in which accounting programs and accountants save their sheets. All firms and figures are fictional.
import { describe, expect, test } from 'vitest';
import { itemsOf, messagesOf, preview } from './support.ts';

const LAYOUTS = [
  [
    'parents above their accounts, told by their numbers alone',
    `
    Conta;Descrição;Saldo Anterior;Débito;Crédito;Saldo Atual
    1;ATIVO;900,00 D;400,00;100,00;1.200,00 D
    1.1;DISPONIVEL;300,00 D;400,00;100,00;600,00 D
    1.1.01;Caixa;300,00 D;400,00;100,00;600,00 D
    1.2;IMOBILIZADO;600,00 D;0,00;0,00;600,00 D
    1.2.01;Teares;600,00 D;0,00;0,00;600,00 D
    2;PASSIVO;900,00 C;0,00;0,00;900,00 C
    2.1;CIRCULANTE;250,00 C;0,00;0,00;250,00 C
    2.1.01;Fornecedores;250,00 C;0,00;0,00;250,00 C
    2.3;PATRIMONIO LIQUIDO;650,00 C;0,00;0,00;650,00 C
    2.3.01;Capital Social;650,00 C;0,00;0,00;650,00 C
    3;RECEITAS;0,00;0,00;400,00;400,00 C
    3.1.01;Vendas;0,00;0,00;400,00;400,00 C
    4;DESPESAS;0,00;100,00;0,00;100,00 D
    4.1.01;Aluguel;0,00;100,00;0,00;100,00 D`,
    'Caixa cash 600; Teares 600; Fornecedores owes 250',
  ],
  [
    'debits and credits under single letters',
    `
    No Akun,Nama Akun,D,K
    111,Kas,700,
    121,Peralatan,500,
    211,Utang Usaha,,300
    311,Modal,,600
    411,Pendapatan Jasa,,450
    511,Beban Gaji,150,
    ,Jumlah,1350,1350`,
    'Kas cash 700; Peralatan 500; Utang Usaha owes 300',
  ],
  [
    'a pair of debits and credits for each year',
    `
    ,2024,,2025,
    Account,Dr,Cr,Dr,Cr
    Bank account,410,,720,
    Trade creditors,,90,,130
    Capital,,200,,320
    Sales,,500,,870
    Rent,380,,600,`,
    'Bank account cash 720; Trade creditors owes 130',
  ],
  [
    'opening balances, movements and closing balances',
    `
    Account,Opening Dr,Opening Cr,Debit,Credit,Closing Dr,Closing Cr
    Cash,100,,520,130,490,
    Loom,400,,,,400,
    Bank loan,,200,30,,,170
    Capital,,300,,,,300
    Sales,,,,520,,520
    Wages,,,100,,100,
    Total,500,500,650,650,990,990`,
    'Cash cash 490; Loom 400; Bank loan owes 170',
  ],
  [
    'one column for each level of indentation',
    `
    ,,,,"Dec 31, 25"
    ASSETS,,,,
    ,Current Assets,,,
    ,,Checking/Savings,,
    ,,,1010 · Harbor,812.40
    ,,Total Checking/Savings,,812.40
    ,Total Current Assets,,,812.40
    ,Fixed Assets,,,
    ,,1500 · Kiln,,300.00
    ,Total Fixed Assets,,,300.00
    TOTAL ASSETS,,,,1112.40
    LIABILITIES & EQUITY,,,,
    ,Liabilities,,,
    ,,2100 · Clay Co,,112.15
    ,Total Liabilities,,,112.15
    ,Equity,,,
    ,,Net Income,,1000.25
    ,Total Equity,,,1000.25
    TOTAL LIABILITIES & EQUITY,,,,1112.40`,
    '1010 · Harbor cash 812.4; 1500 · Kiln 300; 2100 · Clay Co owes 112.15',
  ],
  [
    'the claims on the left of the assets',
    `
    Liabilities,Amount,Assets,Amount
    Capital - Ana,510,Looms,640
    Capital - Ben,230,Debtors,170
    Creditors,160,Cash,90
    Total,900,Total,900`,
    'Creditors owes 160; Looms 640; Debtors 170; Cash cash 90',
  ],
  [
    'a summary in which totals stand for their rows',
    `
    Item,2025
    Cash,120
    Stock,310
    Total current assets,430
    Total fixed assets,570
    Total assets,1000
    Total liabilities,260
    Total equity,740`,
    'Cash cash 120; Stock 310; Total fixed assets 570; Total liabilities owes 260',
  ],
  [
    'names that hold their parents, and a net figure at the end',
    `
    account,balance
    Assets,
    assets:bank:checking,$910.00
    assets:kiln,$400.00
    total,$1310.00
    Liabilities,
    liabilities:card,$75.00
    total,$75.00
    Net:,$1235.00`,
    'assets:bank:checking cash 910; assets:kiln 400; liabilities:card owes 75',
  ],
];

test.each(LAYOUTS)('%s', (_, text, items) => {
  const read = preview(text);
  expect(messagesOf(read.questions)).toBe('');
  expect(messagesOf(read.notices.filter(({ warning }) => warning))).toBe('');
  expect(itemsOf(read)).toBe(items);
  expect(['balances', 'adds-up']).toContain(read.certificate.verdict);
});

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
