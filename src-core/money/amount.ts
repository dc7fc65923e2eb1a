import { LIMITS } from '../basics/limits.ts';
import type { AmountFault } from '../faults/english/amounts.ts';
import { numberFormat } from '../text/number-format.ts';
import { digitsOf, POINTS } from './currency.ts';

/** A whole number of the currency's minor unit. */
export type Amount = number;

export type Parsed = { readonly amount: Amount } | { readonly fault: AmountFault };

/** Reads a decimal string as files hold it, such as `"-1250.50"`. It never rounds. */
export function parseDecimal(text: string, digits: number): Parsed {
  const match = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text);
  if (!match) return { fault: { code: 'notPlain' } };
  const [, sign, whole, fraction = ''] = match;
  if (fraction.length > digits) return { fault: { code: 'tooManyDecimals', digits } };
  const size = Number(whole + fraction.padEnd(digits, '0'));
  if (size > LIMITS.amounts * 9) return { fault: { code: 'beyondLimit' } };
  return { amount: sign ? 0 - size : size };
}

/** Writes an amount as files hold it, with all the currency's decimals. */
export function toDecimal(amount: Amount | bigint, digits: number): string {
  if (typeof amount !== 'bigint' && !Number.isSafeInteger(amount))
    throw new RangeError(`Expected whole minor units, got ${amount}.`);
  const figures = String(amount)
    .replace('-', '')
    .padStart(digits + 1, '0');
  const point = figures.length - digits;
  return (amount < 0 ? '-' : '') + figures.slice(0, point) + (digits > 0 ? '.' + figures.slice(point) : '');
}

/** The marks that a format puts between the digits. */
function marksOf(format: Intl.NumberFormat): Partial<Record<Intl.NumberFormatPartTypes, string>> {
  const parts = format.formatToParts(1234567.5);
  const mark = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.value;
  return { group: mark('group'), decimal: mark('decimal') };
}

/** Makes a function that writes amounts for people, in the given locale or else the system's. */
export function amountFormatter(currency: string, locale?: string): (amount: Amount | bigint) => string {
  const digits = digitsOf(currency);
  const format = numberFormat(locale, {
    ...(currency === POINTS ? {} : { style: 'currency', currency }),
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  // Intl takes a decimal string exactly, where dividing by 100 first could lose the last digit.
  const exactly = (amount: Amount | bigint): `${number}` => toDecimal(amount, digits) as `${number}`;

  // For English in Germany, Intl writes 12.500,5 but €12,500.50. A comma must mean on screen what it means when typed.
  const marks = marksOf(numberFormat(locale));
  if (marksOf(format).group !== ',' || marks.group === ',') return (amount) => format.format(exactly(amount));
  return (amount) =>
    format
      .formatToParts(exactly(amount))
      .map(({ type, value }) => marks[type] ?? value)
      .join('');
}

/** Writes an amount for people. */
export type Money = (amount: Amount | bigint) => string;

/** A change, with a plus sign when it is a gain. */
export const signed = (money: Money, amount: Amount): string => (amount > 0 ? '+' : '') + money(amount);
