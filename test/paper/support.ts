// Arbitrary set functions of each class, and the definitions read literally. None of it uses the product's code.
import fc from 'fast-check';
import { range, sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';

export const forRandoms = (numRuns, check) =>
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => void check(new Random(seed))),
    { numRuns },
  );

export const maskOf = (bundle) => bundle.reduce((mask, item) => mask | (1 << item), 0);
export const fromTable = (table) => (bundle) => table[maskOf(bundle)];
export const additive = (worths) => (bundle) => sum(bundle.map((item) => worths[item]));

/** Any nonnegative set function, with many ties and zeros when `top` is small. */
export function nonnegativeTable(random, itemCount, top = [2, 10, 1000][random.below(3)]) {
  return range(2 ** itemCount).map((mask) => (mask === 0 ? 0 : random.below(top)));
}

/** Any σ-subadditive set function whose whole is worth at least 0. */
export function subadditiveTable(random, itemCount) {
  const top = [4, 20, 1000][random.below(3)];
  const table = [0];
  for (let mask = 1; mask < 2 ** itemCount; mask++) {
    let most = mask & (mask - 1) ? Infinity : random.below(2 * top) - top / 2;
    for (let part = (mask - 1) & mask; part > 0; part = (part - 1) & mask) {
      most = Math.min(most, table[part] + table[mask ^ part]);
    }
    table.push(most - (random.next() < 0.2 ? random.below(top) : 0));
  }
  // Adding a constant to every item keeps the class, and lifts the whole to zero or just above.
  const lift = Math.max(0, Math.ceil(-table.at(-1) / Math.max(1, itemCount)));
  return table.map(
    (value, mask) => value + lift * range(itemCount).filter((item) => mask & (1 << item)).length,
  );
}

export function largestMarginal(tables, itemCount) {
  let largest = 0;
  for (const table of tables) {
    table.forEach((value, mask) => {
      for (const item of range(itemCount))
        largest = Math.max(largest, Math.abs(table[mask ^ (1 << item)] - value));
    });
  }
  return largest;
}

/** Entry k is the furthest that k edits can take a bundle's value: up for `sign` 1, down for −1. */
function reach(value, bundle, itemCount, sign) {
  const best = range(4).map(() => -Infinity);
  const visit = (items, edits, from) => {
    for (let k = edits; k <= 3; k++) best[k] = Math.max(best[k], sign * value(items));
    for (let item = from; edits < 3 && item < itemCount; item++) {
      visit(
        items.includes(item) ? items.filter((each) => each !== item) : [...items, item],
        edits + 1,
        item + 1,
      );
    }
  };
  visit(bundle, 0, 0);
  return best.map((each) => sign * each);
}

/** Definition 1 for `envy`, Definition 2 for `equity`. */
export function holdsWithinThreeEdits({ itemCount, valuations }, bundles, kind) {
  return bundles.every((own, i) => {
    const rises = reach(valuations[i], own, itemCount, 1);
    return bundles.every((theirs, j) => {
      const judge = valuations[kind === 'envy' ? i : j];
      if (rises[0] >= judge(theirs)) return true;
      const falls = reach(judge, theirs, itemCount, -1);
      return rises.some((rise, edits) => rise >= falls[3 - edits]);
    });
  });
}

export const isPartition = (bundles, itemCount) =>
  bundles
    .flat()
    .sort((a, b) => a - b)
    .join() === range(itemCount).join();

export function byLot(random, { itemCount, valuations }) {
  const holders = range(itemCount).map(() => random.below(valuations.length));
  return valuations.map((_, party) => range(itemCount).filter((item) => holders[item] === party));
}

export const spreadOf = (values) => Math.max(...values) - Math.min(...values);

/** A divisible case of fictional parties. Each party's whole is worth at least zero. */
export function drawStrip(random, partyCount, { burdens = false, alike = false, segmentCount = 6 } = {}) {
  const figures = () => {
    const points = [...new Set(range(segmentCount + 1).map(() => random.below(1201)))].sort((a, b) => a - b);
    const segments = points
      .slice(1)
      .map((to, at) => ({
        from: points[at],
        to,
        value: random.below(40_000) * (burdens && random.next() < 0.3 ? -1 : 1),
      }))
      .filter(() => random.next() < 0.85);
    const gains = sum(segments.map(({ value }) => Math.max(0, value)));
    const cap = random.next() < 0.4 ? random.below(gains + 1) : Infinity;
    if (Math.min(cap, gains) + sum(segments.map(({ value }) => Math.min(0, value))) < 0) return figures();
    return {
      ...(cap < Infinity && { cap: String(cap) }),
      segments: segments.map((segment) => ({ ...segment, value: String(segment.value) })),
    };
  };
  const shared = figures();
  return stripFile({
    parties: range(partyCount).map((index) => ({
      id: `p${index}`,
      name: `Party ${index}`,
      ...(alike ? shared : figures()),
    })),
  });
}

export const stripFile = (keys) => ({
  format: 'evenhand-case',
  version: 1,
  kind: 'cake',
  title: 'Test strip',
  currency: 'USD',
  length: 1200,
  unit: 'm',
  ...keys,
});

/** In major units, straight from the file. */
export function literalPieceWorth({ cap = Infinity, segments }, from, to) {
  const parts = segments.map(
    (each) =>
      (each.value * Math.max(0, Math.min(to, each.to) - Math.max(from, each.from))) / (each.to - each.from),
  );
  return Math.min(cap, sum(parts.filter((part) => part > 0))) + sum(parts.filter((part) => part < 0));
}
