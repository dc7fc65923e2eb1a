import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { spanOf } from './extension.ts';
import { divideGrids, resampled } from './grid.ts';
import { lineOf, type Fairness, type Instance, type Line, type Piece, type Stoppable } from './oracle.ts';
import { roundLine } from './rounding.ts';

export interface Construction {
  /** Each party's items. */
  readonly bundles: number[][];
  /** The division of the cake that was rounded, from left to right. */
  readonly pieces: Piece[];
}

/** Cuts the line on a coarse grid first, then on grids twice as fine, down to one step per item. */
export function cutLine(line: Line, fairness: Fairness, options: Stoppable): Piece[] {
  const { length, valuations } = line;
  if (length === 0) return valuations.map((_, party) => ({ party, from: 0, to: 0 }));
  const grids = [line];
  for (let steps = length >> 1; steps >= 2 * valuations.length; steps >>= 1) {
    grids.unshift(resampled(line, steps, (step) => Math.round((step * length) / steps)));
  }
  const divisions = [...divideGrids(grids, fairness, options)];
  return divisions[divisions.length - 1].pieces;
}

/** All that Lemmas 7 and 8 need of a division: no party's best corner is below another piece's worst. */
function roundsFairly({ valuations }: Line, fairness: Fairness, pieces: readonly Piece[]): boolean {
  return pieces.every((own) => {
    const [, best] = spanOf(valuations[own.party], own.from, own.to);
    return pieces.every(({ party, from, to }) => {
      const [worst] = spanOf(valuations[fairness === 'envy-free' ? own.party : party], from, to);
      return worst <= best;
    });
  });
}

export function divideLine(line: Line, fairness: Fairness, options: Stoppable): Construction {
  const pieces = cutLine(line, fairness, options);
  if (!roundsFairly(line, fairness, pieces)) {
    throw new InputError(fault('valuation.outsideTheorems', { mustBeIdentical: fairness === 'equitable' }));
  }
  return { bundles: roundLine(line, pieces), pieces };
}

/**
 * An EFE3 allocation, for σ-subadditive valuations whose whole is worth at least 0 (Theorem 11) or for
 * nonnegative ones (Algorithm 3, Theorem 12). Other valuations get one too, or else an `InputError`.
 * The problem is PPAD-hard, so pass `shouldStop` for large instances.
 *
 * @example
 * const sumOf = (worths) => (bundle) => bundle.reduce((total, item) => total + worths[item], 0);
 * allocateEFE3({ itemCount: 4, valuations: [sumOf([9, 9, -2, 1]), sumOf([1, -2, 9, 9])] }).bundles;
 * // [[0, 1], [2, 3]]
 */
export function allocateEFE3(instance: Instance, options: Stoppable = {}): Construction {
  return divideLine(lineOf(instance), 'envy-free', options);
}

/**
 * An EQE3 allocation with the parties in order along the line, in polynomial time, for nonnegative
 * valuations (Theorem 14) or identical σ-subadditive ones whose whole is worth at least 0 (Corollary 23).
 * Other valuations get one too, or else an `InputError`.
 *
 * @example
 * allocateEQE3({ itemCount: 6, valuations: [(bundle) => 2 * bundle.length, (bundle) => bundle.length] });
 * // the first party takes about a third of the items
 */
export function allocateEQE3(instance: Instance, options: Stoppable = {}): Construction {
  return divideLine(lineOf(instance), 'equitable', options);
}
