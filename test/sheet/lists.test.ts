// All firms and people are fictional.
import { describe, expect, test } from 'vitest';
import { withChoices } from '../../src-core/sheet/model/choices.ts';
import { flagsOf } from '../../src-main/import/flags.ts';
import { itemsOf, messagesOf, preview } from './support.ts';

const CLEAR = [
  ['the plainest sheet', 'Item,Ana,Ben\nPiano,900,-50\nBoat,-10,400', 'Piano ana=900 ben=-50; Boat ana=-10 ben=400'],
  ['parties named like months, currencies and words', 'Item,May,BOB,Mark,Jan\nVan,1,2,3,4', 'Van may=1 bob=2 mark=3 jan=4'],
  ['numbered partners', 'Item,Partner 1,Partner #2\nVan,10,20', 'Van partner-1=10 partner-2=20'],
  ['parties that are numbers', 'Item,1,2\nVan,10,20\nSaw,5,6', 'Van 1=10 2=20; Saw 1=5 2=6'],
  ['an empty corner', ',Ana,Ben\nVan,10,20', 'Van ana=10 ben=20'],
  ['own figures in longer headers', "Item,Value,Ana's value,Value (Ben)\nVan,10,11,12", 'Van 10 ana=11 ben=12'],
  ['a party who has given no figure yet', 'Item,Value,Ana,Ben\nVan,10,11,', 'Van 10 ana=11'],
  ['a party who thinks very differently', 'Item,Value,Ana,Ben\nPiano,100,110,5', 'Piano 100 ana=110 ben=5'],
  ['a header on two rows', 'Item,Value,\n,Ana,Ben\nVan,10,20', 'Van ana=10 ben=20'],
  ['own figures on a negative value', 'Item,Value,Ana,Ben\nLease,-100,-80,20', 'Lease owes 100 ana=80 ben=-20'],
  ['a total under the parties', 'Item,Ana,Ben\nVan,60,70\nSaw,40,30\nTotal,100,100', 'Van ana=60 ben=70; Saw ana=40 ben=30'],
  ['cash among own figures', 'Item,Ana,Ben\nCash,50,50\nVan,1,2', 'Cash ana=50 ben=50; Van ana=1 ben=2'],
  ['headers in another order and case', 'VALUE,type,ITEM\n900,asset,Van\n300,DEBT,Timber', 'Van 900; Timber owes 300'],
  ['no header', 'Van,2000\nSaw,1999\nLoan,-500', 'Van 2000; Saw 1999; Loan owes 500'],
  ['no header, and a first item named like one', 'Property,2000\nSaw,150', 'Property 2000; Saw 150'],
  ['no header, with codes and types', '101\tVan\tAsset\t900\n201\tTimber\tLiability\t300', 'Van 900; Timber owes 300'],
  ['one row', 'Van\t900', 'Van 900'],
  ['a header in an unknown language', 'Tárgy;Érték\nFurgon;900', 'Furgon 900'],
  ['titles with numbers in them', 'Fern Design\nDate:,2026-06-30\nPartners,2\n\nItem,Value\nVan,900', 'Van 900'],
  ['a header that repeats, and ruled lines', 'Item,Value\n-----,-----\nVan,900\nItem,Value\nSaw,100', 'Van 900; Saw 100'],
  ['ragged rows', 'Item,Value,Notes\nVan,900\nSaw,100,blunt,sharpen it\n', 'Van 900; Saw 100'],
  ['a separator line', 'sep=;\nItem;Value\nVan, blue;900,5', 'Van, blue 900.5'],
  ['spaces after commas', 'Item, Value\n"Van, blue", "1,900.50"', 'Van, blue 1900.5'],
  ['a table drawn with bars', '| Item | Value |\n| --- | ---: |\n| Van | 900 |', 'Van 900'],
  ['inches and line breaks in names', 'Item,Value\n27" monitor,200\n"Desk,\noak",100\n"24"" monitor",90', '27" monitor 200; Desk, oak 100; 24" monitor 90'],
  ['a register with cost, depreciation and book value', 'Asset no,Description,Purchase date,Cost,Acc. depreciation,Net book value\nA-1,Van,01/02/2020,900,300,600', 'Van 600'],
  ['a register without book value', 'Asset,Cost,Accumulated depreciation\nVan,900,300', 'Van 600'],
  ['a register whose items have codes', 'Item,Description,Value\nA-001,Van,900\nA-002,Saw,100', 'Van 900; Saw 100'],
  ['a line total beside a price', 'Item,Qty,Unit price,Total\nChair,4,25,100', 'Chair 100'],
  ['a count in the total alone', 'Item,Qty,Price\nChair,1,25\nDesk,1,75\nTotal,2,100', 'Chair 25; Desk 75'],
  ['a total marked by its type', 'Item,Type,Value\nVan,Asset,9\nAll of it,Subtotal,9', 'Van 9'],
  ['types as letters', 'Item,Type,Value\nVan,A,900\nTimber,L,300', 'Van 900; Timber owes 300'],
  ['a column of Dr and Cr', 'Item,Amount,Dr/Cr\nVan,900,Dr\nTimber,300,Cr', 'Van 900; Timber owes 300'],
  ['headings in plain words', 'Item,Value\nWhat we own,\nVan,900\n\nWhat we owe,\nTimber,400', 'Van 900; Timber owes 400'],
  ['a mortgage', 'Property,Market value,Mortgage\nShop,900,400', 'Shop 900 lien 400'],
  ['categories that say nothing of type', 'Item,Category,Value\nVan,Vehicles,900\nSaw,Workshop,100\nLogo,Brand,10', 'Van 900; Saw 100; Logo 10'],
  ['other measures', 'Item,Value,Horsepower,Seats\nVan,19000,110,3\nCar,9000,90,5', 'Van 19000; Car 9000'],
  ['a price among other facts', 'Item,Colour,Area in stock,Price,Thickness\nOak,brown,40,9,2', 'Oak 9'],
  ['a party called Price, beside notes', 'Item,Ana Price,Ben,Notes\nVan,9,8,blue', 'Van ana-price=9 ben=8'],
  ['years as headers', 'Item,2026,2025\nVan,900,1000', 'Van 900'],
  ['debts of either sign under a type', 'Item,Type,Value\nLoan,Liability,900\nTimber,Liability,-300', 'Loan owes 900; Timber owes 300'],
  ['a dash for zero', 'Item,Value\nVan,900\nOld saw,–', 'Van 900; Old saw 0'],
  ['a total above the list', 'Item,Value\nTotal,1000\nVan,900\nSaw,100', 'Van 900; Saw 100'],
  ['a total in the column of codes', 'Code,Item,Value\n1,Van,900\n2,Saw,100\nTotal,,1000', 'Van 900; Saw 100'],
  ['a footer', 'Item,Value\nVan,900\n\nPrepared by the office\nNot audited', 'Van 900'],
  ['names that only sound like something else', `
    Item,Value
    Total station,6300
    Cash register,400
    Capital equipment,2500
    Total Gym trainer,150
    Summer house,9000
    Dim sum steamer,80
    Bank of lockers,300
    Depreciation software,120
    Van (net of depreciation),7000
    Equity release brochures,15
    Loan to Ben,1000
    Drawings,700
    Net curtains,40
    Balance scale,25
    Asset tags,5`,
    'Total station 6300; Cash register 400; Capital equipment 2500; Total Gym trainer 150; Summer house 9000; Dim sum steamer 80; Bank of lockers 300; Depreciation software 120; Van (net of depreciation) 7000; Equity release brochures 15; Loan to Ben 1000; Drawings 700; Net curtains 40; Balance scale 25; Asset tags 5'],
  ['an item worth as much as the one above it', 'Item,Value\nVan,6300\nTotal station,6300\nSaw,100', 'Van 6300; Total station 6300; Saw 100'],
  ['thousands in a column that also has decimals', 'Item;Value\nVan;4.200\nSaw;12,5', 'Van 4200; Saw 12.5'],
  ['thousands where commas separate cells', 'Item,Value\nVan,"18,000"', 'Van 18000'],
]; // prettier-ignore

