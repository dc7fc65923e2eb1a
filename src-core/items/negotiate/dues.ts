// Under `entitled`, cash follows the placement, until somebody types other amounts.

import { dueCash } from '../accounts/dues.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { SavedProposal } from '../case/schema.ts';
import { divisionOf } from '../result/read.ts';

/** The goal to judge a division by. Without an agreed value for every item, there are no dues. */
export function workableGoal(firm: Firm, goal: Goal): Goal {
  return goal === 'entitled' && !firm.agreed ? 'envy-free' : goal;
}

/** Whether Evenhand worked the cash out, so that nobody's work is lost when it does so again. */
export function hasComputedCash({ result, cashAtDues = false }: SavedProposal): boolean {
  return result.method !== 'manual' || cashAtDues;
}

/**
 * Notes that a division set by hand has the cash that its dues give. Once the figures have changed, nothing
 * else could tell that from cash that was typed. `saved` must have been made for `firm`.
 */
export function markedIfAtDues(firm: Firm, saved: SavedProposal): SavedProposal {
  const { result } = saved;
  if (result.method !== 'manual' || workableGoal(firm, result.goal) !== 'entitled') return saved;
  const { holders, cash } = divisionOf(firm, result);
  const isAtDues = dueCash(firm, holders).every((amount, party) => amount === cash[party]);
  return isAtDues ? { ...saved, cashAtDues: true } : saved;
}
