import { range } from '../../../basics/numbers.ts';
import type { Random } from '../../../basics/random.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { NEIGHBOURHOOD_WORK } from '../model/work.ts';
import { stageAt } from '../proof/prover.ts';
import { Tree } from '../proof/tree.ts';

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
  /** How many items to free, by neighbourhood. It grows while the trees finish, and shrinks while they do not. */
  private readonly widths = [20, 20, 20];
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

    const nodeLimit = Math.min(100 + 3 * this.attempts++, 3000);
    while (!tree.isFinished && tree.nodes < nodeLimit) {
      tree.advance();
      yield;
    }
    widths[kind] = Math.max(4, Math.min(holders.length, widths[kind] * (tree.isFinished ? 1.15 : 0.9)));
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

  private fewParties(): Neighbourhood {
    const turns = this.random.order(this.evaluator.flat.parties + 1);
    return (item) => turns[this.evaluator.best.holders[item]] + 1.5 * this.random.next();
  }

  /** Items that somebody else values nearly as much as their holder, or more. */
  private closeCalls(): Neighbourhood {
    const { parties, net, bidders, size } = this.evaluator.flat;
    const worthTo = (item: number, holder: number): number =>
      holder < parties ? net[item * parties + holder] : 0;
    return (item) => {
      const holder = this.evaluator.best.holders[item];
      const rival = bidders[item][bidders[item][0] === holder ? 1 : 0];
      return (worthTo(item, holder) - worthTo(item, rival)) / (size[item] + 1) + 0.4 * this.random.next();
    };
  }

  private differences(other: Int32Array): Neighbourhood {
    return (item) => (other[item] === this.evaluator.best.holders[item] ? 0.7 : 0) + this.random.next();
  }
}
