// Amounts as a case stores them: as text, which may be unfinished.

import { parseDecimal, type Amount } from './amount.ts';
import { digitsOf, isCurrency } from './currency.ts';

/** An amount as a case stores it. Undefined if it is absent or cannot be read. */
export function amountIn(stored: string | undefined, currency: string): Amount | undefined {
  if (stored === undefined || !isCurrency(currency)) return undefined;
  const parsed = parseDecimal(stored, digitsOf(currency));
  return 'amount' in parsed ? parsed.amount : undefined;
}

export function withoutTrailingZeros(stored: string): string {
  return /^-?\d+\.\d+$/.test(stored) ? stored.replace(/\.?0+$/, '') : stored;
}