describe('a list that can be read in one way', () => {
  test.each(CLEAR)('%s', (_, text, items) => {
    const read = preview(text);
    expect(messagesOf(read.questions)).toBe('');
    expect(itemsOf(read)).toBe(items);
    expect(read.totals.filter(({ agrees }) => !agrees)).toEqual([]);
  });
});

// Each has the first question's words, and the items that come of the answer with the given flag.
const DOUBTFUL = [
  ['Item;Value\nVan;4.200', /row 2.*"4.200"/, '--decimal ,', 'Van 4200'],
  ['Item\tValue\nVan\t4,200', /thousands or decimals/, '--decimal ,', 'Van 4.2'],
  ['Item,Book value,Market value\nVan,600,900', /Which of/, "--value-column 'Market value'", 'Van 900'],
  ['Item,01/02/2026,02/01/2026\nVan,600,900', /Which of/, "--value-column '01/02/2026'", 'Van 600'],
  ['Van,600,900\nSaw,10,20', /column B and column C/, '--value-column C', 'Van 900; Saw 20'],
  ['Item,Ana,Ben,Total\nVan,1,2,3', /agreed value, or a sum/, '--column Total=ignored', 'Van ana=1 ben=2'],
  ['Item,Price,Ben\nVan,10,20', /name of a party/, '--column Price=party', 'Van price=10 ben=20'],
  ['Item,Ana,Ben,Rate\nVan,10,20,30', /name of a party/, '--column Rate=party', 'Van ana=10 ben=20 rate=30'],
  ['Aktiva;\nHalle;900\nPassiva;\nDarlehen;500\nKonto Roth;400', /debts and the partners’ equity/, '--row 5=equity', 'Halle 900; Darlehen owes 500'],
  ['Item,Value,Loan\nVan,900,300', /debt that goes with/, '--column Loan=lien', 'Van 900 lien 300'],
  ['Item,Owed,Value\nVan,300,900', /debt that goes with/, '--column Owed=credit', 'Van 600'],
  ['Item,Value\nVan,900\nLess: finance,300', /sounds like a debt/, '--row 3=debt', 'Van 900; Less: finance owes 300'],
  ['Item,Value\nVan,900\nLoans,\nTimber,400', /Row 3, "Loans"/, '--row 3=heading', 'Van 900; Timber owes 400'],
  ['Item,Value\nVan,900\nBank loan,\nSaw,400', /Row 3, "Bank loan"/, '--row 3=skip', 'Van 900; Saw 400'],
  ['Item,Qty,Price\nChair,4,25.50', /multiplied by "Qty"/, '--column Qty=quantity', 'Chair 102'],
  ['Item,Cost,Depreciation\nVan,900,300', /depreciation to date/, '--column Depreciation=depreciation', 'Van 600'],
  ['Item,Value\nVan,900\nPiano,\nSaw,100', /Row 3, "Piano".*blank is not a zero/, '--row 3=skip', 'Van 900; Saw 100'],
  ['Item,Value\nVan,900\nPiano,', /Row 3, "Piano"/, '--row 3=skip', 'Van 900'],
  ['Item,Value\nPiano,\nVan,900', /Row 2, "Piano"/, '--row 2=skip', 'Van 900'],
  ['Item,Value\nVan,900\nBMW X5 AUTO,\nSaw,100', /Row 3/, '--row 3=skip', 'Van 900; Saw 100'],
  ['Item,Value\nVan,900\n\nPiano,\nSaw,100', /Row 4, "Piano"/, '--row 4=skip', 'Van 900; Saw 100'],
  ['Assets,\nVan,900\nStock,\nSaw,100', /Row 3, "Stock"/, '--row 3=skip', 'Van 900; Saw 100'],
  ['Item,Value\nVan,900\nPiano,tbc', /"tbc" in "Value" is not an amount/, '--row 3=skip', 'Van 900'],
  ['Piano,tbc\nVan,900\nSaw,100', /"tbc" in column B/, '--row 1=skip', 'Van 900; Saw 100'],
  ['Item,Ana,Ben\nVan,1,2\nSaw,3,', /"Saw".*no figure for Ben/, '--row 3=skip', 'Van ana=1 ben=2'],
  ['Item,Ana,Ben\nVan,1,\nSaw,3,', /"Van".*no figure for Ben/, '--row 2=skip', 'Saw ana=3'],
  ['Item,Ana,Ben\nVan,1,n/a\nSaw,3,n/a\nDesk,4,5', /"n\/a" in "Ben"/, '--row 2=skip', 'Saw ana=3; Desk ana=4 ben=5'],
  ['Item,Value\nVan,18,000\nSaw,100', /cut "18,000" into two cells/, '--row 2=skip', 'Saw 100'],
  ['Item,Value,Notes\nVan,18,000\nSaw,100,blunt\nDesk,5,oak', /cut "18,000"/, '--row 2=skip', 'Saw 100; Desk 5'],
  ['Item,Ana,Ben\nVan,1,200,900\nSaw,5,6', /cut "1,200"/, '--row 2=skip', 'Saw ana=5 ben=6'],
  ['Item,Value\nVan,900\nBank loan,500', /sounds like a debt/, '--row 3=debt', 'Van 900; Bank loan owes 500'],
  ['Item,Type,Value\nVan,Asset,900\nTimber,Liabilty,300', /"Liabilty" is not known/, '--row 3=debt', 'Van 900; Timber owes 300'],
  ['Type,Item,Value\nAsset,Van,900\nLiability,Timber,300\n,Glue,20', /type is blank/, '--row 4=debt', 'Van 900; Timber owes 300; Glue owes 20'],
  ['Liabilities,\nLoan,900\nVAT,-200', /sign differs/, '--row 3=asset', 'Loan owes 900; VAT 200'],
  ['Item,Value\nVan,900\nSaw,100\n,70', /no name/, '--row 4=asset', 'Van 900; Saw 100; Row 4 70'],
  ['Item,Value\nVan,900\nSaw,100\nDesk,50\nAltogether,1050', /exactly the sum/, '--row 5=total', 'Van 900; Saw 100; Desk 50'],
  ['Item,Value\nVan,900\nSaw,100\nTotal workshop,1010', /reads like a total/, '--row 4=total', 'Van 900; Saw 100'],
  ['Item,Value\nEquipment,300\nVan,200\nSaw,100\nDesk,50', /sum of the rows below/, '--row 2=asset', 'Equipment 300; Van 200; Saw 100; Desk 50'],
  ['Piano,500\nItem,Value\nVan,900', /above the header/, '--row 1=asset', 'Piano 500; Van 900'],
  ['Account,Debit,Credit\nBank,700,\nLarch,,200\nSales,,500', /trial balance/, '--row 3=trading', 'Bank cash 700'],
  ['Item,Value\nVan,900\nSaw,100\nTotal,1100', /says 1,100.00, but its rows as read add up to 1,000.00/, '--accept-differences', 'Van 900; Saw 100'],
]; // prettier-ignore

