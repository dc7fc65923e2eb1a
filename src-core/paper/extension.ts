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
  const corners =
    first === last
      ? [
          { from: first, to: first, weight: 1 - (to - from) },
          { from: first, to: first + 1, weight: to - from },
        ]
      : [0, 1].flatMap((dropsFirst) =>
          [0, 1].map((takesLast) => ({
            from: first + dropsFirst,
            to: last + takesLast,
            weight: (dropsFirst ? from - first : first + 1 - from) * (takesLast ? to - last : last + 1 - to),
          })),
        );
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
