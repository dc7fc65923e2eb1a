// Sheets whose plainest reading is a wrong one.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCase } from '../../src-main/import/read-case.ts';
import { itemsOf, messagesOf, preview, STYLE, xlsxOf, xlsxParts, zipOf } from './support.ts';

describe('a year with an inner and an outer column', () => {
  const body = `
    Fixed assets,,,,
    Tangible assets,,450,,500
    Current assets,,,,
    Stock,80,,70,
    Debtors,120,,90,
    ,,200,,160
    Creditors: amounts falling due after more than one year,,(300),,(250)
    Net assets,,350,,410`;
  const owed = 'Creditors: amounts falling due after more than one year owes';

  test.each([
    [',2026,,2025,', `Tangible assets 450; Stock 80; Debtors 120; ${owed} 300`],
    [',,2026,,2025', `Tangible assets 450; Stock 80; Debtors 120; ${owed} 300`],
    [',2025,,2026,\n    ,£,£,£,£', `Tangible assets 500; Stock 70; Debtors 90; ${owed} 250`],
    [',,2025,,2026', `Tangible assets 500; Stock 70; Debtors 90; ${owed} 250`],
  ])('is read from both, under %j', (header, items) => {
    const read = preview(`\n    ${header}${body}`);
    expect([itemsOf(read), messagesOf(read.questions)]).toEqual([items, '']);
    expect(read.totals.map(({ agrees }) => agrees)).toEqual([true, true]);
  });

  test('warns of a heading that has a number in a column not used', () => {
    const read = preview('Item,Value,Other\nFixed assets,,450\nStock,80,1\nVan,90,2');
    expect(messagesOf(read.notices)).toMatch(/Taken as headings, despite a number .*"Fixed assets"/);
  });
});

describe('a value beside a mortgage', () => {
  test.each([
    ['Item,Gross value,Mortgage,Net value\nHouse,300,200,100', 'House 300 lien 200'],
    ['Item,Price,Mortgage,Value\nHouse,300,200,100', 'House 300 lien 200'],
    ['Item,Mortgage,Equity\nHouse,200,100', 'House 100'],
  ])('may be net of it already: %j', (text, items) => {
    const [question] = preview(text).questions;
    expect(question.message).toMatch(/Has "Mortgage" already been taken off/);
    const answered = preview(text, question.answers[0].choices);
    expect([itemsOf(answered), answered.questions]).toEqual([items, []]);
  });

  test('is not in doubt when it is a book value', () => {
    const read = preview('Item,Cost,Net book value,Mortgage\nHouse,350,300,200');
    expect([itemsOf(read), read.questions]).toEqual(['House 300 lien 200', []]);
  });
});

test.each([
  ['Account,This month,Year to date\nVan,-200,8000', 'Van 8000'],
  ['Account,Dec 2025,Budget 2026\nVan,8000,9000', 'Van 8000'],
  ['Konto;Beschriftung;Saldo\n0320;Pkw;2500', 'Pkw 2500'],
])('the balance is found in %j', (text, items) => expect(itemsOf(preview(text))).toBe(items));

test.each(['Holding,Shares,Price', 'Product,On hand,Avg cost', 'Item,Number of units,Price'])(
  'a count beside a price is a question, under %s',
  (header) => expect(messagesOf(preview(`${header}\nOak,120,35.50`).questions)).toMatch(/price of one piece/),
);

test.each([
  ['Bedrag x € 1.000', 25_000],
  ['Importe (miles de euros)', 25_000],
  ['Importo (migliaia di euro)', 25_000],
  ["Montant (milliers d'euros)", 25_000],
  ['Bedrag (x 1.000.000)', 25e6],
  ['Value ($MM)', 25e6],
  ['Value (€bn)', 25e9],
  ['Amount (Rs. in lakhs)', 25e5],
  ['Amount in crores', 25e7],
  ['Value (over 10,000)', 25],
  ['Value, Camping des Lacs', 25],
])('under %s, 25 is %d', (header, value) => {
  expect(itemsOf(preview(`Item;${header}\nYard;25\nShed;0`))).toBe(`Yard ${value}; Shed 0`);
});

test('a section’s only row is no total of earlier rows that happen to equal it', () => {
  const read = preview(`
    ACTIVO;2025
    B) ACTIVO CORRIENTE;200
    I. Existencias;50
    III. Deudores;150
    TOTAL ACTIVO;200
    B) PASIVO NO CORRIENTE;200
    II. Deudas a largo plazo;200`);
  expect(itemsOf(read)).toBe('I. Existencias 50; III. Deudores 150; II. Deudas a largo plazo owes 200');
});

describe('a cell’s format', () => {
  const itemsIn = async (bytes) =>
    itemsOf({ draft: (await readCase(bytes, 'firm.xlsx', { parties: ['Ana'] })).file });
  const ledger = {
    rows: [
      ['Item', 'Balance'],
      ['Van', 180],
      ['Timber yard', { value: 50, style: STYLE.credit }],
    ],
  };

  test('that shows thousands is not multiplied again', async () => {
    const rows = [
      ['Item', "£'000"],
      ['Yard', { value: 250_000, style: STYLE.thousands }],
      ['Van', 8],
    ];
    expect(await itemsIn(xlsxOf({ rows }))).toBe('Yard 250000; Van 8000');
  });

  test('that says Cr marks a debt where another says Dr, and is a question otherwise', async () => {
    const parts = xlsxParts([ledger]);
    await expect(itemsIn(zipOf(parts))).rejects.toThrow(/"50 Cr".*not an amount/);
    parts['xl/styles.xml'] = parts['xl/styles.xml'].replace('"#,##0,"', '"0.00&quot; Dr&quot;"');
    expect(await itemsIn(zipOf(parts))).toBe('Van 180; Timber yard owes 50');
  });
});

test('a case file refuses the choices that are for sheets', async () => {
  const bytes = readFileSync('examples/two-partners.json');
  await expect(readCase(bytes, 'firm.json', { scale: 1000 })).rejects.toThrow('are for spreadsheets');
  expect((await readCase(bytes, 'firm.json', { rows: {}, capital: false })).file.kind).toBe('items');
});

test('a first name over a column stands for the one party who has it', () => {
  const read = (parties) => preview('Item,Value,Jo\nVan,100,120', { parties }).draft;
  expect(read(['Jo Moss', 'Sam Reed']).parties.map(({ name }) => name)).toEqual(['Jo Moss', 'Sam Reed']);
  expect(Object.values(read(['Jo Moss', 'Sam Reed']).items[0].values)).toEqual(['120.00']);
  expect(read(['Jo Moss', 'Jo Reed']).items[0].values).toBeUndefined();
});

test('a grand total that is off is set against all its rows, and not the last section', () => {
  const { totals } = preview(`
    Item,Value
    Fixed assets,
    Yard,2000
    Total fixed assets,2000
    Current assets,
    Stock,30
    Debtors,80
    Total assets,2100`);
  expect(totals.at(-1)).toMatchObject({ agrees: false, computed: 211_000 });
});
