import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { splitAmount } from '../../money/split.ts';
import { refinementsOf } from '../../paper/cakes.ts';
import { cakeOfLine } from '../../paper/extension.ts';
import { divideLine } from '../../paper/items.ts';
import {
  runValueOf,
  unlessStopped,
  type Fairness,
  type IntervalValue,
  type Line,
  type Piece,
  type Stoppable,
} from '../../paper/oracle.ts';
import { roundLine } from '../../paper/rounding.ts';
import type { Division } from '../case/division.ts';
import { measureOf, type Goal } from '../case/goals.ts';
import type { Firm, Valuation } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { worthOf } from '../case/worth.ts';
import { certify, meetsRequirement } from '../fairness/certificate.ts';
import { arePiecesFair, largestItem, PARTS_OF_LARGEST_ITEM } from '../fairness/line.ts';
import { coverageOf } from './coverage.ts';

export interface ConstructedDivision {
  readonly division: Division;
  readonly line: NonNullable<Result['line']>;
}

function runWorth(valuation: Valuation): IntervalValue {
  const { rewards, costs, groups } = valuation;
  if (groups.length > 0) return runValueOf((bundle) => worthOf(valuation, new Set(bundle)), rewards.length);
  const before = new Float64Array(rewards.length + 1);
  rewards.forEach((reward, item) => (before[item + 1] = before[item] + reward - costs[item]));
  return (from, to) => before[to] - before[from];
}

function lineOfCase({ parties, items }: Firm): Line {
  return { length: items.length, valuations: parties.map(runWorth) };
}

function fairnessOf(goal: Goal): Fairness {
  return measureOf(goal) === 'equity' ? 'equitable' : 'envy-free';
}

/** Rounds the pieces to whole items, and shares the cash evenly. */
function rounded(
  firm: Firm,
  line: Line,
  pieces: readonly Piece[],
  cuts: 'fair' | 'within-items',
): ConstructedDivision {
  const { parties, items } = firm;
  const holders = items.map(() => 0);
  roundLine(line, pieces).forEach((bundle, party) => bundle.forEach((item) => (holders[item] = party)));
  const shares = parties.map((party) => party.share);
  return {
    division: { holders, cash: splitAmount(firm.cash, shares) },
    line: {
      items: items.map((item) => item.id),
      pieces: pieces.map(({ party, from, to }) => ({ party: parties[party].id, from, to })),
      cuts,
    },
  };
}

/**
 * An exact shortcut to the paper's guarantee: it finds only the item that each cut runs through, which is all that
 * rounding needs. Null when stopped. Throws an `InputError` with the reason when no theorem covers the case.
 */
export function constructDivision(
  firm: Firm,
  goal: Goal,
  options: Stoppable = {},
): ConstructedDivision | null {
  const coverage = coverageOf(firm, goal);
  if (coverage.theorem === null) {
    throw new InputError(fault('paper.noTheorem', { reason: coverage.reason }));
  }
  const line = lineOfCase(firm);
  const built = unlessStopped(() => divideLine(line, fairnessOf(goal), options));
  return built && rounded(firm, line, built.pieces, 'within-items');
}

/**
 * The paper's own route, for a case that a theorem covers: divides the multilinear cake of the items in the case's
 * order, and rounds that division. Null when stopped, or when floating point gives out first.
 */
export function constructByCake(firm: Firm, goal: Goal, options: Stoppable = {}): ConstructedDivision | null {
  if (firm.items.length === 0) return null;
  const line = lineOfCase(firm);
  const epsilon = largestItem(firm) / PARTS_OF_LARGEST_ITEM;
  return unlessStopped(() => {
    for (const { pieces, gap } of refinementsOf(cakeOfLine(line), fairnessOf(goal), options)) {
      if (gap > epsilon || !arePiecesFair(firm, pieces, measureOf(goal))) continue;
      const built = rounded(firm, line, pieces, 'fair');
      // What is left of ε can outlast the rounding. A finer division then ends it.
      if (meetsRequirement(certify(firm, built.division), goal)) return built;
    }
    return null;
  });
}
