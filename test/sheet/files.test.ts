import { describe, expect, test } from 'vitest';
import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { flagsOf } from '../../src-main/import/flags.ts';
import { readCase } from '../../src-main/import/read-case.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { caseFile } from '../support/cases.ts';
import { declareSize, itemsOf, messagesOf, sheetBytes, STYLE, xlsxOf, xlsxParts, zipOf } from './support.ts';

const parties = ['Ana', 'Ben'];
const HEADER = ['Item', 'Value'];
const VAN = { rows: [HEADER, ['Van', 900]] };

async function read(bytes, choices = {}) {
  const { workbook } = await readInput(bytes, 'firm.xlsx');
  return interpretSheet(structuredClone(workbook), { parties, ...choices }, 'en');
}

describe('the sample sheets', () => {
  test.each([
    ['balance-sheet.csv', 'Current account cash 21450.1; Deposit account cash 5000; Workshop 140000; Van 18000; Total station and tripod 6300; Timber supplier owes 4870.35; Bank loan owes 52000', 13387975, /latest figures are used: "30 Jun 2026"/],
    ['inventar-cp1252.csv', 'Büroeinrichtung 4200; Fräse, groß 18500; Halle 1250000; Kaffeemaschine 480; Darlehen owes 310000', 96318000, /windows-1252/],
    ['typed-register.csv', 'Current account cash 12000; Panel saw 9000 ana=9800; Delivery van 18000 ben=16500; Supplier balance owes 2400.5; Equipment loan owes 7500', 2909950, /Opening capital/],
  ])('%s', async (name, items, net, notice) => {
    const preview = await read(sheetBytes(name));
    expect([itemsOf(preview), preview.sums.net, preview.questions]).toEqual([items, net, []]);
    expect(messagesOf(preview.notices)).toMatch(notice);
    expect(preview.notices.filter(({ warning }) => warning)).toEqual([]);
  }); // prettier-ignore

  test('without anyone to ask, skipped rows are notices and a question names its flag', async () => {
    const bytes = sheetBytes('balance-sheet.csv');
    const { notices } = await readCase(bytes, 'a.csv', { parties });
    expect(notices).toContain('Skipped row 17, "TOTAL ASSETS": a total.');
    await expect(readCase(bytes, 'a.csv')).rejects.toThrow('Use --parties Ana,Ben');
  });
});

