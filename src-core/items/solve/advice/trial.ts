import { tryCompile } from '../../case/compile.ts';
import type { Goal } from '../../case/goals.ts';
import type { Firm } from '../../case/model.ts';
import type { Change } from '../../case/remedy-schema.ts';
import { withChange } from '../../edit/remedy.ts';
import { certify, type Certificate } from '../../fairness/certificate.ts';
import type { Deadline } from '../engine/deadline.ts';
import { Optimiser } from '../engine/optimiser.ts';
import { aimOf } from '../model/aim.ts';
import { settledDivision, toPlacement } from '../model/convert.ts';
import { flatten } from '../model/flatten.ts';
import { BUDGET } from '../model/work.ts';

/** The case as taking the change would leave it. Undefined if that case could not be divided. */
export function firmAfter({ file }: Firm, change: Change): Firm | undefined {
  return tryCompile(withChange(file, change)).firm;
}

/** An optimiser for changed terms that has the quick starts, and `start` if it is given. It must keep to the locks. */
export function optimiserFor(
  firm: Firm,
  goal: Goal,
  start?: readonly number[],
  aim = aimOf(goal),
): Optimiser {
  const flat = flatten(firm, goal);
  const optimiser = new Optimiser(flat, aim);
  if (start) optimiser.evaluator.offer(toPlacement(flat, start));
  return optimiser;
}

/** `start` is often the best there is under the changed terms, and a bound then ends the search at once. */
export function searchedFrom(
  firm: Firm,
  goal: Goal,
  start: readonly number[],
  deadline: Deadline,
): Optimiser {
  const optimiser = optimiserFor(firm, goal, start);
  optimiser.alternate(BUDGET.remedyTrial, deadline);
  const { best, flat } = optimiser.evaluator;
  // Under `entitled`, envy comes after the criteria that a proof covers.
  if (best.losses.gap > flat.tie) optimiser.breakTies(deadline);
  return optimiser;
}

/** Ends with the division that `solve` would give. Undefined if that takes more than a short search to prove. */
export function provenAsInASolve(firm: Firm, goal: Goal, deadline: Deadline): Optimiser | undefined {
  const optimiser = optimiserFor(firm, goal);
  optimiser.runAlone(deadline);
  if (!optimiser.isProven) return undefined;
  optimiser.breakTies(deadline);
  return optimiser;
}

export function certifyBest(firm: Firm, { evaluator }: Optimiser): Certificate {
  return certify(firm, settledDivision(firm, evaluator.flat, evaluator.best));
}
