import { range, sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { poolOf, type Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import { withoutLimits } from './unrestricted.ts';

/**
 * Makes the cash add up to the pool again. Each tier of parties in turn bears the difference, by their shares
 * and down to their limits. What none can bear is left over, for `breachesOf` to word.
 */
function rebalanced(firm: Firm, { holders, cash: given }: Division, tiers: readonly number[][]): Division {
  const cash = [...given];
  const pool = poolOf(firm, holders);
  for (const tier of tiers) {
    for (let rest = pool - sum(cash); rest !== 0; rest = pool - sum(cash)) {
      const able = tier.filter((party) => rest > 0 || cash[party] > firm.parties[party].leastCash);
      if (able.length === 0) break;
      const shares = able.map((party) => firm.parties[party].share);
      splitAmount(rest, shares).forEach((part, at) => {
        cash[able[at]] = Math.max(cash[able[at]] + part, firm.parties[able[at]].leastCash);
      });
    }
  }
  return { holders, cash };
}

/** Those who can bear their part of `change` without going past a payment limit. */
function bearersOf(firm: Firm, cash: readonly Amount[], change: Amount, among: number[]): number[] {
  if (among.length === 0) return among;
  const parts = splitAmount(
    change,
    among.map((party) => firm.parties[party].share),
  );
  const able = among.filter((party, at) => cash[party] + parts[at] >= firm.parties[party].leastCash);
  return able.length === among.length ? able : bearersOf(firm, cash, change, able);
}

/**
 * Whatever the pool has gained or lost goes by shares. Cash that stopped at a payment limit would show it to the
 * room, so a party whose limit is in the way is spared. If none can bear their part, the cash stops only at the
 * limits that `seen` still has, and goes past the others for `breachesOf` to refuse.
 */
export function withPoolShared(firm: Firm, division: Division, seen = withoutLimits(firm)): Division {
  const { holders, cash } = division;
  const all = range(cash.length);
  if (!firm.payments) return rebalanced(firm, division, [all]);
  return rebalanced(seen, division, [bearersOf(firm, cash, poolOf(firm, holders) - sum(cash), all), all]);
}

/** Cash stays as it is, except that a sale made or called off is shared by all. */
export function withItemMoved(
  firm: Firm,
  { holders, cash }: Division,
  item: number,
  holder: number,
  seen?: Firm,
): Division {
  return withPoolShared(firm, { holders: holders.with(item, holder), cash }, seen);
}

/**
 * Sets one party's cash. The difference falls first on those whose cash has not been typed, and then on
 * `typedBefore`, oldest first, so that typing each party's amount in turn arrives at exactly those amounts.
 */
export function withCashTyped(
  firm: Firm,
  { holders, cash }: Division,
  party: number,
  amount: Amount,
  typedBefore: readonly number[],
): Division {
  const untyped = range(cash.length).filter((other) => other !== party && !typedBefore.includes(other));
  const typed = typedBefore.filter((other) => other !== party).map((other) => [other]);
  return rebalanced(firm, { holders, cash: cash.with(party, amount) }, [untyped, ...typed]);
}
