// The parts of solving that need no search, and are quick enough for the window to do itself.
import type { Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import type { Goal } from '../case/result-schema.ts';
import { aimOf } from './model/aim.ts';
import { toDivision, toPlacement } from './model/convert.ts';
import { Judge } from './model/evaluator.ts';
import type { Problem } from './model/flat-case.ts';
import { flatten } from './model/flatten.ts';
import { judgeStarts } from './search/starts.ts';

const problems = new WeakMap<Firm, Problem>();

function problemOf(firm: Firm): Problem {
  const problem = problems.get(firm) ?? flatten(firm);
  problems.set(firm, problem);
  return problem;
}

/** The best cash for the goal when the items stay where `holders` puts them. */
export function settleCash(firm: Firm, holders: readonly number[], goal: Goal): Division {
  const problem = problemOf(firm);
  return toDivision(problem, new Judge(problem, aimOf(goal), toPlacement(problem, holders)).best);
}

/** The division that a search starts from. */
export function startingDivision(firm: Firm, goal: Goal): Division {
  const problem = problemOf(firm);
  return toDivision(problem, judgeStarts(problem, aimOf(goal)).best);
}