describe('a list that can be read in two ways', () => {
  test.each(DOUBTFUL)('%j', (text, words, flag, items) => {
    const [question] = preview(text).questions;
    expect(question?.message).toMatch(words);
    const answer = question.answers.find((each) => flagsOf(each.settings) === flag);
    const settled = preview(text, withChoices({}, answer.choices));
    expect(settled.questions.map(({ message }) => message)).not.toContain(question.message);
    expect(itemsOf(settled)).toBe(items);
  });
});

describe('a list that cannot be used', () => {
  test.each(
    [
      ['Item,Value\nVan,$900\nSaw,€100', {}, 'mixes currencies: $ in row 2, and € in row 3'],
      ['Item,Value\nVan,$900\nSaw,€100', { currency: 'USD' }, 'mixes currencies'],
      ['Item,Value (EUR)\nVan,£900', {}, 'mixes currencies'],
      ['Item,Value,Currency\nVan,900,USD\nSaw,100,CAD', {}, 'mixes currencies'],
      ['Item;Value\nVan;1.5\nSaw;2,5', {}, 'a point in row 2 ("1.5") but a comma in row 3'],
      ['Item;Value\nVan;1.5', { decimal: ',' }, 'where the decimal mark is a comma'],
      ['Item,Ana,Ana\nVan,1,2', {}, 'More than one column has the figures of Ana'],
      ['Item,Value', {}, 'no rows below its header'],
      ['Van\nSaw', {}, 'No column of values'],
      [
        'Item,Value\nVan,1',
        { columns: { Wert: 'value' } },
        'no column "Wert". The sheet has "Item" and "Value"',
      ],
      ['Item,Value\nVan,1', { rows: { 9: 'skip' } }, 'Row 9 is blank or not in the sheet'],
      ['Item,Value\nVan,1', { currency: 'EURO' }, 'not an ISO 4217 code'],
      ['Item,Value\nVan,1', { parties: ['Ana', 'ana'] }, 'named twice'],
      ['Item,Value\nVan,1', { parties: undefined }, 'Who are the parties?'],
      ['Item,Value\nVan,99999999999999999', {}, 'beyond the limit of 10^15'],
      [`Item,Value\n${'Van,1\n'.repeat(5001)}`, {}, '5,001 items; the limit is 5,000'],
      [
        `Item,${Array.from({ length: 51 }, (_, at) => `P${at}`)}\nVan${',7'.repeat(51)}`,
        {},
        '51 parties; the limit is 50',
      ],
    ].map(([text, choices, words]) => [words, text, choices]),
  )('%s', (words, text, choices) => {
    expect(messagesOf(preview(text, choices).questions)).toContain(words);
  });

  test.each([
    'Item,Value\n"Van,900\nSaw,100',
    'Item,Value\n"Van,900\nSaw,100\n"Desk",5',
    'Item,Value,Note\nVan,900,"blue\nSaw,100,old"\nDesk,5,',
  ])('a stray quotation mark: %j', (text) => {
    expect(() => preview(text)).toThrow(/^Row 2: a quotation mark/);
  });
});

