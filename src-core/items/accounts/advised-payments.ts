import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { isAdvised, LIMIT_KEYS, type LimitKey } from '../case/limits.ts';
import type { Firm } from '../case/model.ts';
import { deferredCash } from './schedule.ts';

/** What a party is to pay, at closing or in instalments, only because advice set their limit. */
export interface AdvisedPayment {
  readonly party: number;
  readonly limit: LimitKey;
  readonly amount: Amount;
  /** The limit that the party gave, if any. */
  readonly given: Amount | null;
}

export function advisedPaymentsIn(firm: Firm, cash: readonly Amount[]): AdvisedPayment[] {
  const { parties } = firm.file;
  if (parties.every(({ beforeAdvice }) => beforeAdvice === undefined)) return [];
  const deferred = deferredCash(firm, cash);
  return parties.flatMap((entry, party) => {
    const paid = { maxPayment: deferred[party] - cash[party], maxDeferred: -deferred[party] };
    return LIMIT_KEYS.filter((limit) => isAdvised(entry, limit)).flatMap((limit) => {
      const given = amountIn(entry.beforeAdvice?.[limit] ?? undefined, firm.currency) ?? null;
      return paid[limit] > (given ?? 0) ? { party, limit, amount: paid[limit], given } : [];
    });
  });
}
