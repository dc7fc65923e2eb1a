// The wording of accountants' exports. All firms and people are fictional.
import { expect, test } from 'vitest';
import { itemsOf, messagesOf, preview } from './support.ts';

const typeOf = (name) =>
  preview(`Item,Value\nCurrent assets,\n${name},500`, { parties: ['Ana', 'Ben'] }).draft.items[0].type;

test.each([
  'Checking account', 'Business Checking 4411', 'Business Savings (...1234)', 'Savings', 'Northbank current a/c', 'Money market account',
  'Cash - operating', 'Undeposited funds', 'Cash in till', 'Cash at bank - Northbank', 'Stadtbank Girokonto',
])('%s is cash', (name) => expect(typeOf(name)).toBe('cash')); // prettier-ignore

test.each([
  'Cash register', 'Petty cash box', 'Rent deposit account', 'Pension savings account', 'Client bank account', 'Ana current account',
  'Directors current account', 'Bank guarantee', 'Checking fixture', 'Savings bonds', 'Cash surrender value',
])('%s is no cash', (name) => expect(typeOf(name)).toBe('asset')); // prettier-ignore

test.each([
  ['Assets,\nCash,\nNorthbank,500\nAccounts receivable,900\nVan,800', 'Northbank cash 500; Accounts receivable 900; Van 800'],
  ['Item,Category,Value\nChecking,Current asset,500\nLoan,Liability,100', 'Checking cash 500; Loan owes 100'],
  ['Item,Type,Value\nFloat,Cash,5\nSavings,Asset,500', 'Float cash 5; Savings 500'],
  ["Assets,\nVan,900\nLiabilities,\nLoan,100\nPartners' funds,\nAna,500\nBen,300", 'Van 900; Loan owes 100'],
  ['Liabilities,\nLoan,100\nDebtors:,\nSmith,500', 'Loan owes 100; Smith 500'],
  ['Assets,\nStock,400\n  of which obsolete,50\nLiabilities,\nLoan,100\ndavon kurzfristig,30', 'Stock 400; Loan owes 100'],
  ['Konto;Saldo;S/H\nMaschinen;900;S\nHolz Meier;300;H', 'Maschinen 900; Holz Meier owes 300'],
  ['Account,Amount,D/C\nVan,900,D\nDepreciation,100,C\nCreditors,300,C\nCapital,450,C\nSales,50,C', 'Van 800; Creditors owes 300'],
  ['Konto;Beschriftung;Saldo;S;H\n320;Pkw;250;S;\n1610;Erle;40;;H', 'Pkw 250; Erle owes 40'],
  ['Item,+/-,Value\nVan,+,900\nTimber,-,300', 'Van 900; Timber owes 300'],
  ['Item,Value,Sign\nVan,900,\nTimber,300,-', 'Van 900; Timber owes 300'],
  ['Item,Value,Grade\nVan,900,D\nSaw,300,C', 'Van 900; Saw 300'],
  ['Assets,\nVan,900\nDepreciation to date,300\nSaw,100\nSaw depreciation,30', 'Van 600; Saw 70'],
  ['Assets,\nVan,900\nLess depreciation,300\nWritten down value,600\nSaw,100', 'Van 600; Saw 100'],
  ['Assets,\nDebtors,900\nLess: provision,30\nStock,500\nStock write-down,(100)', 'Debtors 870; Stock 400'],
  ['Assets,\nVan,900\nLiabilities,\nLoan,100\nSurplus,800', 'Van 900; Loan owes 100'],
  ['Item,Value\nVan,900\nDesk,50\nc/f,950\nb/f,950\nLamp,5', 'Van 900; Desk 50; Lamp 5'],
  ['Item,Value\nVan,900\n\nItem,Amount owed\nTimber,300', 'Van 900; Timber owes 300'],
  ['Item,Value (thousands)\nVan,9', 'Van 9000'],
  ['Thousands Islands Boats\nItem,Value\nVan,9', 'Van 9'],
  ['Item,Value\nVan,900\nSurplus,40', 'Van 900; Surplus 40'],
  ['Item,Value\nShop,900\nCar incl. depreciation,70\nLand (not subject to depreciation),50', 'Shop 900; Car incl. depreciation 70; Land (not subject to depreciation) 50'],
  ['Item,Value (k)\nVan,9', 'Van 9000'],
  ['Posten;Wert (Tsd. EUR)\nHalle;9', 'Halle 9000'],
  ['Balance sheet (USD millions)\nItem,Value\nVan,9', 'Van 9000000'],
])('%j is read', (text, items) => {
  const read = preview(text);
  expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', items]);
}); // prettier-ignore

test.each([
  ['Bank accounts,\n  Northbank,500\n  Company credit card,200', /Row 3.*sounds like a debt/],
  ['Assets,\nVan,900\nContingent liabilities,\nLawsuit,500', /Row 4.*without counting it/],
  ['Assets,\nVan,900\nLiabilities,\nLoan,100\nTotal liabilities,100\nEach partner,400', /Row 6.*below both/],
  ['Assets,\nVan,900\nTools less depreciation,500', /Row 3.*after depreciation/],
  ['Item,Value\nVan,900\nDue to Ana,100', /Row 3.*sounds like a debt/],
  ['Item,Value\nVan,900\nLine of credit,100', /Row 3.*sounds like a debt/],
])('%j is asked about', (text, words) => {
  expect(messagesOf(preview(text).questions)).toMatch(words);
});

