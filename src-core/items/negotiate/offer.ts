// A whole division that one side puts forward.

import type { Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import { dueCash } from '../accounts/dues.ts';
import { termsDigest } from '../case/digest.ts';
import { breachesOf, leastPoolOf, poolOf, SOLD, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { SavedProposal } from '../case/schema.ts';
import { remainsOf } from '../result/remains.ts';
import { byHand } from '../result/write.ts';
import { withPoolShared } from './cash.ts';
import { askingMore, withoutHiddenLimits, type LimitSight } from './hidden-limits.ts';
import { breachFor } from './secrets.ts';
import { unrestricted, withoutLimits } from './unrestricted.ts';

/** What an offer starts from. An item that the proposal does not place has no holder. */
export interface OfferStart {
  readonly holders: readonly (number | undefined)[];
  readonly cash: readonly Amount[];
}

export interface OfferCheck {
  /** What keeps it from being a division at all. */
  readonly obstacle: Fault | undefined;
  /** The locks and limits that it breaks. It can be checked all the same. */
  readonly breaches: readonly Fault[];
  /** It asks more of a party whose limit is out of sight, so only the mediator can tell if it fits. */
  readonly request: Fault | undefined;
}

/** As much of an earlier result as still fits the case, with its cash made to add up. */
export function offerFrom(firm: Firm, result: Result): OfferStart {
  const { holders, cash } = remainsOf(firm, result);
  const filled = (list: (number | undefined)[]): number[] => list.map((each) => each ?? 0);
  return { holders, cash: withPoolShared(firm, { holders: filled(holders), cash: filled(cash) }).cash };
}

/** The cash that brings an offer's lots to their dues, as far as the limits in sight allow. */
export function offerAtDues(firm: Firm, sight: LimitSight, holders: readonly number[]): Division {
  const seen = withoutHiddenLimits(firm, sight);
  // An offer that leaves the creditors unpaid can still be checked, so its cash has to add up.
  const isPayable = poolOf(firm, holders) >= leastPoolOf(seen);
  return { holders, cash: dueCash(isPayable ? seen : withoutLimits(firm), holders) };
}

/** Only the limits in sight are checked. `shown` is the proposal, if it is in sight and keeps to the terms. */
export function previewOffer(
  firm: Firm,
  sight: LimitSight,
  division: Division,
  shown: Result | undefined,
): OfferCheck {
  const obstacle = breachesOf(unrestricted(firm), division).at(0);
  const breaches = breachesOf(withoutHiddenLimits(firm, sight), division);
  return {
    obstacle,
    breaches: breaches.map((breach) => breachFor(sight, firm, breach)),
    request: obstacle ? undefined : askingMore(firm, sight, division, shown),
  };
}

/** It was kept by `offerToKeep`, and no figure has changed since. */
export function isOfferOnTodaysFigures(firm: Firm, { terms }: SavedProposal): boolean {
  return terms === termsDigest(unrestricted(firm));
}

/** An offer that may break a lock or a limit cannot be the proposal. It is kept as a scenario, made under neither. */
export function offerToKeep(firm: Firm, division: Division, goal: Goal): SavedProposal {
  // Only a result of version 2 can say that a debt is paid off.
  const paysOff = firm.items.some(
    ({ type }, item) => type === 'liability' && division.holders[item] === SOLD,
  );
  const free = unrestricted(paysOff ? { ...firm, file: { ...firm.file, version: 2 } } : firm);
  return { result: byHand(free, division, goal).result, terms: termsDigest(free) };
}
