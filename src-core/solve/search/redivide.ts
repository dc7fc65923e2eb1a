import { range } from '../../numbers.ts';
import type { Random } from '../../random.ts';
import type { Judge } from '../model/judge.ts';
import { questionAt } from '../proof/prover.ts';
import { Tree } from '../proof/tree.ts';

const NODES = 300;

/** Frees some items of the best division and divides them again exactly, with the rest held in place. */
export class Redivider {
  private readonly judge: Judge;
  private readonly random: Random;
  /** How many items to free. It grows while the trees finish, and shrinks while they do not. */
  private width = 16;

  constructor(judge: Judge, random: Random) {
    this.judge = judge;
    this.random = random;
  }

  /** Tries to improve the criterion at `position`, and yields after each small piece of work. */
  *redivide(position: number): Generator<void> {
    const { judge } = this;
    const { holders } = judge.best;
    const tree = new Tree(judge, questionAt(judge, position));
    for (const item of this.byUrgency().slice(Math.round(this.width))) tree.assign(item, holders[item]);
    while (!tree.isFinished && tree.nodes < NODES) {
      tree.advance();
      yield;
    }
    this.width = Math.max(6, Math.min(judge.problem.items, this.width * (tree.isFinished ? 1.1 : 0.9)));
  }

  /** A random order that favours a few parties' items, or else items that are not at their highest use. */
  private byUrgency(): number[] {
    const { random } = this;
    const { items, parties, net, bidders, size } = this.judge.problem;
    const { holders } = this.judge.best;
    const turns = random.order(parties + 1);
    const worthTo = (item: number, holder: number): number =>
      holder < parties ? net[item * parties + holder] : 0;
    const lead = (item: number): number => {
      const rival = bidders[item].find((holder) => holder !== holders[item]);
      return rival === undefined
        ? Infinity
        : (worthTo(item, holders[item]) - worthTo(item, rival)) / (size[item] + 1);
    };
    const byParty = random.next() < 0.5;
    const keys = range(items).map((item) =>
      byParty ? turns[holders[item]] + 1.5 * random.next() : lead(item) + 0.4 * random.next(),
    );
    return range(items).sort((a, b) => keys[a] - keys[b]);
  }
}
