import { tryCompile } from '../../case/compile.ts';
import type { Goal } from '../../case/goals.ts';
import type { Firm } from '../../case/model.ts';
import type { Change } from '../../case/remedy-schema.ts';
import { withChange } from '../../edit/remedy.ts';
import { certify, type Certificate } from '../../fairness/certificate.ts';
import { Optimiser } from '../engine/optimiser.ts';
import { aimOf } from '../model/aim.ts';
import { settledDivision, toPlacement } from '../model/convert.ts';
import { flatten } from '../model/flatten.ts';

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

export function certifyBest(firm: Firm, { evaluator }: Optimiser): Certificate {
  return certify(firm, settledDivision(firm, evaluator.flat, evaluator.best));
}
