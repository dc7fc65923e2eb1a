import { parseDecimal, type Amount } from '../../money/amount.ts';
import { SOLD } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { Optimiser } from './engine/optimiser.ts';
import { aimOf, paysDues, preferring, type Aim } from './model/aim.ts';
import { toPlacement } from './model/convert.ts';
import type { Evaluator } from './model/evaluator.ts';
import type { EarlierDivision } from './request.ts';

/**
 * The gap that the earlier division had, if a search for this goal proved it or ran its full time. A gap that was made
 * by hand, forced by a lock since lifted, or left by a search that was stopped, is no standard of fairness.
 */
function acceptedGap(firm: Firm, goal: Goal, earlier: EarlierDivision): Amount {
  const { method = 'search', goal: earlierGoal = goal, proven = true, cutShort } = earlier;
  const wasSettled = proven || cutShort === 'time-limit';
  if (method !== 'search' || earlierGoal !== goal || !wasSettled) return 0;
  const measure = aimOf(goal).envy ? earlier.envy : earlier.equity;
  const parsed = parseDecimal(measure?.largest ?? '0', firm.digits);
  return 'amount' in parsed ? parsed.amount : 0;
}

/**
 * Sets out to move the fewest items from an earlier division, among the divisions that are fair: within the
 * goal's requirement, and with no gap larger than was accepted before or than the best one has.
 * Under `entitled`, fair means as near to everyone's due as the best one is.
 */
export function aimAtFewestMoves(
  firm: Firm,
  goal: Goal,
  { flat, aim, best }: Evaluator,
  earlier: EarlierDivision,
): Optimiser {
  const holderOf = new Map(earlier.sold.map((id) => [id, SOLD]));
  for (const lot of earlier.parties) {
    const party = firm.parties.findIndex(({ id }) => id === lot.id);
    if (party >= 0) for (const id of lot.items) holderOf.set(id, party);
  }
  const origin = toPlacement(
    flat,
    firm.items.map(({ id }) => holderOf.get(id)),
  );
  const leastGap = best.losses.gap + (flat.hasCash ? flat.tie : 0);
  const gapLimit = Math.max(leastGap, acceptedGap(firm, goal, earlier));
  const closest: Aim = paysDues(aim)
    ? { ...preferring(aim, 'moves'), origin }
    : { ...aim, criteria: ['unmet', 'moves', ...aim.criteria.slice(1)], decisive: 2, origin, gapLimit };
  const optimiser = new Optimiser(flat, closest, best.holders);
  const mayStay = (holder: number, item: number): boolean =>
    holder >= 0 && flat.allowed[item * (flat.parties + 1) + holder] === 1;
  optimiser.evaluator.offer(
    origin.map((holder, item) => (mayStay(holder, item) ? holder : best.holders[item])),
  );
  return optimiser;
}
