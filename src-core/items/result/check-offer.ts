import { expectOneOf } from '../../basics/one-of.ts';
import { GOALS, type Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { defaultGoalOf } from '../case/version.ts';
import { divisionOf, type Allotment } from './read.ts';
import { byHand } from './write.ts';

/** Certifies a division made by hand, such as one side's offer. Throws an `InputError` if it breaks the terms. */
export function checkOffer(firm: Firm, offer: Allotment, goal: Goal = defaultGoalOf(firm.file)): Result {
  expectOneOf('the goal', GOALS, goal);
  return byHand(firm, divisionOf(firm, offer), goal).result;
}
