import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { claimedBy } from './claims.ts';
import type { Explanation } from './explanation.ts';
import type { Lot } from './lot-types.ts';
import type { AccountEntry, Accounts, Claim, PartnerAccount } from './money-types.ts';

type Settled = Pick<Explanation, 'estate' | 'lots' | 'shared' | 'sales' | 'claims'>;

const netOf = (parts: readonly { net: Amount | null }[]): Amount => sum(parts.map(({ net }) => net ?? 0));
const withoutZeros = (entries: AccountEntry[]): AccountEntry[] =>
  entries.filter(({ amount }) => amount !== 0);

/** What keeps the lots from adding up to the net value. */
export function departuresFromNet({ lots, shared, sales }: Settled): AccountEntry[] {
  const kept = [...lots.flatMap(({ items }) => items), ...shared.flatMap(({ lines }) => lines)];
  const onSales = sum(sales.map(({ price, agreedValue }) => price - (agreedValue ?? 0)));
  const rules = lots.flatMap(({ adjustments }) => adjustments);
  return withoutZeros([
    { label: `${onSales < 0 ? 'Loss' : 'Gain'} on sales`, amount: onSales },
    { label: 'Costs of taking items', amount: -sum(kept.map(({ cost }) => cost)) },
    { label: 'Rules on groups of items', amount: sum(rules.map(({ amount }) => amount)) },
  ]);
}

/** What ranks before the rest is shared. The labels do not say that it is repaid: a loss may swallow it. */
export function priorClaims({ lots }: Settled): AccountEntry[] {
  const loans = sum(lots.map(({ loan }) => loan));
  const capital = sum(lots.map((lot) => lot.capital)) - loans;
  return withoutZeros([
    { label: loans < 0 ? 'Loans that partners owe' : 'Partners’ loans', amount: -loans },
    { label: capital < 0 ? 'Overdrawn capital, net' : 'Partners’ capital', amount: -capital },
  ]);
}

function accountOf(lot: Lot, claims: readonly Claim[]): PartnerAccount {
  const claimed = claimedBy(lot.party, claims);
  const debts = netOf(lot.items.filter(({ type }) => type === 'liability'));
  const rules = sum(lot.adjustments.map(({ amount }) => amount));
  return {
    party: lot.party,
    name: lot.name,
    capital: lot.capital - lot.loan,
    shareOfGain: lot.entitlement?.shareOfRest ?? 0,
    loan: lot.loan,
    due: lot.entitlement?.total ?? 0,
    assetsTaken: debts - netOf(lot.items) - rules,
    debtsTaken: 0 - debts,
    keptTogether: 0 - netOf(lot.stakes),
    cashAtClosing: lot.deferred - lot.cash,
    instalments: 0 - lot.deferred,
    claims: 0 - claimed,
    accepted: (lot.difference ?? 0) + claimed,
  };
}

export function accountsOfLots(settled: Settled): Accounts | null {
  const { estate, lots, claims } = settled;
  if (!estate) return null;
  const partners = lots.map((lot) => accountOf(lot, claims));
  return {
    windingUp: [
      ...withoutZeros([{ label: 'Net value', amount: estate.net }]),
      ...departuresFromNet(settled),
      ...priorClaims(settled),
    ],
    gain: sum(partners.map(({ shareOfGain }) => shareOfGain)),
    partners,
  };
}
