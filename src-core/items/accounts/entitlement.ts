import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import type { Firm } from '../case/model.ts';

export interface Entitlement {
  readonly capital: Amount;
  /** The party's share of what is left once all capital is returned. */
  readonly shareOfRest: Amount;
  readonly total: Amount;
}

/** Cash and agreed values, less debts and liens. Null when some item has no agreed value. */
export function agreedNet({ items, cash }: Firm): Amount | null {
  if (items.some((item) => item.agreedReward === null)) return null;
  return cash + sum(items.map((item) => (item.agreedReward ?? 0) - item.lien));
}

/** By party. They add up to the agreed net value, and are null when there is none. */
export function entitlementsOf(firm: Firm): Entitlement[] | null {
  const net = agreedNet(firm);
  if (net === null) return null;
  const rest = net - sum(firm.parties.map((party) => party.capital));
  const parts = splitAmount(
    rest,
    firm.parties.map((party) => party.share),
  );
  return firm.parties.map(({ capital }, index) => ({
    capital,
    shareOfRest: parts[index],
    total: capital + parts[index],
  }));
}
