// The layouts in which accounting programs and accountants save their sheets. All firms and figures are fictional.
import { expect, test } from 'vitest';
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
  [
    'net assets, and then the funds that equal them',
    `
    ,2025
    Current assets,
    Debtors,320
    Cash at bank,512
    ,832
    Creditors: amounts falling due within one year,(180)
    Net assets,652
    Funds,
    General fund,500
    Designated fund,152
    ,652`,
    'Debtors 320; Cash at bank cash 512; Creditors: amounts falling due within one year owes 180',
  ],
  [
    'workings between the two sides',
    `
    Item,Value
    Looms,640
    Yarn,173
    Total assets,813
    Current ratio,2.4
    Suppliers payable,213
    Capital,600
    Total liabilities and equity,813`,
    'Looms 640; Yarn 173; Suppliers payable owes 213',
    /balances without these.*Current ratio/,
  ],
  [
    'capital that is typed as a liability',
    `
    Type,Account,Balance,Statement
    Liabilities,Share capital,-700,BS
    Liabilities,Profit & Loss A/c,50,BS
    Liabilities,Alder Timber,-130,BS
    Assets,Kiln,900,BS
    Income,Pots,-420,PL
    Expense,Clay,300,PL`,
    'Alder Timber owes 130; Kiln 900',
  ],
  [
    'a contingent sum that the total of debts counts',
    `
    Item,Value
    Kiln,900
    Total assets,900
    Accounts payable,130
    Contingent consideration,75
    Total liabilities,205`,
    'Kiln 900; Accounts payable owes 130; Contingent consideration owes 75',
  ],
  [
    'details that make up only a part of their row',
    `
    Item,Value
    Assets,
    Kiln,900
    Stock,411
      Glazes,75
    Tools,208
    Total assets,1519`,
    'Kiln 900; Stock 411; Tools 208',
  ],
  [
    'debits and credits under unknown words, with parents among the accounts',
    `
    Kodu,Adi,Vrel,Zont
    1,Maru,1320,
    100,Maru ek,420,
    153,Maru dos,900,
    2,Tavel,500,
    255,Tavel ek,500,
    3,Sorun,,310
    320,Sorun ek,,310
    5,Ozun,,1000
    500,Sermaye,,1000
    6,Gelun,,510
    600,Satislar,,510
    ,Hepsi,1820,1820`,
    'Maru ek cash 420; Maru dos 900; Tavel ek 500; Sorun ek owes 310',
  ],
  [
    'a chart of its own, which its names reveal',
    `
    Number,Account,Balance
    7010,Prepaid rent,300
    7020,Trade receivables,410
    7030,Lathe,900
    7040,Wages payable,-150
    7050,Alder,-60
    8010,Share capital,-700
    8020,Retained earnings,-200
    9010,Sales,-1500
    9020,Car hire,230
    9030,Cost of sales,600
    9040,Bank charges,170`,
    'Prepaid rent 300; Trade receivables 410; Lathe 900; Wages payable owes 150; Alder owes 60',
  ],
  [
    'the sums of debits and of credits on two lines, and the time of printing',
    `
    Cuenta,Deudor,Acreedor
    Bancos,900,
    Proveedores,,130
    Capital social,,770
    Sumas iguales,900,
    ,,900

    Hoja 1,15/01/2026 10:21,`,
    'Bancos cash 900; Proveedores owes 130',
  ],
  [
    'an income statement in two columns, below a balance sheet in two columns',
    `
    Debit,Value,Credit,Value
    Bank,640,Capital,600
    Debtors,173,Creditors,213
    Total,813,Total,813

    Bank charges,1410,Sales,1900
    Cost of sales,720,Other income,230
    Total,2130,Total,2130`,
    'Bank cash 640; Debtors 173; Creditors owes 213',
  ],
  [
    'a trial balance with its expenses first, and the partners’ current account',
    `
    Account,Balance
    Revenue,-1050
    Bank charges,26
    Visa and immigration exp,220
    Utilities expense,70
    Capital,-100
    Cash at bank,1274
    Revenue received in advance,-140
    Partners current ac,-200
    Accrued salaries,-100`,
    'Cash at bank cash 1274; Revenue received in advance owes 140; Accrued salaries owes 100',
  ],
  [
    'months that have not come yet, a letter for the side, and thousands named over the names',
    `
    Balance sheet ($000's),2025-10-31,2025-11-30,2025-12-31,End_DC
    Cash,2,3,0,D
    Stock,4,5,0,D
    Tools,1,1,0,D
    Bank loan,2,2,0,C
    Capital,5,7,1,C`,
    'Cash cash 3000; Stock 5000; Tools 1000; Bank loan owes 2000',
    /in thousands/,
  ],
  [
    'a register’s categories, and its depreciation under a word for amounts',
    `
    Asset,Category,Acquisition cost,Amount of depreciation,Book value
    Desk,Furniture,150,76,74
    Cooler,Cooling,300,270,30
    Car,Vehicles,350,152,198
    ,,800,498,302`,
    'Desk 74; Cooler 30; Car 198',
  ],
  [
    'an inner column under a title of its own',
    `
    Account,Parcial,Saldo
    Cash,120,
    Stock,310,
    Total current assets,,430
    Kiln,270,
    Van,300,
    Total fixed assets,,570
    Total assets,,1000`,
    'Cash cash 120; Stock 310; Kiln 270; Van 300',
  ],
  [
    'a title block with numbers in it',
    `
    Tax number,4471902,

    Year ended,2025,

    Item,2025,2024
    Kiln,900,950
    Stock,411,300
    Total assets,1311,1250
    Capital,1311,1250`,
    'Kiln 900; Stock 411',
  ],
];

test.each(LAYOUTS)('%s', (_, text, items, warnings = /^$/) => {
  const read = preview(text);
  expect(messagesOf(read.questions)).toBe('');
  expect(messagesOf(read.notices.filter(({ warning }) => warning))).toMatch(warnings);
  expect(itemsOf(read)).toBe(items);
  expect(['balances', 'adds-up']).toContain(read.certificate.verdict);
});
