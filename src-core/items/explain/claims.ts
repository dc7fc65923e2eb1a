import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { ROUNDING } from '../accounts/dues.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Claim, Lot } from './explanation.ts';

/**
 * Where cash is meant to follow the accounts, a party who stops at their limit still owes the rest. Where it
 * follows own figures, a difference from the due is the goal's doing. A version 1 case knew no claims.
 */
function followsTheAccounts(firm: Firm, goal: Goal): boolean {
  if (goal === 'entitled') return true;
  return firm.file.version > 1 && !firm.parties.some((party) => hasPrivateFigures(firm, party));
}

/**
 * What each party who can pay no more holds beyond their due, owed to the others in the ratio of what they lack.
 * It is the same for every audience, since all of them sign for it.
 */
export function claimsOf(firm: Firm, goal: Goal, lots: readonly Lot[], money: Money): Claim[] {
  if (lots.every(({ short }) => short === 0)) return [];
  const isOwed = followsTheAccounts(firm, goal);
  let lacking = lots.map(({ difference }) => Math.max(0, -(difference ?? 0)));
  return lots.flatMap((debtor, party) => {
    const excess = debtor.difference ?? 0;
    const canPayMore = debtor.cash > firm.parties[party].leastCash;
    if (excess <= ROUNDING || canPayMore || !(isOwed || debtor.isInsolvent)) return [];
    const parts = splitAmount(excess, lacking);
    lacking = lacking.map((lack, holder) => lack - parts[holder]);
    return lots.flatMap(({ party: to, name }, holder) => {
      const amount = parts[holder];
      const sentence = `${debtor.name} still owes ${name} ${money(amount)}.`;
      return amount === 0 ? [] : { from: debtor.party, to, amount, sentence };
    });
  });
}

/** What a party holds in claims, less what they owe on them. */
export function claimedBy(party: string, claims: readonly Claim[]): Amount {
  const total = (side: 'from' | 'to'): Amount =>
    sum(claims.filter((claim) => claim[side] === party).map(({ amount }) => amount));
  return total('to') - total('from');
}
