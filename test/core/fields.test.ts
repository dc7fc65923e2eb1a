import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FieldScanner, quoteField } from '../../src-core/text/fields.ts';
import { escapeFormula, unescapeFormula } from '../../src-core/text/formulas.ts';

const plain = /[^,]*/y;
const texts = fc.string({ unit: fc.constantFrom(...'a=-＠\'",\t\n ') });

test.each([
  ['24" screen,b', 'none', '24" screen'],
  [' "a,b" ,c', 'closed', ' "a,b" '],
  ['"a"",b', 'unclosed', '"a""'],
  ['"Big, Bertha" press,c', 'trailed', '"Big, Bertha" press'],
])('the first field of %j is %s', (text, quoting, written) => {
  const scanner = new FieldScanner(text, { plain, padding: /^ *$/ });
  expect([scanner.read(), scanner.written]).toEqual([quoting, written]);
});

test('without padding, a space before a quotation mark makes it text', () => {
  expect(new FieldScanner(' "a,b"', { plain }).read()).toBe('none');
});

test('a field is quoted as another writer does it, and reads back the same', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const written = stringify([[text]], { quoted: true, quoted_empty: true, eof: false });
      expect(quoteField(text)).toBe(written);
      const scanner = new FieldScanner(`${written},next`, { plain });
      expect([scanner.read(), scanner.unquoted, scanner.at]).toEqual(['closed', text, written.length]);
    }),
  );
});

test('an escaped text starts no formula, and comes back the same', () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(escapeFormula(text)).not.toMatch(/^[\t\n]|^\s*[=\-＠]/);
      expect(unescapeFormula(escapeFormula(text))).toBe(text);
    }),
    { numRuns: 1000 },
  );
  expect(["'t Hoekje", 'A-frame', ''].map(escapeFormula)).toEqual(["'t Hoekje", 'A-frame', '']);
});