describe('a workbook', () => {
  test('gives numbers as stored, formulas by their results, and the currency by its format', async () => {
    const euros = (value, formula) => ({ value, formula, style: STYLE.euro });
    const date = (value) => ({ value, style: STYLE.date });
    const preview = await read(xlsxOf({ rows: [
      ['Item', date(46203), date(45838)],
      ['Van & <trailer>', euros(0.30000000000000004), 1],
      ['Saw', euros(1.005), 1],
      ['Desk', '1.250,50', 1],
      ['Total', euros(1251.805, 'SUM(B2:B4)'), 3],
    ] })); // prettier-ignore
    expect(itemsOf(preview)).toBe('Van & <trailer> 0.3; Saw 1.01; Desk 1250.5');
    expect([preview.draft.currency, preview.totals[0].agrees]).toEqual(['EUR', true]);
    expect(messagesOf(preview.notices)).toMatch(/are used: "2026-06-30"[^]*rounded to 2 decimals in row 3/);
  });

  test.each([
    [{ value: 46203, style: STYLE.date }, 'is a date'],
    [{ value: 0.5, style: STYLE.percent }, '"50%" in "Value" is not an amount'],
    [{ value: '#REF!', type: 'e' }, '"#REF!" in "Value" is an error'],
    [{ value: 1, type: 'b' }, '"TRUE" in "Value" is not an amount'],
    [{ formula: 'MAX(B2,5)' }, 'saved without its result'],
    [{ value: 5, style: STYLE.pound }, 'mixes currencies'],
  ])('never takes %j for an amount', async (cell, words) => {
    const rows = [HEADER, ['Van', { value: 900, style: STYLE.euro }], ['Saw', cell]];
    expect(messagesOf((await read(xlsxOf({ rows }))).questions)).toContain(words);
  });

  test('shows headings by indentation, and tells of hidden rows', async () => {
    const rows = [HEADER, ['Workshop', 900], [{ value: 'Saw', style: STYLE.indented }, 900], ['Van', 5]];
    const preview = await read(xlsxOf({ rows, hiddenRows: [4] }));
    expect(itemsOf(preview)).toBe('Saw 900; Van 5');
    expect(messagesOf(preview.notices)).toContain('Hidden rows are included: row 4');
  });

  test('is read past a cover, a hidden sheet and an overlong one', async () => {
    const ledger = { name: 'Ledger', rows: Array(20_001).fill([1]) };
    const bytes = xlsxOf(
      { name: 'Cover', rows: [['Fern Design']] },
      { ...VAN, name: 'Old', hidden: true },
      { ...VAN, name: 'List' },
      ledger,
    );
    const preview = await read(bytes, { sheets: ['list'] });
    expect([itemsOf(preview), preview.questions]).toEqual(['Van 900', []]);
    expect((await read(bytes)).questions[0].answers.map(({ settings }) => flagsOf(settings))).toEqual([
      '--sheet List',
    ]);
    expect(messagesOf((await read(bytes, { sheets: ['Ledger'] })).questions)).toContain(
      'limit of 20,000 rows',
    );
  });

  test('with assets and debts on two sheets asks, and can read both', async () => {
    const bytes = xlsxOf(
      { ...VAN, name: 'Assets' },
      {
        name: 'Liabilities',
        rows: [
          ['Amount', 'Name'],
          [300, 'Timber'],
        ],
      },
    );
    const both = (await read(bytes)).questions[0].answers.at(-1);
    expect(flagsOf(both.settings)).toBe('--sheet Assets --sheet Liabilities');
    expect(itemsOf(await read(bytes, both.choices))).toBe('Van 900; Timber owes 300');
    expect(itemsOf(await read(bytes, { ...both.choices, rows: { 'Assets!2': 'cash' } }))).toBe(
      'Van cash 900; Timber owes 300',
    );
  });

  test('may have a very long attribute, and characters across the chunks in which it is unpacked', async () => {
    const name = '李'.repeat(20_000);
    const xml = `\uFEFF<worksheet><a sqref="${'A1 '.repeat(50_000)}"/><row><c t="inlineStr"><is><t>${name}</t></is></c></row></worksheet>`;
    const { workbook } = await readInput(xlsxOf({ xml }), 'firm.xlsx');
    expect(workbook.sheets[0].rows[0].cells).toEqual([name]);
  });

  test('may have an empty file for its shared strings', async () => {
    const xml = '<worksheet><row><c t="inlineStr"><is><t>Van</t></is></c><c><v>900</v></c></row></worksheet>';
    expect(itemsOf(await read(zipOf({ ...xlsxParts([{ xml }]), 'xl/sharedStrings.xml': '' })))).toBe(
      'Van 900',
    );
  });

  test('may use prefixes, inline and rich text, no addresses, and no compression', async () => {
    const xml = `<x:worksheet><!-- <row> --><x:sheetData><x:row><x:c t='inlineStr'><x:is><x:r><x:t>Zo&#xEB;&apos;s</x:t></x:r>
      <x:r><x:t><![CDATA[ <van>]]></x:t></x:r><x:rPh><x:t>ban</x:t></x:rPh></x:is></x:c><x:c/><x:c><x:v>9E2</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
    expect(itemsOf(await read(zipOf(xlsxParts([{ xml }]), 0)))).toBe("Zoë's <van> 900");
  });
});

describe('a file that is refused', () => {
  const SHEET = 'xl/worksheets/sheet0.xml';
  const flipped = zipOf(xlsxParts([VAN]), 0);
  flipped[flipped.indexOf('<v>900') + 3] ^= 1;

  test.each([
    ['unpacks to more than the limit of 200 MB', declareSize(xlsxOf(VAN), SHEET, 4e9)],
    ['unpacks to more than it declares', declareSize(xlsxOf({ xml: ' '.repeat(1e6) }), SHEET, 100)],
    ['damaged', xlsxOf(VAN).subarray(0, 900)],
    ['damaged', flipped],
    ['damaged', xlsxOf({ xml: '<worksheet><sheetData><row><c><v>1</v></c></row>' })],
    ['damaged', xlsxOf({ xml: '<!DOCTYPE a [<!ENTITY b "c">]><worksheet>&b;</worksheet>' })],
    ['damaged', xlsxOf({ xml: '<worksheet><row></c></worksheet>' })],
    ['damaged', xlsxOf({ xml: `${'<a>'.repeat(200)}${'</a>'.repeat(200)}` })],
    ['not an XLSX, XLS or ODS workbook', zipOf({ 'content.xml': '<a/>' })],
    ['damaged', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['a PDF', Buffer.from('%PDF-1.7')],
    ['a web page', Buffer.from('<html><table>')],
    ['empty', Buffer.from(' \n')],
    ['limit of 20 MB', Buffer.alloc(20_000_001)],
    ['limit of 20,000 rows', Buffer.from('a,1\n'.repeat(200_000))],
    ['limit of 1,000 columns', Buffer.from('a,'.repeat(1001))],
    ['limit of 500,000 cells', Buffer.from(`${'a,'.repeat(900)}\n`.repeat(1200))],
  ])('%s (%#)', async (words, bytes) => {
    await expect(readInput(bytes, 'firm.xlsx')).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(words),
    });
  });
});

test('a million empty rows after the list are no burden', async () => {
  expect(itemsOf(await read(Buffer.from(`Item,Value\r\nVan,900\r\n${',\r\n'.repeat(1e6)}`)))).toBe('Van 900');
});

test('a case file is known by its content, in any encoding', async () => {
  const bytes = Buffer.from(`\uFEFF${JSON.stringify(caseFile())}`, 'utf16le');
  expect(await readCase(bytes, 'firm.txt')).toEqual({ file: caseFile(), notices: [] });
  await expect(readCase(bytes, 'firm.txt', { parties })).rejects.toThrow('for spreadsheets');
});
