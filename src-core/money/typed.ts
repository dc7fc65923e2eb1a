import { numberFormat } from '../text/number-format.ts';
import { toDecimal, type Amount, type Parsed } from './amount.ts';
import { digitsOf, POINTS } from './currency.ts';
import { currenciesOf } from './typed-currency.ts';
import { exactOf, isAmbiguous, scanAmount, toMinorUnits, type DecimalMark } from './typed-number.ts';

export type { DecimalMark };

/** The decimal mark of the given locale, or else the system's. */
export function decimalMarkOf(locale?: string): DecimalMark {
  return numberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/**
 * Reads an amount as people type it into a field: `$1,250.50`, `(800)`, `1.250,-`, `250k`. It never rounds.
 * `decimal` settles `1,250`; text that makes sense only with the other mark is read with that one.
 */
export function parseTyped(text: string, currency: string, decimal: DecimalMark): Parsed {
  if (text.trim() === '') return { fault: { code: 'blank' } };
  const written = scanAmount(text);
  const exact = written && (exactOf(written, decimal) ?? exactOf(written, decimal === '.' ? ',' : '.'));
  if (!written || !exact) return { fault: { code: 'notAnAmount', decimal } };
  if (written.currency && currency !== POINTS && !currenciesOf(written.currency).includes(currency)) {
    return { fault: { code: 'otherCurrency', currency } };
  }
  const digits = digitsOf(currency);
  const minor = toMinorUnits(exact, digits);
  if (!minor) return { fault: { code: 'beyondLimit' } };
  // "18.000" needs no rounding, but whoever typed it may have meant eighteen thousand.
  if (minor.rounded || (isAmbiguous(written) && exact.power + digits < 0)) {
    return { fault: { code: 'tooManyDecimals', digits } };
  }
  return { amount: minor.amount };
}

/** Writes an amount for editing, so that `parseTyped` reads it back: no grouping, and no decimals if it is whole. */
export function toTyped(amount: Amount, currency: string, decimal: DecimalMark): string {
  return toDecimal(amount, digitsOf(currency)).replace(/\.0+$/, '').replace('.', decimal);
}
