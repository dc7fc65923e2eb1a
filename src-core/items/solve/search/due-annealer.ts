import type { Random } from '../../../basics/random.ts';
import type { Criterion } from '../model/criteria.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { BUDGET } from '../model/work.ts';
import {
  drawFrom,
  EVALUATION_SHARE,
  FIRST_TEMPERATURE,
  medianOf,
  MOVE_WEIGHT,
  STEPS_AT_A_TIME,
  temperatureAt,
  TEMPERATURES,
  type AnnealingRun,
  type Range,
} from './cooling.ts';
import { DueChain, type DueWeights } from './due-chain.ts';

// The figures here are tuned.

/** What a unit of cash lacking costs at first, against a unit of the focus. */
const LACK_WEIGHT: Range = [0.6, 6];

/** An adaptive penalty: the lack weighs less after a temperature that reached the level, and otherwise more. */
const EASING = 0.9;
const STIFFENING = 1.25;

/** A criterion before the focus weighs so much that the chain all but never gives any of it up. */
const HELD = 1000;

/** A criterion after the focus only steers the chain among equals. */
const STEERING = 0.05;

/** The criteria that the chain can weigh. Envy it cannot, so for that it wanders among the placements that tie. */
const WEIGHT_OF = {
  total: 'value',
  moves: 'move',
  debt: 'debt',
  deferred: 'deferred',
  paid: 'paid',
} as const satisfies Partial<Record<Criterion, keyof DueWeights>>;

/** Simulated annealing under `entitled`. */
export class DueAnnealer {
  private readonly evaluator: Evaluator;
  private readonly random: Random;
  private readonly chain: DueChain;
  private readonly medianSize: number;
  private focus: Criterion = 'level';
  /** Work earned for evaluating states, so that evaluation never crowds out the chain. */
  private evaluationCredit = 0;

  constructor(evaluator: Evaluator, random: Random) {
    this.evaluator = evaluator;
    this.random = random;
    this.chain = new DueChain(evaluator.flat, evaluator.aim, evaluator.best.holders, random);
    this.medianSize = medianOf(evaluator.flat.size);
  }

  /** Yields after each small piece of work. `heat` below one keeps the run nearer to its start. */
  *anneal({ focus, start, steps }: Omit<AnnealingRun, 'isAggressive'>, heat = 1): Generator<void> {
    const { chain, random } = this;
    if (!chain.canMove) return;
    const firstTemperature = heat * this.medianSize * drawFrom(FIRST_TEMPERATURE, random);
    this.focus = focus;
    this.setWeights();
    chain.rearrange(start);
    this.aimBeyondBest();
    for (let step = 0; step < TEMPERATURES; step++) {
      chain.weights.temperature = temperatureAt(step, firstTemperature);
      let reached = false;
      for (let left = Math.ceil(steps / TEMPERATURES); left > 0; left -= STEPS_AT_A_TIME) {
        if (this.walk(Math.min(left, STEPS_AT_A_TIME))) reached = true;
        yield;
      }
      if (focus !== 'level') chain.weights.lack *= reached ? EASING : STIFFENING;
    }
  }

  private setWeights(): void {
    const { weights } = this.chain;
    const { criteria } = this.evaluator.aim;
    const focusAt = criteria.indexOf(this.focus);
    for (const [criterion, key] of Object.entries(WEIGHT_OF)) {
      const position = criteria.indexOf(criterion as Criterion);
      const later = position < 0 ? 0 : STEERING ** (position - focusAt);
      weights[key] = position >= 0 && position < focusAt ? HELD : later;
    }
    weights.move *= this.medianSize * drawFrom(MOVE_WEIGHT, this.random);
    weights.lack = this.focus === 'level' ? 1 : drawFrom(LACK_WEIGHT, this.random);
  }

  private aimBeyondBest(): void {
    const { best, flat } = this.evaluator;
    const level = -best.losses.level;
    this.chain.aimAt(level, this.focus === 'level' ? flat.dueLevel : level);
    this.chain.cost = this.chain.weights.value * (-best.losses.total - this.chain.lots.total);
  }

  /** Says whether some state reached the level. */
  private walk(steps: number): boolean {
    const { chain, evaluator, focus } = this;
    const { parties, tie } = evaluator.flat;
    const margin = parties * tie;
    const isBlind = focus === 'unmet' || focus === 'gap';
    let reached = chain.lack <= margin;
    for (let step = 0; step < steps; step++) {
      if (!chain.step() || chain.lack > margin) continue;
      reached = true;
      const isSurelyBetter = focus === 'level' && chain.lack < -margin;
      const mayBeBetter = chain.cost < -tie || (isBlind && chain.cost < HELD);
      if (isSurelyBetter || (mayBeBetter && this.evaluationCredit > 0)) this.evaluate();
    }
    evaluator.work += chain.work;
    this.evaluationCredit = Math.min(
      this.evaluationCredit + chain.work * EVALUATION_SHARE,
      BUDGET.evaluationCredit,
    );
    chain.work = 0;
    return reached;
  }

  private evaluate(): void {
    const { evaluator } = this;
    const before = evaluator.work;
    // A better division pays for its own evaluation.
    if (evaluator.consider(evaluator.evaluate(this.chain.lots))) this.aimBeyondBest();
    else this.evaluationCredit -= evaluator.work - before;
  }
}
