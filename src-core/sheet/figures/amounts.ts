// The amounts on a returned sheet, as any spreadsheet in any locale may have written them.
import { amountCause } from '../../faults/english/amounts.ts';
import type { Amount } from '../../money/amount.ts';
import { digitsOf, POINTS } from '../../money/currency.ts';
import { amountIn } from '../../money/stored.ts';
import { currenciesOf } from '../../money/typed-currency.ts';
import {
  exactOf,
  isAmbiguous,
  marksOf,
  scanAmount,
  toMinorUnits,
  type DecimalMark,
  type Written,
} from '../../money/typed-number.ts';
import { textOf, type Cell } from '../model/workbook.ts';

export interface Notation {
  readonly currency: string;
  /** Undefined if nothing on the sheet tells. */
  readonly decimal: DecimalMark | undefined;
}

/** A cell, with the agreed figure that it should hold if it is one that the case filled in. */
export interface Sample {
  readonly cell: Cell;
  readonly agreed?: string;
}

/** `remark` and `cause` each complete a sentence that starts with the cell's text. */
export type ReadAmount = { readonly amount: Amount; readonly remark?: string } | { readonly cause: string };

/** How many times larger or smaller than the agreed value a figure may be, to count as near it. */
const NEAR = 3;

/** Those who count in these write a decimal point. */
const POINT_CURRENCIES = ['USD', 'GBP', 'AUD', 'NZD', 'INR', 'JPY'];

/** The decimal marks under which a cell holds the agreed figure. */
export function marksThatGive(cell: Cell, agreed: string, currency: string): DecimalMark[] {
  const written = scanAmount(textOf(cell));
  if (!written) return [];
  const marks: DecimalMark[] = typeof cell === 'string' ? ['.', ','] : ['.'];
  return marks.filter((mark) => {
    const exact = exactOf(written, mark);
    const minor = exact && toMinorUnits(exact, digitsOf(currency));
    return minor !== null && minor.amount === amountIn(agreed, currency);
  });
}

function markProvenBy({ cell, agreed }: Sample, currency: string): DecimalMark[] {
  const written = typeof cell === 'string' ? scanAmount(textOf(cell)) : null;
  if (!written) return [];
  const marks = isAmbiguous(written) && agreed ? marksThatGive(cell, agreed, currency) : marksOf(written);
  return marks.length === 1 ? marks : [];
}

export function notationOf(samples: readonly Sample[], currency: string, delimiter?: string): Notation {
  const provenBy = (some: readonly Sample[]): DecimalMark[] => [
    ...new Set(some.flatMap((sample) => markProvenBy(sample, currency))),
  ];
  // What the party typed says more than the agreed figures, which may stand as they went out.
  const typed = provenBy(samples.filter(({ agreed }) => agreed === undefined));
  const proven = typed.length > 0 ? typed : provenBy(samples);
  if (proven.length > 0) return { currency, decimal: proven.length === 1 ? proven[0] : undefined };
  // Where the comma is the decimal mark, programs do not put it between cells.
  return { currency, decimal: delimiter === ',' || POINT_CURRENCIES.includes(currency) ? '.' : undefined };
}

/** "812.125" may be a formula's result or may mean 812125. It has decimals if that puts it near the agreed value. */
function isNearWithDecimals({ figures, power }: Written, agreed: string | undefined): boolean {
  const ratio = Number(figures.replace(',', '.')) / Math.abs(Number(agreed));
  // A formula leaves no zero at the end.
  return power === 0 && !figures.endsWith('0') && ratio > 1 / NEAR && ratio < NEAR;
}

/** Undefined if the mark in a text such as "18.500" could set off thousands or decimals. */
function markFor(
  written: Written,
  { currency, decimal }: Notation,
  agreed?: string,
): DecimalMark | undefined {
  if (!isAmbiguous(written)) return marksOf(written)[0];
  const mark = written.figures.includes(',') ? ',' : '.';
  const holdsThreeDecimals = digitsOf(currency) + written.power >= 3;
  if (decimal === mark && holdsThreeDecimals) return mark;
  if (isNearWithDecimals(written, agreed)) return mark;
  return decimal === mark ? undefined : decimal;
}

function whyNoNumber(cell: Cell): string | undefined {
  if (typeof cell === 'object' && cell.kind === 'date') return 'is a date, not an amount';
  const isError = typeof cell === 'object' && cell.kind === 'error';
  if (/^'?=(?!")/.test(textOf(cell))) {
    return 'is a formula without its result; open the sheet in a spreadsheet program and save it again';
  }
  return isError ? 'is an error, not an amount' : undefined;
}

/** `agreed` is the item's agreed value, if the cell is about an item that has one. */
export function readAmount(cell: Cell, notation: Notation, agreed?: string): ReadAmount {
  const cause = whyNoNumber(cell);
  if (cause) return { cause };
  const written = scanAmount(textOf(cell));
  if (!written || marksOf(written).length === 0) return { cause: 'is not an amount' };

  const { currency } = notation;
  const sign = typeof cell === 'object' && cell.kind === 'number' ? cell.currency : written.currency;
  if (sign && currency !== POINTS && !currenciesOf(sign).includes(currency)) {
    const isShown = typeof cell === 'string';
    return {
      cause: `${isShown ? '' : `is formatted as ${sign}, so it `}${amountCause({ code: 'otherCurrency', currency })}`,
    };
  }

  const digits = digitsOf(currency);
  const mark = typeof cell === 'string' ? markFor(written, notation, agreed) : '.';
  const exact = mark && exactOf(written, mark);
  if (!exact) {
    const decimals = digits < 3 ? `has more than ${digits} decimals` : 'has three decimals';
    return {
      cause: `${decimals}, or is meant as thousands. Write it without a mark for thousands, or round it`,
    };
  }
  const minor = toMinorUnits(exact, digits);
  if (!minor) return { cause: amountCause({ code: 'beyondLimit' }) };
  if (minor.rounded) return { amount: minor.amount, remark: `was rounded to ${digits} decimals` };
  // A spreadsheet writes a long number as 1.23457E+11, and the rest of its digits are gone.
  const isShortened = typeof cell === 'string' && /\dE\+\d/i.test(cell);
  return {
    amount: minor.amount,
    ...(isShortened && { remark: 'has an exponent, and may have lost digits' }),
  };
}
