import { amountCause } from '../../src-core/faults/index.ts';
import {
  amountFormatter,
  amountIn,
  decimalMarkOf,
  digitsOf,
  isCurrency,
  parseTyped,
  POINTS,
  toDecimal,
  toTyped,
  withoutTrailingZeros,
  type Amount,
  type DecimalMark,
  type Money,
} from '../../src-core/money/index.ts';

/**
 * Keeps a text that was turned down. One such as "18.000" is also a plain decimal, which a case would read as
 * eighteen in a currency with three decimals. A space after it keeps it a problem until it is typed again.
 */
export function keptAsTyped(text: string): string {
  const typed = text.trim();
  return /^[-\d.]+$/.test(typed) ? `${typed} ` : typed;
}

/** Goes between what people type, what a case stores and what the screen shows. */
export class AmountTexts {
  readonly money: Money;
  private readonly currency: string;
  private readonly decimal: DecimalMark;

  constructor(currency: string, locale: string | undefined) {
    this.currency = isCurrency(currency) ? currency : POINTS;
    this.decimal = decimalMarkOf(locale);
    this.money = amountFormatter(this.currency, locale);
  }

  read(stored: string | undefined): Amount | undefined {
    return amountIn(stored, this.currency);
  }

  /** Without trailing zeros, so that a whole amount outlives a change to a currency with fewer decimals. */
  write(amount: Amount): string {
    return withoutTrailingZeros(toDecimal(amount, digitsOf(this.currency)));
  }

  /** What a case should hold for a typed text: undefined for a blank. */
  store(text: string): string | undefined {
    if (text.trim() === '') return undefined;
    const parsed = parseTyped(text, this.currency, this.decimal);
    return 'amount' in parsed ? this.write(parsed.amount) : keptAsTyped(text);
  }

  editable(stored: string | undefined): string {
    const amount = this.read(stored);
    return amount === undefined ? (stored?.trim() ?? '') : toTyped(amount, this.currency, this.decimal);
  }

  shown(stored: string | undefined): string {
    const amount = this.read(stored);
    return amount === undefined ? (stored?.trim() ?? '') : this.money(amount);
  }

  /** Why a stored text is no amount. */
  fault(stored: string | undefined): string | undefined {
    if (stored === undefined || this.read(stored) !== undefined) return undefined;
    const parsed = parseTyped(stored, this.currency, this.decimal);
    const cause =
      'fault' in parsed ? amountCause(parsed.fault) : 'could be read in more than one way; type it again';
    return `“${stored.trim().slice(0, 40)}” ${cause}.`;
  }
}
