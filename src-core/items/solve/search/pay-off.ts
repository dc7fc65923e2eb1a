import { range } from '../../../basics/numbers.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { BUDGET } from '../model/work.ts';

/**
 * Pays off each debt that can be paid with no loss on the earlier criteria. The search reaches this tie-break only
 * once those are settled, and a partner would notice a debt that was left with them for no reason.
 */
export function payOffDebts(evaluator: Evaluator): void {
  const { items, parties, debt } = evaluator.flat;
  const isLeft = (item: number): boolean => debt[item] > 0 && evaluator.best.holders[item] !== parties;
  const left = range(items).filter(isLeft);
  if (left.length === 0) return;
  const end = evaluator.work + BUDGET.payingOff;
  if (evaluator.offer(evaluator.best.holders.map((holder, item) => (isLeft(item) ? parties : holder))))
    return;
  for (const item of left.sort((a, b) => debt[b] - debt[a])) {
    if (evaluator.work < end) evaluator.offer(evaluator.best.holders.with(item, parties));
  }
}
