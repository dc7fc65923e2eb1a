// Finds the two sides of a balance sheet from their amounts, in any language.
import { range } from '../../basics/numbers.ts';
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

/** Two stretches of rows, one after the other, that come to the same amount. Of several, the longest. */
export function findSides(tree: SumTree, leaves: readonly Leaf[], slack: Slack): Sides | undefined {
  const nodes = tree.roots.flatMap(unfolded);
  const totalBefore = [0];
  for (const { amount } of nodes) totalBefore.push(totalBefore[totalBefore.length - 1] + amount);
  const sideBetween = (from: number, to: number): Side => {
    const span = { first: nodes[from].first, last: nodes[to - 1].last };
    return {
      ...span,
      nodes: nodes.slice(from, to),
      leaves: leaves.filter(({ entry }) => holds(span, entry)),
    };
  };

  const cuts = cutsBetween(nodes);
  const candidates: [start: number, middle: number, end: number][] = [];
  for (const middle of cuts) {
    for (const start of cuts.filter((cut) => cut < middle)) {
      const first = Math.abs(totalBefore[middle] - totalBefore[start]);
      const isEqual = (end: number): boolean =>
        Math.abs(Math.abs(totalBefore[end] - totalBefore[middle]) - first) <= slack(first, end - start);
      for (const end of cuts)
        if (end > middle && first > 0 && isEqual(end)) candidates.push([start, middle, end]);
    }
  }
  const lengthOf = ([start, , end]: (typeof candidates)[number]): number =>
    nodes[end - 1].last - nodes[start].first;
  for (const [start, middle, end] of candidates
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_CUTS)) {
    const sides = asSides(sideBetween(start, middle), sideBetween(middle, end));
    if (sides) return sides;
  }
  return undefined;
}
