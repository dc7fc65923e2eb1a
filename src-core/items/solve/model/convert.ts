import { range, sum } from '../../../basics/numbers.ts';
import { dueCash } from '../../accounts/dues.ts';
import { SOLD, type Division } from '../../case/division.ts';
import type { Firm } from '../../case/model.ts';
import type { Candidate } from './evaluator.ts';
import type { FlatCase } from './flat-case.ts';

/**
 * Remainders are compared in this many steps to a unit, so that the noise of floats breaks no tie.
 * Halves, thirds, quarters, fifths and sixths all fall on a step.
 */
const REMAINDER_STEPS = 720;

/** Negating or rounding can give −0, which strict comparisons of results tell from 0. */
export function withoutNegativeZero(amount: number): number {
  return amount === 0 ? 0 : amount;
}

/**
 * Rounds each amount up or down so that they add up to the pool. No amount moves by a whole unit, so the
 * gaps that rounding opens stay within the certificate's slack. Ties go as they do for entitlements, or a lot
 * that meets its entitlement could show a cent short.
 */
function roundCash({ leastCash, partyInCase }: FlatCase, exact: Float64Array, pool: number): number[] {
  const cash = Array.from(exact, (amount, party) =>
    withoutNegativeZero(Math.max(leastCash[party], Math.floor(amount))),
  );
  const remainder = (party: number): number => Math.round(REMAINDER_STEPS * (exact[party] - cash[party]));
  for (let left = pool - sum(cash); left !== 0; left = pool - sum(cash)) {
    const sign = Math.sign(left);
    // The largest remainder gains first. Where there is too much, the order is reversed.
    const [party] = range(cash.length)
      .filter((each) => cash[each] + sign >= leastCash[each])
      .sort((a, b) => sign * (remainder(b) - remainder(a) || partyInCase[a] - partyInCase[b]));
    cash[party] = Math.max(leastCash[party], cash[party] + sign * Math.ceil(Math.abs(left) / cash.length));
  }
  return cash;
}

/** A candidate in the case's own order, with its cash in minor units. */
export function toDivision(flat: FlatCase, candidate: Pick<Candidate, 'holders' | 'cash'>): Division {
  const { parties, partyInCase, itemInCase, proceeds } = flat;
  const holders = Array<number>(flat.items);
  const cash = Array<number>(parties);
  let pool = flat.cash;
  candidate.holders.forEach((holder, item) => {
    holders[itemInCase[item]] = holder === parties ? SOLD : partyInCase[holder];
    if (holder === parties) pool += proceeds[item];
  });
  roundCash(flat, candidate.cash, pool).forEach((amount, party) => (cash[partyInCase[party]] = amount));
  return { holders, cash };
}

/** A candidate as a division of the case. Under `entitled` the accounts work out its cash, and not the search. */
export function settledDivision(firm: Firm, flat: FlatCase, candidate: Candidate): Division {
  const division = toDivision(flat, candidate);
  return flat.agreed ? { ...division, cash: dueCash(firm, division.holders) } : division;
}

/** A case's holders in the flat order; −1 for an item that has none. */
export function toPlacement(flat: FlatCase, holders: readonly (number | undefined)[]): Int32Array {
  const holderOf = new Map<number | undefined, number>(
    [...flat.partyInCase, SOLD].map((source, holder) => [source, holder]),
  );
  return Int32Array.from(flat.itemInCase, (source) => holderOf.get(holders[source]) ?? -1);
}
