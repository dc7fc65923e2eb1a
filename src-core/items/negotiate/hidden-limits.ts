// A limit can be found by trial from any answer that depends on its amount. So for whoever may not know it, cash is
// worked out as if it were not there, and its owner is never asked for more than the proposal already has them pay.

import { sum } from '../../basics/numbers.ts';
import type { Sight } from '../../common/audience.ts';
import { fault, type Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { deferredCash } from '../accounts/schedule.ts';
import type { Division } from '../case/division.ts';
import { isAdvised, type LimitKey } from '../case/limits.ts';
import type { Firm, Party } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { PartyEntry } from '../case/schema.ts';

export interface LimitSight extends Sight {
  /** The `consentKey` of each limit that its owner lets the others see. */
  readonly consents: ReadonlySet<string>;
}

/** A consent is to one amount, and lapses when the limit changes. */
export function consentKey(party: PartyEntry, limit: LimitKey): string {
  return JSON.stringify([party.id, limit, party[limit]]);
}

/** A limit that advice set is the mediator's figure, and no secret of the party's. */
export function isHidden(party: PartyEntry, limit: LimitKey, { confided, consents }: LimitSight): boolean {
  if (party[limit] === undefined || confided.includes(party.id)) return false;
  return !isAdvised(party, limit) && !consents.has(consentKey(party, limit));
}

/** The first hidden limit that a party would meet as their payment grows. */
export function hiddenLimitOf({ file }: Firm, party: number, sight: LimitSight): LimitKey | undefined {
  const entry = file.parties[party];
  if (isHidden(entry, 'maxPayment', sight)) return 'maxPayment';
  const mayDefer = file.instalments !== undefined && entry.maxPayment !== undefined && !entry.insolvent;
  return mayDefer && isHidden(entry, 'maxDeferred', sight) ? 'maxDeferred' : undefined;
}

export function hasHiddenLimits(firm: Firm, sight: LimitSight): boolean {
  return firm.parties.some((_, party) => hiddenLimitOf(firm, party, sight) !== undefined);
}

export function withoutHiddenLimits(firm: Firm, sight: LimitSight): Firm {
  if (!firm.payments || !hasHiddenLimits(firm, sight)) return firm;
  const parties = firm.parties.map((party, index): Party => {
    const limit = hiddenLimitOf(firm, index, sight);
    if (limit === 'maxPayment') return { ...party, leastCash: -Infinity, leastAtClosing: -Infinity };
    return limit === 'maxDeferred' ? { ...party, leastCash: -Infinity } : party;
  });
  return { ...firm, parties };
}

/** What a result has a party pay out of pocket. Nothing without a result, and never less. */
export function paidIn(firm: Firm, party: number, result?: Result): { total: Amount; atClosing: Amount } {
  const { id } = firm.parties[party];
  const read = (text: string | undefined): Amount => amountIn(text, firm.currency) ?? 0;
  const total = 0 - read(result?.parties.find((lot) => lot.id === id)?.cash);
  const closing = result?.schedule?.filter(({ month, from }) => month === 0 && from === id);
  const atClosing = closing ? sum(closing.map(({ amount }) => read(amount))) : total;
  return { total: Math.max(0, total), atClosing: Math.max(0, atClosing) };
}

/** Names a party with a hidden limit who would pay more than in `shown`, whether or not they could. */
export function askingMore(
  firm: Firm,
  sight: LimitSight,
  { cash }: Division,
  shown: Result | undefined,
): Fault | undefined {
  const seen = withoutHiddenLimits(firm, sight);
  if (seen === firm) return undefined;
  // Where another party defers, this one may have to advance the creditors' money.
  const later = firm.instalments ? deferredCash(seen, cash) : cash.map(() => 0);
  const payer = firm.parties.find((_, party) => {
    const limit = hiddenLimitOf(firm, party, sight);
    if (limit === undefined) return false;
    const { total, atClosing } = paidIn(firm, party, shown);
    return -cash[party] > total || (limit === 'maxPayment' && later[party] - cash[party] > atClosing);
  });
  return payer && fault('breach.asksMore', { party: payer.name });
}
