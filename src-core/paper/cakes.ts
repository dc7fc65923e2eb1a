import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { divideGrids, resampled } from './grid.ts';
import { checkedValue, type Cake, type Fairness, type Piece, type Stoppable } from './oracle.ts';

export interface CakeDivision {
  /** From left to right. Each starts exactly where the last one ends. */
  readonly pieces: Piece[];
  /** The largest envy, or the largest difference between two parties' values. */
  readonly gap: number;
}

/** Beyond this, a double could not hold a cut's place within its step. */
const FINEST_GRID = 2 ** 46;

function gapOf({ valuations }: Cake, fairness: Fairness, pieces: readonly Piece[]): number {
  let gap = 0;
  for (const own of pieces) {
    const mine = valuations[own.party](own.from, own.to);
    for (const { party, from, to } of pieces) {
      gap = Math.max(gap, valuations[fairness === 'envy-free' ? own.party : party](from, to) - mine);
    }
  }
  return gap;
}

/** Divisions on ever finer grids. Their gaps tend to zero, though not each is below the last. */
export function* refinementsOf(cake: Cake, fairness: Fairness, options: Stoppable): Generator<CakeDivision> {
  const pointAt = (step: number, steps: number): number => (step / steps) * cake.length;
  const grids: Cake[] = [];
  for (let steps = 2 ** Math.ceil(Math.log2(cake.valuations.length)); steps <= FINEST_GRID; steps *= 2) {
    grids.push(resampled(cake, steps, (step) => pointAt(step, steps)));
  }
  for (const { steps, pieces: onGrid } of divideGrids(grids, fairness, options)) {
    const pieces = onGrid.map(({ party, from, to }) => ({
      party,
      from: pointAt(from, steps),
      to: pointAt(to, steps),
    }));
    yield { pieces, gap: gapOf(cake, fairness, pieces) };
  }
}

function divideCake(cake: Cake, fairness: Fairness, epsilon: number, options: Stoppable): CakeDivision {
  const { length } = cake;
  if (!(length > 0 && length < Infinity)) throw new InputError(fault('paper.badLength', { length }));
  if (!(epsilon > 0)) throw new InputError(fault('paper.badEpsilon', { epsilon }));
  if (cake.valuations.length === 0) throw new InputError(fault('valuation.none'));
  const valuations = cake.valuations.map(
    (value, party) => (from: number, to: number) => checkedValue(value(from, to), party),
  );
  let closest = Infinity;
  for (const division of refinementsOf({ length, valuations }, fairness, options)) {
    if (division.gap <= epsilon) return division;
    closest = Math.min(closest, division.gap);
  }
  throw new InputError(fault('paper.epsilonNotReached', { epsilon, closest }));
}

/**
 * Theorem 10. One connected piece each, with envy of at most `epsilon`, for continuous σ-subadditive
 * valuations whose whole is worth at least 0. Parts of the cake may be burnt: worth less than nothing.
 *
 * @example
 * const plain = (from, to) => to - from;
 * const burntOnTheLeft = (from, to) => to ** 2 - from ** 2 - (to - from) / 2;
 * divideCakeEnvyFree({ length: 1, valuations: [plain, burntOnTheLeft] }, 0.001).pieces;
 * // party 0 on the left, party 1 on the right
 */
export function divideCakeEnvyFree(cake: Cake, epsilon: number, options: Stoppable = {}): CakeDivision {
  return divideCake(cake, 'envy-free', epsilon, options);
}

/**
 * One connected piece each, in the order of the valuations, with values within `epsilon` of each other. For
 * continuous nonnegative valuations in any order (Algorithm 5, Theorems 13 and 16), or identical
 * σ-subadditive ones whose whole is worth at least 0 (Corollary 23, Theorem 24).
 *
 * @example
 * divideCakeEquitably({ length: 3, valuations: [(from, to) => 2 * (to - from), (from, to) => to - from] }, 0.001);
 * // cuts at 1
 */
export function divideCakeEquitably(cake: Cake, epsilon: number, options: Stoppable = {}): CakeDivision {
  return divideCake(cake, 'equitable', epsilon, options);
}
