import { range } from '../../../basics/numbers.ts';
import { Random } from '../../../basics/random.ts';
import type { Evaluator } from '../model/evaluator.ts';
import type { FlatCase } from '../model/flat-case.ts';
import { SCHEDULING_WORK } from '../model/work.ts';
import { isPartition } from '../proof/arithmetic.ts';
import { isRelaxable } from '../proof/relaxation.ts';
import { Annealer } from './annealer.ts';
import { LargeNeighbourhoodSearch } from './large-neighbourhood.ts';
import { PairBalancer } from './pair-balancer.ts';
import { repair } from './repair.ts';

const MAX_PARTIES_FOR_NEIGHBOURHOODS = 14;
const WARM_UP_RUNS = 3;

interface Method {
  readonly run: () => Generator<void>;
  /** The share of the work that it gets while it finds nothing. */
  readonly weight: number;
  /** Work spent, over its weight, and less for each success. The lowest goes next, as in stride scheduling. */
  virtualTime: number;
}

/** Whether enough items are worth the same to two parties for pair balancing to help. */
function hasAgreedItems({ items, parties, net }: FlatCase): boolean {
  const isAgreed = (item: number): boolean =>
    new Set(net.subarray(item * parties, (item + 1) * parties)).size < parties;
  return range(items).filter(isAgreed).length > items / 3;
}

/** Takes turns among the methods of local search, each time on the first criterion that is not yet settled. */
export class Search {
  /** How many criteria need no more work. The caller raises it as proofs come in. */
  settled = 0;
  private readonly evaluator: Evaluator;
  private readonly random: Random;
  private readonly turns: Generator<void>;
  private annealingRuns = 0;
  private balancingRuns = 0;

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    this.random = new Random(evaluator.flat.seed);
    this.turns = this.takeTurns();
  }

  /** Does a small, bounded piece of work. */
  advance(): void {
    this.evaluator.work += SCHEDULING_WORK.perAdvance;
    this.turns.next();
  }

  private get isWarmingUp(): boolean {
    return this.annealingRuns <= WARM_UP_RUNS;
  }

  private get position(): number {
    const { aim, best } = this.evaluator;
    const isOpen = (position: number): boolean => {
      const criterion = aim.criteria[position];
      return (
        position >= this.settled &&
        (best.losses[criterion] > this.evaluator.flat.tie || criterion === 'total' || criterion === 'worst')
      );
    };
    const open = range(aim.criteria.length).filter(isOpen);
    // A criterion may be at its best with no proof of it, so the next gets some of the turns too.
    const chosen = open.length > 1 && !this.isWarmingUp && this.random.next() < 0.1 ? open[1] : open.at(0);
    return chosen ?? aim.criteria.length - 1;
  }

  private *takeTurns(): Generator<void> {
    const { evaluator, random } = this;
    const { flat } = evaluator;
    const annealer = new Annealer(evaluator, random);
    const methods: Method[] = [{ run: () => this.anneal(annealer), weight: 1, virtualTime: 0 }];
    const { origin } = evaluator.aim;
    if (origin && isPartition(flat)) {
      methods.push({ run: () => repair(evaluator, origin, random), weight: 4, virtualTime: 0 });
    } else if (hasAgreedItems(flat)) {
      const balancer = new PairBalancer(evaluator, random);
      methods.push({ run: () => this.balance(balancer), weight: 2, virtualTime: 0 });
    }
    if (flat.parties <= MAX_PARTIES_FOR_NEIGHBOURHOODS && isRelaxable(flat)) {
      const neighbourhoodSearch = new LargeNeighbourhoodSearch(evaluator, random);
      methods.push({
        run: () => neighbourhoodSearch.improve(this.position),
        weight: 3,
        virtualTime: SCHEDULING_WORK.treeDelayPerFigure * flat.items * flat.parties,
      });
    }
    for (;;) {
      const method = methods.reduce((next, other) => (other.virtualTime < next.virtualTime ? other : next));
      const before = evaluator.best;
      let spent: number = SCHEDULING_WORK.perTurn;
      for (let turn = method.run(), done = false; !done;) {
        const start = evaluator.work;
        done = turn.next().done ?? false;
        spent += evaluator.work - start;
        yield;
      }
      method.virtualTime += (spent / method.weight) * (evaluator.best === before ? 1 : 0.3);
    }
  }

  /** Short runs first, for a quick answer, and then longer and longer ones. */
  private anneal(annealer: Annealer): Generator<void> {
    const { flat, aim, best } = this.evaluator;
    const sweeps = Math.min(8 * 1.5 ** this.annealingRuns++, 600);
    const steps = Math.ceil(sweeps * flat.items * Math.min(flat.parties, 10));
    return annealer.anneal({
      focus: aim.criteria[this.position],
      start: best.holders,
      steps,
      isAggressive: this.isWarmingUp,
    });
  }

  private balance(balancer: PairBalancer): Generator<void> {
    return balancer.balance(12 * this.evaluator.flat.parties, 16 + 4 * (this.balancingRuns++ % 4));
  }
}
