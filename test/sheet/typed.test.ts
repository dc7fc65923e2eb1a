import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountCause } from '../../src-core/faults/english/amounts.ts';
import { amountFormatter } from '../../src-core/money/amount.ts';
import { decimalMarkOf, parseTyped, toTyped } from '../../src-core/money/typed.ts';

test.each([
  ['1250', 125000], [' $1,250.50 ', 125050], ['US$ 5', 500], ['5 usd', 500], ['$5 USD', 500], ['1,250', 125000],
  ['1.250,50', 125050], ['12,5', 1250], ['1 250.5', 125050], ['1\u202F250', 125000], ["1'250.–", 125000], ['1.250,-', 125000],
  ['12,34,567', 123456700], ['.5', 50], ['5.', 500], ['+5', 500], ['１２３', 12300], ["'12", 1200], ['1.5000', 150],
  ['-5', -500], ['−5', -500], ['– 5', -500], ['5-', -500], ['7500.00-', -750000], ['(5)', -500], ['($5)', -500], ['$(5)', -500],
  ['-$5', -500], ['$-5', -500], ['250k', 25000000], ['1.2m', 120000000], ['$1.234M', 123400000], ['2 bn', 200000000000],
  ['-', 0], ['—', 0], ['$ -', 0], ['-0', 0],
])('%j is %i cents', (text, amount) => {
  expect(parseTyped(text, 'USD', '.')).toEqual({ amount });
}); // prettier-ignore

test.each([
  ['1.250', 125000], ['1,25', 125], ['1250.50', 125050], ['1,2 Mio. €', 120000000], ['250 k€', 25000000], ['EUR 1.250.000', 125000000],
])('%j is %i cents under a decimal comma', (text, amount) => {
  expect(parseTyped(text, 'EUR', ',')).toEqual({ amount });
}); // prettier-ignore

test.each(['n/a', 'five', '$', '12 vans', '5%', '1-2', '10 - 20', '--5', '(5', '5)', '-5-', '1,2,3', '1.2.3', '12 34', '1,23.4', '2026-06-30', '1/2', '0x10', 'NaN', 'Infinity', '5 mm', '~5', '<5', '$5 EUR', '12 all', '²'])('%j is no amount', (text) => {
  expect(amountCause(parseTyped(text, 'USD', '.').fault)).toMatch(/^is not an amount/);
}); // prettier-ignore

test.each([
  ['', 'USD', 'blank'],
  ['1.234', 'USD', 'more than 2 decimals'],
  ['18.000', 'USD', 'more than 2 decimals'],
  ['1.5', 'JPY', 'the currency has none'],
  ['€5', 'USD', 'not in USD'],
  ['1e300', 'USD', 'beyond the limit'],
])('%j in %s is refused: %s', (text, currency, words) => {
  expect(amountCause(parseTyped(text, currency, '.').fault)).toContain(words);
});

test('whatever a locale writes, or a field shows, is read back', () => {
  const places = [['en-US', 'USD'], ['en-IN', 'INR'], ['de-DE', 'EUR'], ['de-CH', 'CHF'], ['fr-FR', 'EUR'], ['nl-NL', 'EUR'], ['pt-BR', 'BRL'], ['pl-PL', 'PLN'], ['sv-SE', 'SEK'], ['da-DK', 'DKK'], ['ja-JP', 'JPY'], ['en-GB', 'KWD'], ['es-ES', 'XXX']]; // prettier-ignore
  for (const [locale, currency] of places) {
    const [format, mark] = [amountFormatter(currency, locale), decimalMarkOf(locale)];
    fc.assert(
      fc.property(fc.integer({ min: -1e15, max: 1e15 }), (amount) => {
        expect(parseTyped(format(amount), currency, mark)).toEqual({ amount });
        expect(parseTyped(toTyped(amount, currency, mark), currency, mark)).toEqual({ amount });
      }),
    );
  }
});
