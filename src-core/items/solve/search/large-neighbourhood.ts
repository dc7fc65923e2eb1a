import { range } from '../../../basics/numbers.ts';
import type { Random } from '../../../basics/random.ts';
import type { Judge } from '../model/evaluator.ts';
import { questionAt } from '../proof/prover.ts';
import { Tree } from '../proof/tree.ts';

/** A tree with its root solved, and the root's solution rounded. */
interface Workshop {
  readonly tree: Tree;
  readonly relaxed: Int32Array;
}

/** Ranks the items for freeing: the lowest keys go first. */
type Neighbourhood = (item: number) => number;

/** Frees some items of the best division and divides them again exactly, with the rest held in place. */
export class Redivider {
  private readonly judge: Judge;
  private readonly random: Random;
  /** By the position of the criterion. */
  private readonly workshops = new Map<number, Workshop>();
  /** How many items to free, by neighbourhood. It grows while the trees finish, and shrinks while they do not. */
  private readonly widths = [20, 20, 20];
  private attempts = 0;

  constructor(judge: Judge, random: Random) {
    this.judge = judge;
    this.random = random;
  }

  /** Tries to improve the criterion at `position`, and yields after each small piece of work. */
  *redivide(position: number): Generator<void> {
    const { judge, random, widths } = this;
    const { tree, relaxed } = yield* this.workshopFor(position);
    if (!tree.rewind()) return;

    const { holders } = judge.best;
    const kind = random.below(widths.length);
    const key = [this.fewParties(), this.closeCalls(), this.differences(relaxed)][kind];
    const open = range(holders.length).filter(
      (item) => tree.domain.options[item] > 1 && tree.domain.mayHold(item, holders[item]),
    );
    const ranked = open.map((item) => ({ item, key: key(item) })).sort((a, b) => a.key - b.key);
    for (const { item } of ranked.slice(Math.round(widths[kind]))) tree.domain.assign(item, holders[item]);
    judge.work += 5000 + 400 * holders.length;

    const patience = Math.min(100 + 3 * this.attempts++, 3000);
    while (!tree.isFinished && tree.nodes < patience) {
      tree.advance();
      yield;
    }
    widths[kind] = Math.max(4, Math.min(holders.length, widths[kind] * (tree.isFinished ? 1.15 : 0.9)));
  }

  private *workshopFor(position: number): Generator<void, Workshop> {
    const question = questionAt(this.judge, position);
    const known = this.workshops.get(position);
    if (known && JSON.stringify(known.tree.question) === JSON.stringify(question)) return known;
    const tree = new Tree(this.judge, question);
    while (!tree.isFinished && tree.nodes === 0) {
      tree.advance();
      yield;
    }
    const workshop = { tree, relaxed: tree.branching.holders.slice() };
    this.workshops.set(position, workshop);
    return workshop;
  }

  private fewParties(): Neighbourhood {
    const turns = this.random.order(this.judge.problem.parties + 1);
    return (item) => turns[this.judge.best.holders[item]] + 1.5 * this.random.next();
  }

  /** Items that somebody else values nearly as much as their holder, or more. */
  private closeCalls(): Neighbourhood {
    const { parties, net, bidders, size } = this.judge.problem;
    const worthTo = (item: number, holder: number): number =>
      holder < parties ? net[item * parties + holder] : 0;
    return (item) => {
      const holder = this.judge.best.holders[item];
      const rival = bidders[item][bidders[item][0] === holder ? 1 : 0];
      return (worthTo(item, holder) - worthTo(item, rival)) / (size[item] + 1) + 0.4 * this.random.next();
    };
  }

  private differences(other: Int32Array): Neighbourhood {
    return (item) => (other[item] === this.judge.best.holders[item] ? 0.7 : 0) + this.random.next();
  }
}
