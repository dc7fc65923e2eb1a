import { sum } from '../../basics/numbers.ts';
import type { Problem } from '../../faults/input-error.ts';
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

function objectionTo(firm: Firm, item: Item, holder: number): string {
  if (item.lockedTo !== null) return `is locked to ${firm.parties[item.lockedTo].name}`;
  return holder === SOLD ? 'has no sale price' : `is not for ${firm.parties[holder].name}`;
}

/** Where a division breaks the case's terms. Paths are `['holders', item]`, `['cash', party]` or `['cash']`. */
export function breachesOf(firm: Firm, { holders, cash }: Division): Problem[] {
  const money = (amount: Amount): string => amountFormatter(firm.currency)(amount);
  const breaches: Problem[] = [];
  firm.items.forEach((item, index) => {
    if (mayHold(item, holders[index])) return;
    breaches.push({
      path: ['holders', index],
      message: `"${item.name}" ${objectionTo(firm, item, holders[index])}.`,
    });
  });
  firm.parties.forEach(({ name, leastCash }, party) => {
    if (cash[party] >= leastCash) return;
    const rule = firm.payments ? `their limit is ${money(0 - leastCash)}` : 'payments are not allowed';
    breaches.push({
      path: ['cash', party],
      message: `${name} would pay ${money(-cash[party])}, but ${rule}.`,
    });
  });
  const pool = poolOf(firm, holders);
  if (sum(cash) !== pool) {
    const message = `The parties' cash adds up to ${money(sum(cash))}, but there is ${money(pool)} to hand out.`;
    breaches.push({ path: ['cash'], message });
  }
  return breaches;
}
