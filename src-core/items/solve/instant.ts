// The parts of solving that need no search, and are quick enough for the window to do itself.
import { dueCash } from '../accounts/dues.ts';
import { leastPoolOf, poolOf, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { aimOf } from './model/aim.ts';
import { settledDivision, toDivision, toPlacement } from './model/convert.ts';
import { Evaluator } from './model/evaluator.ts';
import type { FlatCase } from './model/flat-case.ts';
import { flatten } from './model/flatten.ts';
import { evaluateStarts } from './search/starts.ts';

const flatCases = new WeakMap<Firm, { goal: Goal; flat: FlatCase }>();

function flatCaseOf(firm: Firm, goal: Goal): FlatCase {
  const known = flatCases.get(firm);
  const flat = known?.goal === goal ? known.flat : flatten(firm, goal);
  flatCases.set(firm, { goal, flat });
  return flat;
}

/**
 * The goal's cash when the items stay where `holders` puts them. If the creditors cannot then be paid, no cash will do,
 * and `breachesOf` says so. Under `entitled`, every item needs an agreed value.
 */
export function settleCash(firm: Firm, holders: readonly number[], goal: Goal): Division {
  if (poolOf(firm, holders) < leastPoolOf(firm)) {
    return { holders, cash: firm.parties.map((party) => party.leastAtClosing) };
  }
  if (goal === 'entitled') return { holders, cash: dueCash(firm, holders) };
  const flat = flatCaseOf(firm, goal);
  return toDivision(flat, new Evaluator(flat, aimOf(goal), toPlacement(flat, holders)).best);
}

/** The division that a search starts from. */
export function startingDivision(firm: Firm, goal: Goal): Division {
  const flat = flatCaseOf(firm, goal);
  return settledDivision(firm, flat, evaluateStarts(flat, aimOf(goal)).best);
}
