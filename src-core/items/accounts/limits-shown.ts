import type { Amount } from '../../money/amount.ts';
import type { Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { LimitKey } from '../case/limits.ts';
import type { Firm } from '../case/model.ts';
import { debtorsAmong, type Position } from './debtors.ts';
import { accountsOf } from './dues.ts';
import { deferredCash } from './schedule.ts';

/** A party's private limit that can be read off the payments. */
export interface ShownLimit {
  readonly party: number;
  readonly limit: LimitKey;
  readonly amount: Amount;
}

/**
 * The limits that the payments reach exactly. To pay nothing shows a limit of nothing only where more was plainly
 * wanted: the party defers, or a claim stands against them.
 */
export function limitsShownIn(firm: Firm, goal: Goal, positions: readonly Position[]): ShownLimit[] {
  if (!firm.payments) return [];
  const cash = positions.map((position) => position.cash);
  const paidAtClosing = deferredCash(firm, cash).map((later, party) => later - cash[party]);
  const debtors = debtorsAmong(firm, goal, positions);

  return firm.parties.flatMap(({ leastCash, leastAtClosing, isInsolvent }, party) => {
    const { maxPayment, maxDeferred } = firm.file.parties[party];
    const paid = paidAtClosing[party];
    if (maxPayment === undefined || paid + leastAtClosing !== 0) return [];
    const deferred = leastAtClosing - cash[party];
    const owesMore = deferred > 0 || debtors.includes(party);
    const hasLimitOnDeferring = firm.instalments !== null && !isInsolvent && maxDeferred !== undefined;
    const shown: ShownLimit[] = [];
    if (paid > 0 || owesMore) shown.push({ party, limit: 'maxPayment', amount: paid });
    if (hasLimitOnDeferring && owesMore && cash[party] === leastCash) {
      shown.push({ party, limit: 'maxDeferred', amount: deferred });
    }
    return shown;
  });
}

export function limitsShownBy(firm: Firm, division: Division, goal: Goal): ShownLimit[] {
  // This runs at every move of an item, and most cases have no limit.
  if (firm.file.parties.every(({ maxPayment }) => maxPayment === undefined)) return [];
  const accounts = accountsOf(firm, division);
  const positions = division.cash.map((cash, party) => ({
    cash,
    difference: accounts?.differences[party] ?? null,
  }));
  return limitsShownIn(firm, goal, positions);
}
