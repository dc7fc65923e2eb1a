// Sheets that give too little to go on, so that a question or a warning must say so.
import { describe, expect, test } from 'vitest';
import { itemsOf, messagesOf, preview } from './support.ts';

const read = (text, choices = {}) => preview(text, { parties: ['Ana', 'Ben'], ...choices });
const warningsOf = ({ notices }) => messagesOf(notices.filter(({ warning }) => warning));

// prettier-ignore
const ASKED = [
  ['an opening balance with movements', 'Account,Opening balance,Debit,Credit\nMachinery,80,10,\nCreditors,-10,5,25', 1, 'Machinery 90; Creditors owes 30'],
  ['an amount that is a count', 'Product,Amount,Price\nOak,100,12\nGlue,30,5', 0, 'Oak 1200; Glue 150'],
  ['a value per item', 'Item,Qty,Value per item\nChairs,12,100', 0, 'Chairs 1200'],
  ['a bare value beside depreciation', 'Asset,Value,Accumulated depreciation\nVan,100,40', 0, 'Van 60'],
  ['who gets how much', 'Item,Value,Ana,Ben\nHouse,300,150,150\nCar,10,0,10', 0, 'House 300; Car 10'],
  ['who gets which part', 'Item,Value,Ana %,Ben %\nHouse,300,50,50\nCar,10,30,70', 0, 'House 300; Car 10'],
  ['a title of debts', 'Schedule of debts\nName,Balance\nTimber,30\nGlue,8', 0, 'Timber owes 30; Glue owes 8'],
  ['a header of debts', 'Supplier,Amount owed\nTimber,30\nGlue,8', 0, 'Timber owes 30; Glue owes 8'],
  ['rows to be taken off', 'Item,Value\nVan,90\nLess:,\nTimber,30', 0, 'Van 90; Timber owes 30'],
  ['money owed either way', 'Item,Value\nVan,90\nMoney owed:,\nMrs Alder,20', 1, 'Van 90; Mrs Alder 20'],
  ['assets after the debts', 'Item,Value\nDebts,\nTimber,30\n\nEquipment,\nVan,90', 0, 'Timber owes 30; Van 90'],
  ['a sum on top', 'Item,Value\nEverything,102\nVan,90\nSaw,8\nOak,4', 0, 'Van 90; Saw 8; Oak 4'],
  ['two pairs of debits and credits', 'Account,North Dr,North Cr,South Dr,South Cr\nMachinery,80,,10,\nCreditors,,10,,25', 0, 'Machinery 10; Creditors owes 25'],
  ['partners among the debts', 'Assets,\nVan,90\nLiabilities,\nTimber,30\nAna,20\nBen,40', 0, 'Van 90; Timber owes 30'],
  ['a hint at a debt', 'Item,Value\nVan,90\nElectricity bill,3', 0, 'Van 90; Electricity bill owes 3'],
  ['a write-down among the debts', 'Assets,\nVan,90\nLiabilities,\nProvision for depreciation on van,20', 0, 'Van 70'],
];

test.each(ASKED)('one answer settles %s', (_, text, answer, items) => {
  const settled = read(text, read(text).questions[0].answers[answer].choices);
  expect([itemsOf(settled), messagesOf(settled.questions)]).toEqual([items, '']);
});

test('currency codes count under any header', () => {
  expect(messagesOf(read('Item,Amount,\nVan,50,GBP\nFlat,30,EUR').questions)).toMatch(/mixes currencies/);
});

