import type { Division } from '../case/division.ts';
import type { Case, Valuation } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';
import { InputError } from '../input-error.ts';
import { splitAmount } from '../money/split.ts';
import type { Goal, Result } from '../result/schema.ts';
import { coverageOf } from './coverage.ts';
import { divideLine } from './items.ts';
import { runValueOf, unlessStopped, type IntervalValue, type Stoppable } from './oracle.ts';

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

/**
 * The paper's construction alone: the items in the case's order, cut as a cake and rounded, with the cash
 * shared evenly. Null when stopped. Throws an `InputError` with the reason when no theorem covers the case.
 */
export function constructDivision(
  firm: Case,
  goal: Goal,
  options: Stoppable = {},
): ConstructedDivision | null {
  const coverage = coverageOf(firm, goal);
  if (coverage.theorem === null) {
    throw new InputError(`The paper's construction has no theorem for this case. ${coverage.reason}`);
  }
  const { parties, items } = firm;
  const line = { length: items.length, valuations: parties.map(runWorth) };
  const built = unlessStopped(() => divideLine(line, goal === 'equitable' ? goal : 'envy-free', options));
  if (!built) return null;

  const holders = items.map(() => 0);
  built.bundles.forEach((bundle, party) => bundle.forEach((item) => (holders[item] = party)));
  const shares = parties.map((party) => party.share);
  return {
    division: { holders, cash: splitAmount(firm.cash, shares) },
    line: {
      items: items.map((item) => item.id),
      pieces: built.pieces.map(({ party, from, to }) => ({ party: parties[party].id, from, to })),
    },
  };
}
