// Finds the two sides of a balance sheet from their amounts, in any language.
import { range, sum } from '../../basics/numbers.ts';
import type { Entry } from '../lines/entries.ts';
import type { Slack } from '../sums/rounding.ts';
import type { Node, SumTree } from '../sums/sum.ts';
import type { Leaf } from './account.ts';
import { isOfTrading, isOwned } from './sections.ts';

/** A side starts and ends at one of the first so many breaks in the sheet. */
const MOST_CUTS = 48;

/** The positions of a side's first and last entry. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

export interface Sides {
  /** The assets, or the assets less some debts. */
  readonly assets: Span;
  readonly claims: Span;
  /** Totals close both sides, so that a row on neither is no part of the balance sheet. */
  readonly isClosed: boolean;
}

interface Side extends Span {
  readonly nodes: readonly Node[];
  readonly leaves: readonly Leaf[];
}

export function holds({ first, last }: Span, { at }: Entry): boolean {
  return at >= first && at <= last;
}

/** A row that checks the balance takes one side from the other, and hides both. */
function unfolded(node: Node): Node[] {
  if (!node.sum) return [node];
  if (node.sum.terms.length === 0) return [];
  return node.amount === 0 && node.sum.isDifference
    ? node.sum.terms.flatMap((term) => unfolded(term.node))
    : [node];
}

function cutsBetween(nodes: readonly Node[]): number[] {
  const isBreak = (at: number): boolean => {
    if (at === 0 || at === nodes.length) return true;
    const [before, after] = [nodes[at - 1], nodes[at]];
    return Boolean(before.sum ?? after.sum) || after.first > before.last + 1 || after.entry.followsGap;
  };
  const cuts = range(nodes.length + 1).filter(isBreak);
  return cuts.length > MOST_CUTS ? [...cuts.slice(0, MOST_CUTS - 1), nodes.length] : cuts;
}

/** Above zero if the words on a side are those of claims, and below if they are those of assets. */
function leaningOf({ leaves }: Side): number {
  let leaning = 0;
  for (const { section, entry } of leaves) {
    const nature = section ?? (entry.words.clue?.isSure ? entry.words.clue.nature : undefined);
    if (nature === 'equity' || nature === 'claims') leaning += 2;
    else if (nature === 'debt') leaning += 0.5;
    else if (isOwned(nature)) leaning -= 2;
  }
  return leaning;
}

function asSides(first: Side, second: Side): Sides | undefined {
  const [assets, claims] = leaningOf(first) > leaningOf(second) ? [second, first] : [first, second];
  const isClaim = ({ section }: Leaf): boolean =>
    section === 'equity' || section === 'claims' || isOfTrading(section);
  if (assets.leaves.some(isClaim) || claims.leaves.some(({ section }) => isOwned(section))) return undefined;
  if (assets.leaves.every(({ section }) => section === 'debt')) return undefined;
  const hasTotal = ({ nodes }: Side): boolean => nodes.length === 1 && nodes[0].sum !== undefined;
  const hasSums = ({ nodes }: Side): boolean => nodes.some((node) => node.sum);
  const areOwnTables = first.nodes[0].entry.layout !== second.nodes[0].entry.layout;
  const areSeveral = first.leaves.length > 1 && second.leaves.length > 1;
  const isShownByWords = leaningOf(claims) > 0 && leaningOf(assets) <= 0;
  const isShownByLayout =
    areSeveral && leaningOf(claims) >= 0 && (areOwnTables || (hasTotal(first) && hasSums(second)));
  if (!isShownByWords && !isShownByLayout) return undefined;
  return { assets, claims, isClosed: hasTotal(assets) && hasSums(claims) };
}

/** The nodes from one position up to, but without, another. */
type Stretch = readonly [from: number, to: number];
type Pair = readonly [Stretch, Stretch];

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
function equalTotals(nodes: readonly Node[]): Pair[] {
  const totals = range(nodes.length)
    .filter((at) => nodes[at].sum && nodes[at].amount !== 0)
    .slice(0, MOST_CUTS);
  const sizeAt = (at: number): number => Math.abs(nodes[at].amount);
  const alone = (at: number): Stretch => [at, at + 1];
  return totals.flatMap((first) =>
    totals
      .filter((second) => second > first && sizeAt(second) === sizeAt(first))
      .map((second): Pair => [alone(first), alone(second)]),
  );
}

/** Two stretches of rows that come to the same amount. Of several, two totals or else the longest. */
export function findSides(tree: SumTree, leaves: readonly Leaf[], slack: Slack): Sides | undefined {
  const nodes = tree.roots.flatMap(unfolded);
  const spanOf = ([from, to]: Stretch): Span => ({ first: nodes[from].first, last: nodes[to - 1].last });
  const sideOf = (stretch: Stretch): Side => {
    const span = spanOf(stretch);
    return {
      ...span,
      nodes: nodes.slice(...stretch),
      leaves: leaves.filter(({ entry }) => holds(span, entry)),
    };
  };
  const lengthOf = (pair: Pair): number => sum(pair.map(spanOf).map(({ first, last }) => last - first));

  const longestFirst = (pairs: Pair[]): Pair[] =>
    pairs.sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, MOST_CUTS);
  const [totals, neighbours] = [equalTotals(nodes), equalNeighbours(nodes, slack)].map(longestFirst);
  // Two totals may be equal by chance, as clients' money is to what they are owed. Then the sides are far larger.
  const sizeOf = ([stretch]: Pair): number =>
    Math.abs(sum(nodes.slice(...stretch).map(({ amount }) => amount)));
  const isPartOf = (pair: Pair, wider: Pair): boolean =>
    pair.every(([at], side) => at >= wider[side][0] && at < wider[side][1]) &&
    sizeOf(wider) > sizeOf(pair) * 1.01;
  const wholes = totals.filter((pair) => !neighbours.some((wider) => isPartOf(pair, wider)));

  for (const [first, second] of [...wholes, ...neighbours]) {
    const sides = asSides(sideOf(first), sideOf(second));
    if (sides) return sides;
  }
  return undefined;
}
