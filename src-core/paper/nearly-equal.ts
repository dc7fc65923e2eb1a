import { range } from '../basics/numbers.ts';
import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { cutLine } from './items.ts';
import { lineOf, type Instance, type SetFunction, type Stoppable } from './oracle.ts';
import { roundLine } from './rounding.ts';

export interface NearlyEqualOptions extends Stoppable {
  /** Λ: no item changes the value of any bundle by more than this. It sets the bound, and not the work. */
  readonly largestMarginal: number;
  /** Default true. */
  readonly nonempty?: boolean;
}

export interface NearlyEqual {
  /** Each party's items. */
  readonly bundles: number[][];
  readonly values: number[];
  /** The greatest value less the least. It is within the bound. */
  readonly gap: number;
  /** 5Λ + 1, or 3Λ + 1 when bundles may be empty. */
  readonly bound: number;
}

/** Divides `rest` equitably up to three edits, and then adds one seed, if there are any, to each bundle. */
function aroundSeeds(
  valuations: readonly SetFunction[],
  seeds: readonly number[],
  rest: readonly number[],
  options: Stoppable,
): number[][] {
  const itemsAt = (places: readonly number[]): number[] => places.map((place) => rest[place]);
  const line = lineOf({
    itemCount: rest.length,
    valuations: valuations.map((value) => (places) => value(itemsAt(places))),
  });
  return roundLine(line, cutLine(line, 'equitable', options)).map((places, party) =>
    [...itemsAt(places), ...seeds.slice(party, party + 1)].sort((a, b) => a - b),
  );
}

/** One item per party, chosen where possible so that the rest are still worth at least 0 together. */
function seedsFrom(order: readonly number[], valuations: readonly SetFunction[]): [number[], number[]] {
  const rest = [...order];
  const seeds = valuations.flatMap((value) => {
    const harmless = rest.findIndex((_, place) => value(rest.toSpliced(place, 1)) >= 0);
    return rest.splice(Math.max(0, harmless), 1);
  });
  return [seeds, rest];
}

/**
 * Nonempty bundles whose values are within 5Λ + 1 of each other (Algorithm 6, Theorem 17), or within 3Λ + 1
 * when they may be empty (Remark 1). For nonnegative valuations, or identical σ-subadditive ones whose whole
 * is worth at least 0, such as rewards less costs (Theorems 25 and 3). The bound is checked on each result;
 * if it does not hold, the answer is an `InputError`.
 *
 * @example
 * const profit = (bundle) => Math.min(10, 4 * bundle.length) - bundle.length;
 * allocateNearlyEqual({ itemCount: 9, valuations: [profit, profit, profit] }, { largestMarginal: 3 });
 * // three nonempty bundles, with a gap of at most 16
 */
export function allocateNearlyEqual(instance: Instance, options: NearlyEqualOptions): NearlyEqual {
  const { length: itemCount } = lineOf(instance);
  const { valuations } = instance;
  const { largestMarginal, nonempty = true } = options;
  if (!(largestMarginal >= 0)) throw new InputError(fault('paper.badMarginal', { largestMarginal }));
  if (nonempty && itemCount < valuations.length) {
    throw new InputError(fault('paper.tooFewItems', { itemCount, bundles: valuations.length }));
  }
  const bound = (nonempty ? 5 : 3) * largestMarginal + 1;

  // The first order is enough unless every choice of seeds leaves the rest worth less than nothing.
  for (const shift of range(nonempty ? itemCount : 1)) {
    const order = range(itemCount).map((item) => (item + shift) % itemCount);
    const [seeds, rest] = nonempty ? seedsFrom(order, valuations) : [[], order];
    const bundles = aroundSeeds(valuations, seeds, rest, options);
    const values = bundles.map((bundle, party) => valuations[party](bundle));
    const gap = Math.max(...values) - Math.min(...values);
    if (gap <= bound) return { bundles, values, gap, bound };
  }
  throw new InputError(fault('paper.boundNotReached', { bound }));
}
