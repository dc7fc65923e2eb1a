import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fraction } from '../../src-core/basics/fraction.ts';
import { sum } from '../../src-core/basics/numbers.ts';
import { amountCause } from '../../src-core/faults/english/amounts.ts';
import { amountFormatter, parseDecimal, toDecimal } from '../../src-core/money/amount.ts';
import { digitsOf } from '../../src-core/money/currency.ts';
import { splitAmount } from '../../src-core/money/split.ts';
import { parseTyped } from '../../src-core/money/typed.ts';

const amounts = fc.integer({ min: -1e15, max: 1e15 });

test('an amount survives being written and read', () => {
  fc.assert(
    fc.property(amounts, fc.constantFrom(0, 2, 3, 4), (amount, digits) => {
      expect(parseDecimal(toDecimal(amount, digits), digits)).toEqual({ amount });
    }),
  );
});

test.each([
  ['1.005', 'USD', 'more than 2 decimals'],
  ['1.0', 'JPY', 'the currency has none'],
  ['1e3', 'USD', 'not a plain number'],
  ['', 'USD', 'not a plain number'],
  ['99999999999999999999', 'USD', 'beyond the limit'],
])('"%s" in %s is refused, never rounded', (text, currency, fault) => {
  expect(amountCause(parseDecimal(text, digitsOf(currency)).fault)).toContain(fault);
});

test('the largest amounts are shown to the last unit', () => {
  expect(amountFormatter('USD', 'en-US')(-999_999_999_999_999)).toBe('-$9,999,999,999,999.99');
  expect(amountFormatter('XXX', 'de')(123456)).toBe('1.234,56');
});

test('a split loses no unit, and each part is within one of exact', () => {
  fc.assert(
    fc.property(amounts, fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 1 }), (amount, weights) => {
      const parts = splitAmount(amount, weights);
      const whole = BigInt(sum(weights));
      expect(sum(parts)).toBe(amount);
      parts.forEach((part, index) => {
        const error = BigInt(part) * whole - BigInt(amount) * BigInt(weights[index]);
        expect(error < whole && error > -whole).toBe(true);
      });
    }),
  );
});

test('knows the Uruguayan peso, by its code and by its sign', () => {
  expect(parseTyped('$1,250.50', 'UYU', '.')).toEqual({ amount: 125_050 });
  expect(parseTyped('UYU 8', 'UYU', '.')).toEqual({ amount: 800 });
});

test.each([NaN, Infinity])('refuses %s as a fraction', (number) => {
  expect(() => Fraction.of(number)).toThrow(RangeError);
});
