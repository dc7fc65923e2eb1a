// A formula and its result are built together, the result in integers, so that the two cannot part.
import { toDecimal, type Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { totalOf } from '../explain/lines.ts';

export interface Formula {
  /** Null where it rests on a value that is not agreed. */
  readonly amount: Amount | null;
  /** What is added up. Each may start with a minus sign, and names the sheets of its cells. */
  readonly terms: readonly string[];
}

export const NIL: Formula = { amount: 0, terms: [] };

export function plus(...parts: readonly Formula[]): Formula {
  return { amount: totalOf(parts.map(({ amount }) => amount)), terms: parts.flatMap(({ terms }) => terms) };
}

export function minus({ amount, terms }: Formula): Formula {
  return {
    amount: amount === null ? null : 0 - amount,
    terms: terms.map((term) => (term.startsWith('-') ? term.slice(1) : `-${term}`)),
  };
}

const joined = (terms: readonly string[]): string => terms.join('+').replaceAll('+-', '-');

/** A spreadsheet adds in binary fractions. Rounding every sum keeps their dust out of the checks. */
export function textOf({ terms }: Formula, digits: number): string {
  const isOneCell = terms.length === 1 && !/[(*]/.test(terms[0]);
  return isOneCell ? terms[0] : `ROUND(${joined(terms)},${digits})`;
}

/** A partner's share in profits and losses, and the cell that holds it. */
export interface Share {
  /** In millionths. */
  readonly weight: number;
  readonly cell: string;
}

/** Which way `part` lies from its exact share, if that is so near half a unit or beyond that plain rounding could miss it. */
function leanOf(part: Amount, whole: Amount, weight: number, weights: readonly number[]): '+' | '-' | null {
  const all = weights.reduce((total, each) => total + BigInt(each), 0n);
  const hundredths = ((BigInt(part) * all - BigInt(whole) * BigInt(weight)) * 100n) / all;
  if (hundredths >= 40n) return '+';
  return hundredths <= -40n ? '-' : null;
}

/**
 * `whole`, which is one cell, in the ratio of the shares. The settlement rounds up the largest remainders, so a part
 * that plain rounding might take the other way is given half a unit first. The last part is what `others` leave, so
 * that the parts still add up after a change.
 */
export function shareOut(
  whole: Formula,
  shares: readonly Share[],
  allShares: string,
  digits: number,
): (place: number, others: () => Formula) => Formula {
  const { amount } = whole;
  if (amount === null) return () => whole;
  const weights = shares.map(({ weight }) => weight);
  const parts = splitAmount(amount, weights);
  return (place, others) => {
    if (place === shares.length - 1) return plus(whole, minus(others()));
    const lean = leanOf(parts[place], amount, weights[place], weights);
    const half = lean === null ? '' : lean + toDecimal(5, digits + 1);
    return { amount: parts[place], terms: [`${whole.terms[0]}*${shares[place].cell}/${allShares}${half}`] };
  };
}
