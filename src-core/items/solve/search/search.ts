import { range } from '../../../basics/numbers.ts';
import { Random } from '../../../basics/random.ts';
import { paysDues } from '../model/aim.ts';
import { TRAITS } from '../model/criteria.ts';
import type { Evaluator } from '../model/evaluator.ts';
import type { FlatCase } from '../model/flat-case.ts';
import { SCHEDULING_WORK } from '../model/work.ts';
import { isPartition } from '../proof/arithmetic.ts';
import { isRelaxable } from '../proof/relaxation.ts';
import { Annealer } from './annealer.ts';
import { DueAnnealer } from './due-annealer.ts';
import { LargeNeighbourhoodSearch } from './large-neighbourhood.ts';
import { PairBalancer } from './pair-balancer.ts';
import { repair } from './repair.ts';

// The figures here are tuned. They decide how soon a good division is found, and no proof rests on them.

/** A relaxation has a row for each pair of parties, so its pivots slow down steeply as they grow in number. */
const MAX_PARTIES_FOR_NEIGHBOURHOODS = 14;

/** The methods' shares of the work, where they apply. */
const WEIGHTS = { annealing: 1, balancing: 2, neighbourhoods: 3, repair: 4 };

/** A turn that improves the best is charged this part of its work, so its method soon gets another. */
const CHARGE_ON_SUCCESS = 0.3;

const NEXT_CRITERION_CHANCE = 0.1;

/** The first runs of annealing keep to the first open criterion, and aim far beyond the best. */
const WARM_UP_RUNS = 3;

/** The length of a run of annealing. A sweep is a step for each item and party, up to `parties` parties. */
const SWEEPS = { first: 8, growth: 1.5, most: 600, parties: 10 };

const BALANCING_ROUNDS_PER_PARTY = 12;

/** How many items a pair may exchange, by turns. Four more give a closer balance for four times the work. */
const BALANCING_WIDTHS = [16, 20, 24, 28];

interface Method {
  readonly run: () => Generator<void>;
  /** The share of the work that it gets while it finds nothing. */
  readonly weight: number;
  /** Work spent, over its weight, and less for each success. The lowest goes next, as in stride scheduling. */
  virtualTime: number;
}

/** Whether over a third of the items are worth the same to two parties, so that pair balancing can help. */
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
      const isAtItsBest = TRAITS[criterion].endsAtZero && best.losses[criterion] <= this.evaluator.flat.tie;
      return position >= this.settled && !isAtItsBest;
    };
    const open = range(aim.criteria.length).filter(isOpen);
    // A criterion may be at its best with no proof of it, so the next gets some of the turns too.
    if (open.length > 1 && !this.isWarmingUp && this.random.next() < NEXT_CRITERION_CHANCE) return open[1];
    return open.at(0) ?? aim.criteria.length - 1;
  }

  private *takeTurns(): Generator<void> {
    const { evaluator, random } = this;
    const { flat } = evaluator;
    const annealer = paysDues(evaluator.aim)
      ? new DueAnnealer(evaluator, random)
      : new Annealer(evaluator, random);
    const methods: Method[] = [
      { run: () => this.anneal(annealer), weight: WEIGHTS.annealing, virtualTime: 0 },
    ];
    const { origin } = evaluator.aim;
    if (origin && isPartition(flat)) {
      methods.push({ run: () => repair(evaluator, origin, random), weight: WEIGHTS.repair, virtualTime: 0 });
    } else if (hasAgreedItems(flat.agreed ?? flat)) {
      const balancer = new PairBalancer(evaluator, random);
      methods.push({ run: () => this.balance(balancer), weight: WEIGHTS.balancing, virtualTime: 0 });
    }
    if (flat.parties <= MAX_PARTIES_FOR_NEIGHBOURHOODS && isRelaxable(flat)) {
      const neighbourhoodSearch = new LargeNeighbourhoodSearch(evaluator, random);
      methods.push({
        run: () => neighbourhoodSearch.improve(this.position),
        weight: WEIGHTS.neighbourhoods,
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
      method.virtualTime += (spent / method.weight) * (evaluator.best === before ? 1 : CHARGE_ON_SUCCESS);
    }
  }

  /** Short runs first, for a quick answer, and then longer and longer ones. */
  private anneal(annealer: Annealer | DueAnnealer): Generator<void> {
    const { flat, aim, best } = this.evaluator;
    const sweeps = Math.min(SWEEPS.first * SWEEPS.growth ** this.annealingRuns, SWEEPS.most);
    this.annealingRuns++;
    const steps = Math.ceil(sweeps * flat.items * Math.min(flat.parties, SWEEPS.parties));
    return annealer.anneal({
      focus: aim.criteria[this.position],
      start: best.holders,
      steps,
      isAggressive: this.isWarmingUp,
    });
  }

  private balance(balancer: PairBalancer): Generator<void> {
    const width = BALANCING_WIDTHS[this.balancingRuns % BALANCING_WIDTHS.length];
    this.balancingRuns++;
    const { flat, aim } = this.evaluator;
    // Under `entitled` it levels the lots at agreed values, which serves the first criterion only.
    const isOfUse = !paysDues(aim) || this.settled === 0;
    return balancer.balance(isOfUse ? BALANCING_ROUNDS_PER_PARTY * flat.parties : 0, width);
  }
}
