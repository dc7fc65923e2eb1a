import { range } from '../../../basics/numbers.ts';
import { Random } from '../../../basics/random.ts';
import type { Judge } from '../model/evaluator.ts';
import type { Problem } from '../model/flat-case.ts';
import { isPartition } from '../proof/arithmetic.ts';
import { isRelaxable } from '../proof/relaxation.ts';
import { Annealer } from './annealer.ts';
import { Redivider } from './large-neighbourhood.ts';
import { Leveller } from './pair-balancer.ts';
import { mend } from './repair.ts';

const MAX_PARTIES_TO_REDIVIDE = 14;
const FIRST_COOLINGS = 3;

interface Method {
  readonly run: () => Generator<void>;
  /** The share of the work that it gets while it finds nothing. */
  readonly weight: number;
  /** Work spent, over its weight, and less for each success. The lowest goes next. */
  debt: number;
}

/** Whether enough items are worth the same to two parties for levelling to help. */
function hasAgreedItems({ items, parties, net }: Problem): boolean {
  const isAgreed = (item: number): boolean =>
    new Set(net.subarray(item * parties, (item + 1) * parties)).size < parties;
  return range(items).filter(isAgreed).length > items / 3;
}

/** Takes turns among the methods of local search, each time on the first criterion that is not yet settled. */
export class Search {
  /** How many criteria need no more work. The caller raises it as proofs come in. */
  settled = 0;
  private readonly judge: Judge;
  private readonly random: Random;
  private readonly turns: Generator<void>;
  private coolings = 0;
  private levellings = 0;

  constructor(judge: Judge) {
    this.judge = judge;
    this.random = new Random(judge.problem.seed);
    this.turns = this.takeTurns();
  }

  /** Does a small, bounded piece of work. */
  advance(): void {
    this.judge.work += 50;
    this.turns.next();
  }

  private get isWarmingUp(): boolean {
    return this.coolings <= FIRST_COOLINGS;
  }

  private get position(): number {
    const { aim, best } = this.judge;
    const isOpen = (position: number): boolean => {
      const criterion = aim.criteria[position];
      return (
        position >= this.settled &&
        (best.losses[criterion] > this.judge.problem.tie || criterion === 'total' || criterion === 'worst')
      );
    };
    const open = range(aim.criteria.length).filter(isOpen);
    // A criterion may be at its best with no proof of it, so the next gets some of the turns too.
    const chosen = open.length > 1 && !this.isWarmingUp && this.random.next() < 0.1 ? open[1] : open.at(0);
    return chosen ?? aim.criteria.length - 1;
  }

  private *takeTurns(): Generator<void> {
    const { judge, random } = this;
    const { problem } = judge;
    const annealer = new Annealer(judge, random);
    const methods: Method[] = [{ run: () => this.anneal(annealer), weight: 1, debt: 0 }];
    const { origin } = judge.aim;
    if (origin && isPartition(problem)) {
      methods.push({ run: () => mend(judge, origin, random), weight: 4, debt: 0 });
    } else if (hasAgreedItems(problem)) {
      const leveller = new Leveller(judge, random);
      methods.push({ run: () => this.level(leveller), weight: 2, debt: 0 });
    }
    if (problem.parties <= MAX_PARTIES_TO_REDIVIDE && isRelaxable(problem)) {
      const redivider = new Redivider(judge, random);
      methods.push({
        run: () => redivider.redivide(this.position),
        weight: 3,
        debt: 3000 * problem.items * problem.parties,
      });
    }
    for (;;) {
      const method = methods.reduce((next, other) => (other.debt < next.debt ? other : next));
      const before = judge.best;
      let spent = 1000;
      for (let turn = method.run(), done = false; !done;) {
        const start = judge.work;
        done = turn.next().done ?? false;
        spent += judge.work - start;
        yield;
      }
      method.debt += (spent / method.weight) * (judge.best === before ? 1 : 0.3);
    }
  }

  /** Short coolings first, for a quick answer, and then longer and longer ones. */
  private anneal(annealer: Annealer): Generator<void> {
    const { problem, aim, best } = this.judge;
    const sweeps = Math.min(8 * 1.5 ** this.coolings++, 600);
    const steps = Math.ceil(sweeps * problem.items * Math.min(problem.parties, 10));
    return annealer.anneal({
      focus: aim.criteria[this.position],
      start: best.holders,
      steps,
      bold: this.isWarmingUp,
    });
  }

  private level(leveller: Leveller): Generator<void> {
    return leveller.level(12 * this.judge.problem.parties, 16 + 4 * (this.levellings++ % 4));
  }
}
