import type { Division } from '../case/division.ts';
import type { Case } from '../case/model.ts';
import type { Goal } from '../result/schema.ts';
import { aimOf } from './model/aim.ts';
import { toDivision, toPlacement } from './model/convert.ts';
import { Judge } from './model/judge.ts';
import { flatten } from './model/flatten.ts';
import type { Problem } from './model/problem.ts';

// The screen settles the same case after every move.
const problems = new WeakMap<Case, Problem>();

/** The best cash for the goal when the items stay where `holders` puts them. */
export function settleCash(firm: Case, holders: readonly number[], goal: Goal): Division {
  const problem = problems.get(firm) ?? flatten(firm);
  problems.set(firm, problem);
  return toDivision(problem, new Judge(problem, aimOf(goal), toPlacement(problem, holders)).best);
}
