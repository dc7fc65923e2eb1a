import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { debtorsAmong } from '../accounts/debtors.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Lot } from './lot-types.ts';
import type { Claim } from './money-types.ts';

/**
 * What each party who can pay no more holds beyond their due, owed to the others in the ratio of what they lack.
 * It is the same for every audience, since all of them sign for it.
 */
export function claimsOf(firm: Firm, goal: Goal, lots: readonly Lot[], money: Money): Claim[] {
  let lacking = lots.map(({ difference }) => Math.max(0, -(difference ?? 0)));
  return debtorsAmong(firm, goal, lots).flatMap((party) => {
    const debtor = lots[party];
    const parts = splitAmount(debtor.difference ?? 0, lacking);
    lacking = lacking.map((lack, holder) => lack - parts[holder]);
    return lots.flatMap(({ party: to, name }, holder) => {
      const amount = parts[holder];
      const sentence = `${debtor.name} still owes ${name} ${money(amount)}.`;
      return amount === 0 ? [] : { from: debtor.party, to, amount, sentence };
    });
  });
}

/** Those against whom a claim stands. */
export function debtorsIn({ lots, claims }: { lots: readonly Lot[]; claims: readonly Claim[] }): Lot[] {
  return lots.filter(({ party }) => claims.some(({ from }) => from === party));
}

/** Those whom everyone knows to be unable to pay more: the debtors, and whoever is insolvent. */
export function unableToPay(settled: { lots: readonly Lot[]; claims: readonly Claim[] }): Lot[] {
  const debtors = debtorsIn(settled);
  return settled.lots.filter((lot) => lot.isInsolvent || debtors.includes(lot));
}

/** What a party holds in claims, less what they owe on them. */
export function claimedBy(party: string, claims: readonly Claim[]): Amount {
  const total = (side: 'from' | 'to'): Amount =>
    sum(claims.filter((claim) => claim[side] === party).map(({ amount }) => amount));
  return total('to') - total('from');
}
