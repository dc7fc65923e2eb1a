// Finds stretches of rows that come to the same amount, as the sides of a balance sheet do.
import { range, sum } from '../../basics/numbers.ts';
import type { Slack } from '../sums/rounding.ts';
import type { Node } from '../sums/sum.ts';

/** A stretch starts and ends at one of the first so many breaks in the sheet. */
const MOST_CUTS = 48;

/** The nodes from one position up to, but without, another. */
export type Stretch = readonly [from: number, to: number];
type Pair = readonly [Stretch, Stretch];

function cutsBetween(nodes: readonly Node[]): number[] {
  const isBreak = (at: number): boolean => {
    if (at === 0 || at === nodes.length) return true;
    const [before, after] = [nodes[at - 1], nodes[at]];
    return Boolean(before.sum ?? after.sum) || after.first > before.last + 1 || after.entry.followsGap;
  };
  const cuts = range(nodes.length + 1).filter(isBreak);
  return cuts.length > MOST_CUTS ? [...cuts.slice(0, MOST_CUTS - 1), nodes.length] : cuts;
}

/** Neighbouring stretches that come to the same amount. */
function equalNeighbours(nodes: readonly Node[], slack: Slack): Pair[] {
  const totalBefore = [0];
  for (const { amount } of nodes) totalBefore.push(totalBefore[totalBefore.length - 1] + amount);
  const sizeOf = (from: number, to: number): number => Math.abs(totalBefore[to] - totalBefore[from]);
  const cuts = cutsBetween(nodes);
  const pairs: Pair[] = [];
  for (const middle of cuts) {
    for (const start of cuts.filter((cut) => cut < middle)) {
      const size = sizeOf(start, middle);
      const isEqual = (end: number): boolean =>
        Math.abs(sizeOf(middle, end) - size) <= slack(size, end - start);
      for (const end of cuts) {
        if (end > middle && size > 0 && isEqual(end)) pairs.push([[start, middle], [middle, end]]); // prettier-ignore
      }
    }
  }
  return pairs;
}

/** Two equal totals, which may have notes or workings between them. */
function equalTotals(nodes: readonly Node[], slack: Slack): Pair[] {
  const totals = range(nodes.length)
    .filter((at) => nodes[at].sum && nodes[at].amount !== 0)
    .slice(0, MOST_CUTS);
  const sizeAt = (at: number): number => Math.abs(nodes[at].amount);
  const areEqual = (first: number, second: number): boolean =>
    Math.abs(sizeAt(first) - sizeAt(second)) <= slack(sizeAt(first), nodes[second].last - nodes[first].first);
  const alone = (at: number): Stretch => [at, at + 1];
  return totals.flatMap((first) =>
    totals
      .filter((second) => second > first && areEqual(first, second))
      .map((second): Pair => [alone(first), alone(second)]),
  );
}

/** The likeliest first: pairs of totals, and then the longest. */
export function equalStretches(nodes: readonly Node[], slack: Slack): Pair[] {
  const lengthOf = (pair: Pair): number =>
    sum(pair.map(([from, to]) => nodes[to - 1].last - nodes[from].first));
  const sizeOf = ([stretch]: Pair): number =>
    Math.abs(sum(nodes.slice(...stretch).map(({ amount }) => amount)));
  const longestFirst = (pairs: Pair[]): Pair[] =>
    pairs.sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, MOST_CUTS);
  const [totals, neighbours] = [equalTotals(nodes, slack), equalNeighbours(nodes, slack)].map(longestFirst);

  const totalsIn = (wider: Pair): Pair[] =>
    totals.filter((pair) => pair.every(([at], side) => at >= wider[side][0] && at < wider[side][1]));
  // Equal totals that leave much of two sides over are a detail of them, as clients' money and what they are owed is.
  const details = neighbours.flatMap((wider) => {
    const inner = totalsIn(wider);
    return sum(inner.map(sizeOf)) < sizeOf(wider) * 0.99 ? inner : [];
  });
  const wholes = totals.filter((pair) => !details.includes(pair));
  return [...wholes, ...neighbours];
}
