import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { unpaidAmong, type Unpaid } from '../accounts/debtors.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Lot } from './lot-types.ts';
import type { Claim } from './money-types.ts';

function claimsTo({ owed, heldIn }: Unpaid, lots: readonly Lot[], money: Money): Claim[] {
  let lacking = heldIn;
  return lots.flatMap((debtor, party) => {
    if (owed[party] === 0) return [];
    const parts = splitAmount(owed[party], lacking);
    lacking = lacking.map((lack, holder) => lack - parts[holder]);
    return lots.flatMap(({ party: to, name }, holder) => {
      const amount = parts[holder];
      const sentence = `${debtor.name} still owes ${name} ${money(amount)}.`;
      return amount === 0 ? [] : { from: debtor.party, to, amount, sentence };
    });
  });
}

/** What each party who can pay no more still owes, and to whom. */
export function claimsOf(firm: Firm, goal: Goal, lots: readonly Lot[], money: Money): Claim[] {
  return unpaidAmong(firm, goal, lots).flatMap((unpaid) => claimsTo(unpaid, lots, money));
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

/** What a party owes (`from`) or is owed (`to`) on claims. One who cannot bear their part of an insolvency has both. */
export function totalClaims(side: 'from' | 'to', party: string, claims: readonly Claim[]): Amount {
  return sum(claims.filter((claim) => claim[side] === party).map(({ amount }) => amount));
}

/** What a party holds in claims, less what they owe on them. */
export function claimedBy(party: string, claims: readonly Claim[]): Amount {
  return totalClaims('to', party, claims) - totalClaims('from', party, claims);
}
