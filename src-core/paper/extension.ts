import { sum } from '../basics/numbers.ts';
import { lineOf, type Cake, type Instance, type IntervalValue, type Line } from './oracle.ts';

/** The whole items of a piece, with or without each item that its ends cut through. */
export interface Corner {
  readonly from: number;
  readonly to: number;
  /** Its chance, when each cut item is drawn with the fraction of it that the piece covers. */
  readonly weight: number;
}

export function cornersOf(from: number, to: number): Corner[] {
  const [first, last] = [Math.floor(from), Math.floor(to)];
  if (first === last) {
    return withChance([
      { from: first, to: first, weight: 1 - (to - from) },
      { from: first, to: first + 1, weight: to - from },
    ]);
  }
  const [keepsFirst, dropsFirst] = [first + 1 - from, from - first];
  const [takesLast, leavesLast] = [to - last, last + 1 - to];
  return withChance([
    { from: first, to: last, weight: keepsFirst * leavesLast },
    { from: first, to: last + 1, weight: keepsFirst * takesLast },
    { from: first + 1, to: last, weight: dropsFirst * leavesLast },
    { from: first + 1, to: last + 1, weight: dropsFirst * takesLast },
  ]);
}

function withChance(corners: readonly Corner[]): Corner[] {
  return corners.filter((corner) => corner.weight > 0);
}

/** The least and the greatest value among a piece's corners. */
export function spanOf(value: IntervalValue, from: number, to: number): [number, number] {
  const values = cornersOf(from, to).map((corner) => value(corner.from, corner.to));
  return [Math.min(...values), Math.max(...values)];
}

/**
 * Algorithm 1. Lays item k from k to k + 1 and values a piece by the multilinear extension, which keeps
 * a valuation nonnegative, or σ-subadditive (Theorem 9).
 *
 * @example
 * const cake = cakeOfItems({ itemCount: 2, valuations: [(bundle) => (bundle.length === 2 ? 8 : 0)] });
 * cake.valuations[0](0.5, 1.5); // 2: both halves are drawn one time in four
 */
export function cakeOfItems(instance: Instance): Cake {
  return cakeOfLine(lineOf(instance));
}

export function cakeOfLine({ length, valuations }: Line): Cake {
  return {
    length,
    valuations: valuations.map(
      (value) => (from, to) =>
        sum(cornersOf(from, to).map((corner) => corner.weight * value(corner.from, corner.to))),
    ),
  };
}