describe('notices', () => {
  test.each([
    ['Item,Value\nVan,10.005\nSaw,1.5', 'rounded to 2 decimals in row 2 ("10.005")', 'Van 10.01; Saw 1.5'],
    ['Item,Value\nVan,4.200\nSaw,1.5', 'row 2 ("4.200")', 'Van 4.2; Saw 1.5'],
    ['Item,Value\nVan,1.23457E+11', 'may have lost digits', 'Van 123457000000'],
    ['Item,Value,Status\nVan,900,Sold', 'marked as sold', 'Van 900'],
    ['Item,Value,Qty\nChair,25,4', 'not multiplied by "Qty"', 'Chair 25'],
    ['Assets,\nVan,900\n\nDebts and loans,\nTimber,400', 'taken as debts', 'Van 900; Timber owes 400'],
    ['Item,Value\nVan,1\nVan,2', 'repeat an earlier name', 'Van 1; Van 2'],
    ['Item,Value\nTimber,-5\nCar loan,9', 'sounds like a debt', 'Timber owes 5; Car loan 9'],
  ])('%j', (text, words, items) => {
    const read = preview(text);
    expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', items]);
    expect(messagesOf(read.notices)).toContain(words);
  });

  test.each([
    ['Item,Value\nVan,900', {}, 'XXX'],
    ['Item,Value\nVan,$900', {}, 'USD'],
    ['Item,Value\nVan,$900\nSaw,CAD 5', {}, 'CAD'],
    ['Item,Value\nVan,$900', { currency: 'AUD' }, 'AUD'],
    ['All amounts in NOK\nItem,Value\nVan,900 kr', {}, 'NOK'],
    ['CAD Services\nItem,Value\nVan,900', {}, 'XXX'],
    ['Item,Value (¥)\nVan,900', {}, 'JPY'],
  ])('the currency of %j', (text, choices, currency) => {
    expect(preview(text, choices).draft.currency).toBe(currency);
  });
});

test('a correction replaces a cell', () => {
  const text = 'Item,Value\nPiano,tbc\nVan,900';
  const [{ row, cell }] = preview(text).questions;
  expect(itemsOf(preview(text, { corrections: { [row]: { [cell.column]: '2.5k' } } }))).toBe(
    'Piano 2500; Van 900',
  );
});

test('ids are distinct, and no party has the name of an audience', () => {
  const { draft } = preview('Item,Joint,__proto__,李明\nVan,1,2,3\nvan,2,3,4\nVan 2,7,7,7\n???,5,5,5');
  expect(draft.parties.map(({ id }) => id)).toEqual(['joint-2', 'proto', '李明']);
  expect(draft.items.map(({ id }) => id)).toEqual(['van', 'van-2', 'van-2-2', 'item']);
});
