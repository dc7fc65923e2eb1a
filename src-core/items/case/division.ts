import { sum } from '../../basics/numbers.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
import { amountFormatter, type Amount } from '../../money/amount.ts';
import type { Firm, Item } from './model.ts';

/** The holder of an item that is sold. */
export const SOLD = -1;

export interface Division {
  /** By item: the index of the party who takes it, or `SOLD`. */
  readonly holders: readonly number[];
  /** By party; negative for one who pays out of pocket. */
  readonly cash: readonly Amount[];
}

export function bundlesOf(firm: Firm, holders: readonly number[]): Set<number>[] {
  const bundles = firm.parties.map(() => new Set<number>());
  holders.forEach((holder, item) => {
    if (holder !== SOLD) bundles[holder].add(item);
  });
  return bundles;
}

/** What selling an item adds to the cash, once its lien is paid off. */
export function proceedsOf(item: Item): Amount {
  return (item.salePrice ?? 0) - item.lien;
}

/** The cash there is to hand out. */
export function poolOf(firm: Firm, holders: readonly number[]): Amount {
  return firm.cash + sum(firm.items.map((item, index) => (holders[index] === SOLD ? proceedsOf(item) : 0)));
}

export function mayHold(item: Item, holder: number): boolean {
  if (item.lockedTo !== null) return holder === item.lockedTo;
  return holder === SOLD ? item.salePrice !== null : !item.notFor.includes(holder);
}

function misplacement({ items, parties }: Firm, index: number, holder: number): Fault {
  const site = { path: ['holders', index] };
  const { name: item, lockedTo } = items[index];
  if (lockedTo !== null) return faultAt(site, 'breach.locked', { item, party: parties[lockedTo].name });
  if (holder === SOLD) return faultAt(site, 'breach.notForSale', { item });
  return faultAt(site, 'breach.excluded', { item, party: parties[holder].name });
}

/** Where a division breaks the case's terms. Paths are `['holders', item]`, `['cash', party]` or `['cash']`. */
export function breachesOf(firm: Firm, { holders, cash }: Division): Fault[] {
  const money = (amount: Amount): string => amountFormatter(firm.currency)(amount);
  const breaches: Fault[] = [];
  firm.items.forEach((item, index) => {
    if (!mayHold(item, holders[index])) breaches.push(misplacement(firm, index, holders[index]));
  });
  firm.parties.forEach(({ name, leastCash }, party) => {
    if (cash[party] >= leastCash) return;
    const site = { path: ['cash', party] };
    const values = { party: name, payment: money(-cash[party]) };
    breaches.push(
      firm.payments
        ? faultAt(site, 'breach.overLimit', { ...values, limit: money(0 - leastCash) })
        : faultAt(site, 'breach.noPayments', values),
    );
  });
  const pool = poolOf(firm, holders);
  if (sum(cash) !== pool) {
    const values = { sum: money(sum(cash)), pool: money(pool) };
    breaches.push(faultAt({ path: ['cash'] }, 'breach.cashSum', values));
  }
  return breaches;
}
