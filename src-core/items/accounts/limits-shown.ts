import type { Amount } from '../../money/amount.ts';
import type { Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { accountsOf } from './dues.ts';
import { deferredCash } from './schedule.ts';

/** A party's private limit that can be read off the payments. */
export interface ShownLimit {
  readonly party: number;
  readonly limit: 'maxPayment' | 'maxDeferred';
  readonly amount: Amount;
}

/**
 * The limits that a division's payments reach exactly. To pay nothing shows a limit of nothing only where more
 * was plainly wanted: the party defers, or keeps more than their due under `entitled`.
 */
export function limitsShownBy(firm: Firm, division: Division, goal: Goal): ShownLimit[] {
  const entries = firm.file.parties;
  if (!firm.payments || entries.every(({ maxPayment }) => maxPayment === undefined)) return [];
  const paid = deferredCash(firm, division.cash).map((later, party) => later - division.cash[party]);
  const differences = goal === 'entitled' ? accountsOf(firm, division)?.differences : undefined;

  return firm.parties.flatMap(({ leastCash, leastAtClosing }, party) => {
    const { maxPayment, maxDeferred } = entries[party];
    if (maxPayment === undefined || paid[party] + leastAtClosing !== 0) return [];
    const cash = division.cash[party];
    const deferred = leastAtClosing - cash;
    const keepsMore = cash === leastCash && (differences?.[party] ?? 0) > 1;
    const shown: ShownLimit[] = [];
    if (paid[party] > 0 || deferred > 0 || keepsMore) {
      shown.push({ party, limit: 'maxPayment', amount: paid[party] });
    }
    if (firm.instalments && maxDeferred !== undefined && cash === leastCash && (deferred > 0 || keepsMore)) {
      shown.push({ party, limit: 'maxDeferred', amount: deferred });
    }
    return shown;
  });
}
