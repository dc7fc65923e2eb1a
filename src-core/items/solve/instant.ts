// The parts of solving that need no search, and are quick enough for the window to do itself.
import type { Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { aimOf } from './model/aim.ts';
import { toDivision, toPlacement } from './model/convert.ts';
import { Evaluator } from './model/evaluator.ts';
import type { FlatCase } from './model/flat-case.ts';
import { flatten } from './model/flatten.ts';
import { evaluateStarts } from './search/starts.ts';

const flatCases = new WeakMap<Firm, FlatCase>();

function flatCaseOf(firm: Firm): FlatCase {
  const flat = flatCases.get(firm) ?? flatten(firm);
  flatCases.set(firm, flat);
  return flat;
}

/** The best cash for the goal when the items stay where `holders` puts them. */
export function settleCash(firm: Firm, holders: readonly number[], goal: Goal): Division {
  const flat = flatCaseOf(firm);
  return toDivision(flat, new Evaluator(flat, aimOf(goal), toPlacement(flat, holders)).best);
}

/** The division that a search starts from. */
export function startingDivision(firm: Firm, goal: Goal): Division {
  const flat = flatCaseOf(firm);
  return toDivision(flat, evaluateStarts(flat, aimOf(goal)).best);
}
