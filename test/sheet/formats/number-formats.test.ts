import { expect, test } from 'vitest';
import { shownCell } from '../../../src-core/sheet/cells/shown.ts';
import { parseFormat, PLAIN } from '../../../src-core/sheet/cells/style.ts';

function shown(number, code, conventions = {}) {
  const style = { ...PLAIN, ...parseFormat(code) };
  return shownCell(number, style, { countsDaysFrom1904: false, hasDebits: style.hasDebits, ...conventions });
}

test.each([
  ['[$$-1009]#,##0.00', 'CAD'],
  ['#,##0.00\\ [$$-C0C]', 'CAD'],
  ['[$$-en-AU]#,##0.00', 'AUD'],
  ['[$$-409]#,##0.00', 'USD'],
  ['[$kr.-406] #,##0', 'DKK'],
  ['[$kr-414] #,##0', 'NOK'],
  ['[$￥-804]#,##0', 'CNY'],
  ['[$¥-411]#,##0', 'JPY'],
  ['[$C$-4C0A]#,##0', 'NIO'],
  ['[$R-1C09] #,##0', 'ZAR'],
  ['[$€-1009]#,##0', 'EUR'],
  ['[$CHF] #,##0', 'CHF'],
  ['[$$-407]#,##0', '$'],
  ['_("$"* #,##0.00_)', '$'],
  ['#,##0 [$DM-407]', undefined],
  ['[$-1009]#,##0', undefined],
  ['0 "ft"', undefined],
])('the currency of %s is %s', (code, currency) => {
  expect(shown(5, code)).toEqual({ kind: 'number', text: '5', currency });
});

test.each([
  ['0.00" Dr";0.00" Cr"', 5, '5'],
  ['0.00" Dr";0.00" Cr"', -5, '-5'],
  ['0.00" Cr";0.00" Dr"', 5, '-5'],
  ['0.00\\ \\C\\r;0.00\\ \\D\\r', -5, '5'],
])('under %s, %d is a debit of %s', (code, number, text) => {
  expect(shown(number, code)).toEqual({ kind: 'number', text });
});

test('"Cr" without any debits may mean crores, so it stays as written', () => {
  expect(shown(5, '0.00" Cr"')).toBe('5 Cr');
});

test('days are counted from either epoch', () => {
  expect(shown(46203, '[$-809]d mmmm yyyy').text).toBe('2026-06-30');
  expect(shown(44741, 'd/m/yy', { countsDaysFrom1904: true }).text).toBe('2026-06-30');
});