test('a share owned is not passed over in silence', () => {
  const { questions, notices } = preview('Item,Value,Ownership %\nShop,90000,50%\nVan,900,100%');
  expect([questions, messagesOf(notices)]).toEqual([
    [],
    expect.stringContaining('not scaled by "Ownership %"'),
  ]);
});

test('nor is a column of signs with no header', () => {
  expect(messagesOf(preview('Item,,Value\nVan,+,900\nTimber,-,300').notices)).toContain('signs in column B');
});

test.each([
  ['amounts in rand, beside serial numbers', 'S/N,Names,Dr,Cr\n1,Van,R 1 900.50,\n2,Creditors,,R 400.50\n3,Capital,,R 1 500.00', 'Van 1900.5; Creditors owes 400.5'],
  ['a room that is no amount in rand', 'Item,Place,Value\nDesk,R12,90\nLamp,R14,5', 'Desk 90; Lamp 5'],
  ['numbered columns', 'Item,Code,2026,2025\n1,2,3,4\nVan,110,900,950\nSaw,120,50,60', 'Van 900; Saw 50'],
  ['a closing total with no balance', 'Account,Opening Balance,Debit,Closing Balance\nVan,800,100,900\nSaw,50,20,70\nTotal for Trial Balance,,120,', 'Van 900; Saw 70'],
  ['a line of the title block under the header', 'Item,Notes,Value\nChecked by:,Jo Moss,\nVan,,900', 'Van 900'],
  [
    'depreciation that cuts its asset’s name short',
    'Assets,\nFactory building,9000\nPlant & machinery,4000\nOffice equipment,700\nAccu Dep. Fact. Bldg,-900\nAccu Dep. P&M,-1000\nAccu Dep. Off. Equp,-70',
    'Factory building 8100; Plant & machinery 3000; Office equipment 630',
  ],
])('%s', (_, text, items) => {
  const read = preview(text);
  expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', items]);
}); // prettier-ignore

test('a ledger without names that is a little out is a question', () => {
  const read = preview(
    'Cont,SFD,SFC\n1012,0,5000\n2131,7200,0\n401,0,2350\n5121,900,0\n607,1400,0\n707,0,2147',
  );
  expect(messagesOf(read.questions)).toMatch(/trial balance|a difference of 3\.00/);
});

test('a form’s block of reference numbers is no table', () => {
  const read = preview(`
    Tax number,,4703120000,
    Form,,710001,
    Item,Code,2026,2025
    Assets,,,
    Van,1150,900,950
    Liabilities,,,
    Loan,1410,300,400
    Equity,,,
    Capital,1310,600,550`);
  expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', 'Van 900; Loan owes 300']);
});

test.each([
  ['Czech', 'Aktiva', 'Cizí zdroje', 'Vlastní kapitál', (part) => `${part} celkem`],
  ['Hungarian', 'Eszközök', 'Kötelezettségek', 'Saját tőke', (part) => `${part} összesen`],
  ['Croatian', 'Imovina', 'Obveze', 'Kapital i rezerve', (part) => `Ukupno ${part}`],
  ['Turkish', 'Varlıklar', 'Kısa vadeli yükümlülükler', 'Özkaynaklar', (part) => `Toplam ${part}`],
  ['Ukrainian', 'Активи', 'Зобов’язання', 'Власний капітал', (part) => `Усього ${part}`],
  ['Greek', 'Ενεργητικό', 'Υποχρεώσεις', 'Ίδια κεφάλαια', () => 'Σύνολο'],
  ['Vietnamese', 'Tài sản', 'Nợ phải trả', 'Vốn chủ sở hữu', (part) => `Tổng cộng ${part}`],
  ['Chinese', '流动资产', '流动负债', '所有者权益', (part) => `${part}合计`],
  ['Japanese', '資 産 の 部', '負 債 の 部', '純資産の部', (part) => `${part}合計`],
  ['Korean', '자 산', '부 채', '자 본', (part) => `${part} 총 계`],
])('the parts of a balance sheet in %s tell debts from capital', (_, assets, debts, equity, totalOf) => {
  const part = (name, first, second) => `${name},\n${first}\n${second}\n${totalOf(name)},`;
  const read = preview(
    `${part(assets, 'Qa,910', 'Qb,320')}1230\n${part(debts, 'Qc,140', 'Qd,270')}410\n${part(equity, 'Qe,500', 'Qf,320')}820`,
  );
  expect([messagesOf(read.questions), itemsOf(read), read.certificate.verdict]).toEqual([
    '',
    'Qa 910; Qb 320; Qc owes 140; Qd owes 270',
    'balances',
  ]);
});
