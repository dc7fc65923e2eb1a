import type { Amount } from '../../money/amount.ts';
import type { Entry } from '../lines/entries.ts';

/** Where a sum stands: a total below its terms, or a parent above them. */
export type Place = 'below' | 'above';

/** A row, with the rows that it sums if it is a sum. */
export interface Node {
  readonly entry: Entry;
  /** As the sheet states it; for a total that it leaves blank, as its terms come to. */
  readonly amount: Amount;
  /** The positions of the first and the last entry that it spans, itself included. */
  readonly first: number;
  readonly last: number;
  readonly sum?: Sum;
  /** It is named as a total, but the sheet lists no rows for it, so it counts as an account. */
  readonly isStandIn?: boolean;
}

export interface Term {
  readonly node: Node;
  readonly sign: 1 | -1;
}

export interface Sum {
  readonly place: Place;
  /** In the sheet's order. Empty for a total of rows that stand elsewhere. */
  readonly terms: readonly Term[];
  /** The terms come to its amount. */
  readonly holds: boolean;
  /** It takes some rows from others, as net assets do. */
  readonly isDifference: boolean;
  /** Its name, its formula or the user makes it a sum, whatever its amount. */
  readonly isDeclared: boolean;
  /** How strongly the sheet shows it; see `evidence.ts`. */
  readonly evidence: number;
}

/** A row that equals a run of others, with too little to show that this is more than chance. */
export interface Suspect {
  readonly entry: Entry;
  readonly place: Place;
  readonly evidence: number;
  /** How many of the rows in the run are not zero. */
  readonly count: number;
}

export interface SumTree {
  /** The rows that no sum includes, in the sheet's order. */
  readonly roots: readonly Node[];
  /** Every node, by its entry. */
  readonly nodes: ReadonlyMap<Entry, Node>;
  readonly suspects: readonly Suspect[];
}

export function leafOf(entry: Entry): Node {
  return { entry, amount: entry.amount ?? 0, first: entry.at, last: entry.at };
}

export function sumNode(entry: Entry, sum: Sum): Node {
  let [computed, first, last] = [0, entry.at, entry.at];
  for (const { node, sign } of sum.terms) {
    computed += sign * node.amount;
    first = Math.min(first, node.first);
    last = Math.max(last, node.last);
  }
  return { entry, amount: entry.amount ?? computed, first, last, sum };
}

/** A node and all below it, each with the sign by which it counts in the node. */
export function descendants(root: Node): Term[] {
  const found: Term[] = [];
  const waiting: Term[] = [{ node: root, sign: 1 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    found.push(next);
    for (const { node, sign } of next.node.sum?.terms.toReversed() ?? [])
      waiting.push({ node, sign: sign === next.sign ? 1 : -1 });
  }
  return found;
}

export function leavesOf(root: Node): Term[] {
  return descendants(root).filter(({ node }) => !node.sum);
}
