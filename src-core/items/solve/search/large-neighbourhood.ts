import { range } from '../../../basics/numbers.ts';
import type { Random } from '../../../basics/random.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { NEIGHBOURHOOD_WORK } from '../model/work.ts';
import { stageAt } from '../proof/prover.ts';
import { Tree } from '../proof/tree.ts';

// The figures here are tuned. Wider neighbourhoods and more nodes find more, in fewer attempts.

/** How many items to free. That grows while the trees finish, and shrinks while they do not. */
const WIDTH = { first: 20, least: 4, growth: 1.15, shrinkage: 0.9 };

/** A tree is given up after this many nodes, and each attempt allows a few more. */
const NODE_LIMIT = { first: 100, perAttempt: 3, most: 3000 };

/** Noise in a neighbourhood's ranking, so that no two attempts free the same items. */
const PARTY_NOISE = 1.5;
const CLOSE_CALL_NOISE = 0.4;

/** Against noise of 1, this holds back most items on which the relaxation agrees with the best, but not all. */
const AGREEMENT_PENALTY = 0.7;

/** A tree with its root solved, and the root's solution rounded. */
interface SolvedRoot {
  readonly tree: Tree;
  readonly relaxed: Int32Array;
}

/** Ranks the items for freeing: the lowest keys go first. */
type Neighbourhood = (item: number) => number;

/** Frees some items of the best division and divides them again exactly, with the rest held in place. */
export class LargeNeighbourhoodSearch {
  private readonly evaluator: Evaluator;
  private readonly random: Random;
  /** By the position of the criterion. */
  private readonly roots = new Map<number, SolvedRoot>();
  /** By kind of neighbourhood. */
  private readonly widths = [WIDTH.first, WIDTH.first, WIDTH.first];
  private attempts = 0;

  constructor(evaluator: Evaluator, random: Random) {
    this.evaluator = evaluator;
    this.random = random;
  }

  /** Tries to improve the criterion at `position`, and yields after each small piece of work. */
  *improve(position: number): Generator<void> {
    const { evaluator, random, widths } = this;
    const { tree, relaxed } = yield* this.rootFor(position);
    if (!tree.rewind()) return;

    const { holders } = evaluator.best;
    const kind = random.below(widths.length);
    const key = [this.fewParties(), this.closeCalls(), this.differences(relaxed)][kind];
    const open = range(holders.length).filter(
      (item) => tree.domain.options[item] > 1 && tree.domain.mayHold(item, holders[item]),
    );
    const ranked = open.map((item) => ({ item, key: key(item) })).sort((a, b) => a.key - b.key);
    for (const { item } of ranked.slice(Math.round(widths[kind]))) tree.domain.assign(item, holders[item]);
    evaluator.work += NEIGHBOURHOOD_WORK.fixed + NEIGHBOURHOOD_WORK.perItem * holders.length;

    const nodeLimit = Math.min(NODE_LIMIT.first + NODE_LIMIT.perAttempt * this.attempts, NODE_LIMIT.most);
    this.attempts++;
    while (!tree.isFinished && tree.nodes < nodeLimit) {
      tree.advance();
      yield;
    }
    const width = widths[kind] * (tree.isFinished ? WIDTH.growth : WIDTH.shrinkage);
    widths[kind] = Math.max(WIDTH.least, Math.min(holders.length, width));
  }

  private *rootFor(position: number): Generator<void, SolvedRoot> {
    const stage = stageAt(this.evaluator, position);
    const known = this.roots.get(position);
    if (known && JSON.stringify(known.tree.stage) === JSON.stringify(stage)) return known;
    const tree = new Tree(this.evaluator, stage);
    while (!tree.isFinished && tree.nodes === 0) {
      tree.advance();
      yield;
    }
    const root = { tree, relaxed: tree.branching.holders.slice() };
    this.roots.set(position, root);
    return root;
  }

  /** The items of a few holders, drawn at random. */
  private fewParties(): Neighbourhood {
    const turns = this.random.order(this.evaluator.flat.parties + 1);
    return (item) => turns[this.evaluator.best.holders[item]] + PARTY_NOISE * this.random.next();
  }

  /** Items that somebody else values nearly as much as their holder, or more. */
  private closeCalls(): Neighbourhood {
    const { parties, net, bidders, size } = this.evaluator.flat;
    const worthTo = (item: number, holder: number): number =>
      holder < parties ? net[item * parties + holder] : 0;
    return (item) => {
      const holder = this.evaluator.best.holders[item];
      const rival = bidders[item][bidders[item][0] === holder ? 1 : 0];
      return (
        (worthTo(item, holder) - worthTo(item, rival)) / (size[item] + 1) +
        CLOSE_CALL_NOISE * this.random.next()
      );
    };
  }

  /** Items that the relaxation places elsewhere, as in relaxation induced neighbourhood search (RINS). */
  private differences(other: Int32Array): Neighbourhood {
    return (item) =>
      (other[item] === this.evaluator.best.holders[item] ? AGREEMENT_PENALTY : 0) + this.random.next();
  }
}
