// Which divisions must be kept from whoever may not know a party's limit.

import { amountIn } from '../../money/stored.ts';
import { limitsShownBy } from '../accounts/limits-shown.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { SavedProposal } from '../case/schema.ts';
import {
  askingMore,
  hasHiddenLimits,
  hiddenLimitOf,
  isHidden,
  paidIn,
  withoutHiddenLimits,
  type LimitSight,
} from './hidden-limits.ts';
import { revisit, type Revisited } from './revisit.ts';

/** A saved division by today's figures, in a way that rests on no hidden limit. */
export function revisitInSight(firm: Firm, sight: LimitSight, saved: SavedProposal, goal: Goal): Revisited {
  // No digest is empty, so it is always appraised afresh.
  return revisit(withoutHiddenLimits(firm, sight), '', saved, goal);
}

function showsHiddenLimit(revisited: Revisited, sight: LimitSight): boolean {
  if (revisited.state === 'unfit') return false;
  const { firm, division, result } = revisited;
  return limitsShownBy(firm, division, result.goal).some(({ party, limit }) =>
    isHidden(firm.file.parties[party], limit, sight),
  );
}

/** How far a result goes past a party's hidden limit. Undefined if they have none, or pay nothing. */
function excessIn(firm: Firm, sight: LimitSight, party: number, result: Result): number | undefined {
  const limit = hiddenLimitOf(firm, party, sight);
  const { total, atClosing } = paidIn(firm, party, result);
  const paid = limit === 'maxPayment' ? atClosing : total - atClosing;
  if (limit === undefined || paid === 0) return undefined;
  // Read from the file, since the firm has no limits while payments are switched off.
  return paid - (amountIn(firm.file.parties[party][limit], firm.currency) ?? 0);
}

/**
 * A division is held back if it shows a hidden limit. The cash of one that is out of date follows the case's
 * figures, which could be edited until it meets the limit. So that is held back as soon as it moves towards one.
 */
export function isHeldBack(
  firm: Firm,
  sight: LimitSight,
  saved: SavedProposal,
  revisited: Revisited,
  goal: Goal,
): boolean {
  if (!hasHiddenLimits(firm, sight)) return false;
  if (showsHiddenLimit(revisited, sight)) return true;
  if (revisited.state === 'current') return false;

  const carried = revisitInSight(firm, sight, saved, goal);
  if (carried.state !== 'unfit' && askingMore(firm, sight, carried.division, saved.result)) return true;
  return firm.parties.some((_, party) => {
    const excess = excessIn(firm, sight, party, saved.result);
    if (excess === undefined || excess < 0) return false;
    // With instalments, a payment that is past the limit stops at it.
    if (excess === 0 || firm.instalments || carried.state === 'unfit') return true;
    // A payment that was past the limit meets it on the way down.
    return -carried.division.cash[party] !== paidIn(firm, party, saved.result).total;
  });
}