test.each([
  ['Item,Cost,Resale\nVan,90,40', /may bear on them: "Resale"/],
  ['Item,Value,Charge\nHouse,300,200', /may bear on them: "Charge"/],
  ['Item,Number,Value per head\nEwes,90,100', /may bear on them: "Number"/],
  ['Item,Value\nVan,90\nSaw,8\nAll equipment,98\nOak,4', /"All equipment".* sum of the rows above/],
  ['Assets,\nVan,90\nLiabilities,\nTimber,25\nLeft to share,65', /"Left to share".* sum of the rows above/],
  ['Item,Value\nVan,90\nSaw,8\nTotal,98\nFor Ana,49', /"For Ana".* below the total/],
  [
    'Item,Value\nTools,\nSaw,8\nAxe,3\nTotal tools,11\nOak,4\nSummary:,\nTools,11\nElm,5',
    /repeats the total/,
  ],
  ['Item,Value\nDebts,\nTimber,30\n\nThings we own,\nVan,90', /"Things we own" is not a known heading/],
  ['Item,Value\nAssets,\nVan,90\n\nOutgoings,\nTimber,30', /"Outgoings" is not a known heading/],
  ['Item,Value,Notes\nVan,90,\nTimber,30,we owe this', /speaks of a debt: row 3/],
  ['Item,Type,Amount\nAlder,AR,90\nBirch,AP,30', /speaks of a debt: row 3/],
  ['Item,Type,Value\nVan,Asset,90\nLoan to Cy,Loan,20', /money lent: row 3/],
  ['Item,Value,Mortgage\nHouse,300,200\nHouse loan,-200,', /counted twice: row 3/],
  ['Account,Balance\nVan,90\nSales,-80\nWages,22', /income or expenses: row 3 .* row 4/],
  ['Assets,\nVan,90\nDrawings,15', /drawings or losses: row 3/],
  ['Item,Value\nVan,90\nLease (per month),-12', /a rate or a share: row 3/],
  ['Item,Disposal date,Value\nVan,,60\nTruck,2024-05-06,25', /left out are included: row 3/],
  ['Item,Value,Include?\nVan,60,Yes\nPiano,25,No', /left out are included: row 3/],
  ['Item,Partner,Value\nVan,Ana,90\nVan,Ben,80', /needs a column/],
  ['Year,Item,Value\n2024,Van,90\n2025,Van,80', /needs a column/],
  ['Item,Ana,Ben\nPension,40,0\nCar,0,10\nBike,7,0', /not as who holds it/],
  ['Item,Ana,Ben\nOpening balance,20,15\nDrawings,-6,-7', /shares or capital: row 2/],
])('warns of %j', (text, warning) => expect(warningsOf(read(text))).toMatch(warning));

test.each(['Value kUSD', 'Beløp (NOK 1000)', 'Arvo (1 000 €)', 'Beløb t.kr.', 'Value ($1,000s)'])(
  '%s is in thousands',
  (header) => expect(itemsOf(read(`Item;${header}\nYard;25\nShed;0`))).toBe('Yard 25000; Shed 0'),
);

describe('reads without a doubt', () => {
  // prettier-ignore
  test.each([
    ['Alder Mortgage Brokers\nItem,Value\nVan,90', 'Van 90'],
    ['Customer,Amount owed\nAlder,30', 'Alder 30'],
    ['Item,Value,Notes\nVan,90,no loan on it', 'Van 90'],
    ['Item,Value\nDesk,500\nChair,500\nLaptop,1000\nLamp,20', 'Desk 500; Chair 500; Laptop 1000; Lamp 20'],
    ['Item,Value\nVan,90\nSaw,8\nTotal,98\nLoan,-30', 'Van 90; Saw 8; Loan owes 30'],
    ['Assets,\nVan,90\nLiabilities,\nLoan,30\nOther:,\nGlue,4', 'Van 90; Loan owes 30; Glue owes 4'],
    ['Account,Debit,Credit,Balance\nVan,95,5,90\nCreditors,5,35,-30', 'Van 90; Creditors owes 30'],
    [',Opening,,Movement,,Closing,\nAccount,Dr,Cr,Dr,Cr,Dr,Cr\nMachinery,80,,10,,90,\nCreditors,,10,5,25,,30', 'Machinery 90; Creditors owes 30'],
    ['Account,Debit - Year to date,Credit - Year to date,31 Dec 2024\nBank,52,,40\nCreditors,,21,-15', 'Bank cash 52; Creditors owes 21'],
    ['Account,Debit,Credit,Closing balance\nCash,45,30,20 Dr\nCreditors,5,25,30 Cr', 'Cash cash 20; Creditors owes 30'],
    ['Item,Value\nVan,90\nBills:,\nTimber,30', 'Van 90; Timber owes 30'],
    ['Item,Type,Value\nAlder,Owed to us,20\nBond,Fixed income,50\nElm,Owed by us,30', 'Alder 20; Bond 50; Elm owes 30'],
    ['Item,Dec 2025,Dec 2026 (projected)\nVan,60,40', 'Van 60'],
    ['Nom;Montant\nCamion;90\nCe que nous devons :;\nScierie;30', 'Camion 90; Scierie owes 30'],
    ['Item,Price,Value per partner\nVan,90,45', 'Van 90'],
    ['Item,Value\nTools,15\nincl. saw,8', 'Tools 15'],
    ['Voce;Importo\nImpianti;50\nF.do amm.to impianti;-20', 'Impianti 30'],
  ])('%j', (text, items) => {
    const result = read(text);
    expect([itemsOf(result), messagesOf(result.questions), warningsOf(result)]).toEqual([items, '', '']);
  });
});
