import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { columnLetters } from '../../src-core/document/workbook.ts';
import { marginText, sheetNames } from '../../src-main/export/xlsx/text.ts';
import { renderXlsx } from '../../src-main/export/xlsx/render.ts';
import { XmlAllowance } from '../../src-main/import/containers/xml-allowance.ts';
import { readSharedStrings } from '../../src-main/import/xlsx/strings.ts';
import { AWKWARD_TEXTS } from './support.ts';

async function rendered(sheet, keys = {}, paper = 'A4') {
  const sheets = [{ name: 'One', widths: [20], rows: [], ...sheet }];
  const { bytes, warnings } = await renderXlsx({ title: 'Test', digits: 2, sheets, ...keys }, paper);
  const files = unzipSync(bytes);
  const parts = Object.fromEntries(Object.entries(files).map(([name, part]) => [name, strFromU8(part)]));
  return { files, parts, xml: parts['xl/worksheets/sheet1.xml'], warnings };
}

const stringsIn = ({ files }) =>
  readSharedStrings({ pieces: [files['xl/sharedStrings.xml']], allowance: new XmlAllowance() });
const FORBIDDEN_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

describe('a user’s text', () => {
  test('is never a formula, a number or an error', async () => {
    const { xml } = await rendered({ rows: AWKWARD_TEXTS.map((text) => [text]) });
    const types = [...xml.matchAll(/<c r="A\d+"(?: t="(\w+)")?/g)].map(([, type]) => type);
    expect(types).toEqual(AWKWARD_TEXTS.map((text) => (text.startsWith('#') ? 'inlineStr' : 's')));
    expect(xml).not.toContain('<f>');
  });

  test('reads back as it was, and leaves every part well formed', async () => {
    const pieces = [
      '_',
      '_x',
      '000D',
      '005F',
      'A',
      ' ',
      '\r',
      '\n',
      '\t',
      '\0',
      '\x0B',
      '\uFFFE',
      '\uFFFF',
      '&',
      '<',
      '🙂',
    ];
    const texts = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }), {
      minLength: 30,
      maxLength: 60,
    });
    await fc.assert(
      fc.asyncProperty(texts, async (all) => {
        const [name, marking, title, footer] = all;
        const file = await rendered(
          { name, marking, headerRow: 0, rows: all.map((text) => [text]) },
          { title, footer },
        );
        expect(await stringsIn(file)).toEqual(all);
        for (const part of Object.values(file.parts)) expect(part).not.toMatch(FORBIDDEN_IN_XML);
      }),
      { numRuns: 25 },
    );
  });

  test('has half a character replaced', async () => {
    expect(await stringsIn(await rendered({ rows: [['a\uD83Db']] }))).toEqual(['a\uFFFDb']);
  });

  test('is cut to what a cell holds, between characters and with a warning', async () => {
    const file = await rendered({ rows: [['x'.repeat(32_767), `x${'🙂'.repeat(20_000)}`]] });
    expect(await stringsIn(file)).toEqual(['x'.repeat(32_767), `x${'🙂'.repeat(16_382)}…`]);
    expect(file.warnings).toEqual([expect.stringContaining('cell B1 of the sheet “One” is cut short')]);
  });

  test('starts no code in a page’s margin, even where it is cut', () => {
    expect(marginText('A&P')).toBe('A&&P');
    for (const text of ['&'.repeat(300), `x${'&'.repeat(300)}`])
      expect(marginText(text)).toMatch(/^x?(&&){90,100}…$/);
  });

  test('gives sheets valid and distinct names', () => {
    const long = 'n'.repeat(40);
    expect(sheetNames(['a/b:c', 'A B C', "'Ana'", '?', 'History', long, long])).toEqual([
      'a b c',
      'A B C (2)',
      'Ana',
      'Sheet',
      'History (2)',
      `${'n'.repeat(30)}…`,
      `${'n'.repeat(26)}… (2)`,
    ]);
  });
});

test.each([
  [0, '-123456789', '#,##0'],
  [2, '-1234567.89', '#,##0.00'],
  [3, '-123456.789', '#,##0.000'],
])(
  'with %i decimals, a formula is saved with its result in a column that fits it',
  async (digits, saved, format) => {
    const rows = [[{ kind: 'amount', amount: -123_456_789, formula: 'B1' }]];
    const { xml, parts } = await rendered({ widths: [3], rows }, { digits });
    expect(xml).toContain(`<f>B1</f><v>${saved}</v>`);
    expect(parts['xl/styles.xml']).toContain(`formatCode="${format}"`);
    expect(Number(/<col [^>]*width="(\d+)"/.exec(xml)[1])).toBeGreaterThan('-123,456.789'.length);
  },
);

test('a date is a day’s number, unless it is too early to have one', async () => {
  const file = await rendered({ rows: [['2027-03-31', '1850-01-01'].map((day) => ({ kind: 'date', day }))] });
  expect(file.xml).toContain('<v>46477</v>');
  expect(await stringsIn(file)).toEqual(['1850-01-01']);
});

test('a row is as tall as its wrapped text, and the next cell comes after a span', async () => {
  const note = { kind: 'text', text: 'word '.repeat(30), span: 2 };
  const { xml } = await rendered({ widths: [20, 20, 20], rows: [[note, 'next'], ['short']] });
  expect(xml).toContain('<mergeCell ref="A1:B1"/>');
  expect(xml).toContain('<c r="C1" t="s"');
  expect(Number(/<row r="1" ht="(\d+)"/.exec(xml)[1])).toBeGreaterThanOrEqual(4 * 15);
  expect(xml).toContain('<row r="2">');
});

test('headers are frozen and repeated, under a quoted name, on the paper asked for', async () => {
  const sheet = { name: "Ana's own", headerRow: 2, frozen: { rows: 3, columns: 1 } };
  const { xml, parts } = await rendered(sheet, {}, 'Letter');
  expect(parts['xl/workbook.xml']).toContain(`'Ana''s own'!$A:$A,'Ana''s own'!$3:$3`);
  expect(xml).toContain('topLeftCell="B4" state="frozen"');
  expect(xml).toContain('paperSize="1"');
});

test('on a protected sheet, a cell to fill in is open and checks what is typed', async () => {
  const validation = { kind: 'amount', least: 50, refusal: 'Too low.' };
  const rows = [['Label', { kind: 'amount', amount: null, toFill: true, validation }]];
  const { xml, parts } = await rendered({ isProtected: true, rows });
  const styles = parts['xl/styles.xml'].split('<cellXfs')[1].split('<xf ').slice(1);
  const isOpen = [...xml.matchAll(/<c [^>]*s="(\d+)"/g)].map(([, style]) =>
    styles[style].includes('locked="0"'),
  );
  expect(isOpen).toEqual([false, true]);
  expect(xml).toContain('<sheetProtection sheet="1"');
  expect(xml).toMatch(/sqref="B1".*error="Too low."><formula1>0.50</);
});

test('columns are lettered past Z', () => {
  expect([0, 25, 26, 51, 702].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'AZ', 'AAA']);
});
