import type { Random } from '../../../basics/random.ts';
import type { Criterion } from '../model/criteria.ts';
import { EditAllowance } from '../model/edit-allowance.ts';
import type { Candidate, Evaluator } from '../model/evaluator.ts';
import { ANNEALING_LIMITS_WORK, BUDGET, EVALUATION_WORK } from '../model/work.ts';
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
import { MetropolisChain } from './metropolis.ts';

// The figures here are tuned.

/** Runs that pursue a constraint start this many times hotter. */
const CONSTRAINT_HEATING = 2;

/** In median items, as temperatures are: how far beyond the best to aim. */
const TARGET_DISTANCE: Range = [0.1, 30];

/** The value that a run gives up to save a unit paid out of pocket, when that is its focus. */
const PAID_WEIGHT = 0.3;

/** Violation weighs more than value when ending it is the point, and less when it is a side constraint. */
const VIOLATION_WEIGHT_AS_FOCUS: Range = [1, 6];
const VIOLATION_WEIGHT_OTHERWISE: Range = [0.15, 0.8];

/** An adaptive penalty: a side constraint weighs less after a temperature that met it, and otherwise more. */
const EASING = 0.9;
const STIFFENING = 1.1;

/**
 * How the chain pursues each criterion: as a constraint, through the limits of its `Violation`; as a cost, through
 * its `EnergyWeights`; or not at all, which leaves the criterion to the other methods.
 */
const PURSUIT: Readonly<Record<Criterion, 'constraint' | 'cost' | 'none'>> = {
  unmet: 'constraint',
  gap: 'constraint',
  worst: 'constraint',
  level: 'none',
  total: 'cost',
  moves: 'cost',
  debt: 'none',
  deferred: 'none',
  paid: 'cost',
  sales: 'none',
};

/** Simulated annealing, aimed a little beyond the best division so far. */
export class Annealer {
  private readonly evaluator: Evaluator;
  private readonly random: Random;
  private readonly chain: MetropolisChain;
  /** The median item's size: the unit of temperatures and of other tuned amounts. */
  private readonly medianSize: number;
  private focus: Criterion = 'total';
  /** How far beyond the best division to aim, when the focus is a gap or a standing. */
  private targetDistance = 1;
  /** A state is worth evaluating when no single violation is above `margin` and its cost is below `costToBeat`. */
  private margin = 0;
  private costToBeat = Infinity;
  /** Work earned for evaluating states, so that evaluation never crowds out the chain. */
  private evaluationCredit = 0;

  constructor(evaluator: Evaluator, random: Random) {
    this.evaluator = evaluator;
    this.random = random;
    this.chain = new MetropolisChain(evaluator.flat, evaluator.aim, evaluator.best.holders, random);
    this.medianSize = medianOf(evaluator.flat.size);
  }

  /** Yields after each small piece of work. */
  *anneal({ focus, start, steps, isAggressive }: AnnealingRun): Generator<void> {
    const { chain, random, medianSize } = this;
    const { weights } = chain;
    if (!chain.canMove) return;
    const draw = (range: Range): number => drawFrom(range, random);
    const isConstraint = PURSUIT[focus] === 'constraint';
    const firstTemperature = medianSize * draw(FIRST_TEMPERATURE) * (isConstraint ? CONSTRAINT_HEATING : 1);

    this.focus = focus;
    this.targetDistance = medianSize * (isAggressive ? TARGET_DISTANCE[1] : draw(TARGET_DISTANCE));
    weights.violation = draw(isConstraint ? VIOLATION_WEIGHT_AS_FOCUS : VIOLATION_WEIGHT_OTHERWISE);
    weights.move = this.evaluator.aim.origin ? medianSize * draw(MOVE_WEIGHT) : 0;
    weights.paid = focus === 'paid' ? PAID_WEIGHT : 0;
    chain.lots.rearrange(start);
    this.adoptCash(this.evaluator.evaluate(chain.lots) ?? this.returnToBest());

    for (let step = 0; step < TEMPERATURES; step++) {
      weights.temperature = temperatureAt(step, firstTemperature);
      this.setLimits();
      let reached = false;
      for (let left = Math.ceil(steps / TEMPERATURES); left > 0; left -= STEPS_AT_A_TIME) {
        if (this.walk(Math.min(left, STEPS_AT_A_TIME))) reached = true;
        yield;
      }
      if (this.evaluationCredit > 0 || step === TEMPERATURES - 1) this.adoptCash(this.evaluate());
      if (!isConstraint) weights.violation *= reached ? EASING : STIFFENING;
    }
  }

  /** Says whether some state was within the limits. */
  private walk(steps: number): boolean {
    const { chain, evaluator } = this;
    let reached = false;
    for (let step = 0; step < steps; step++) {
      if (!chain.step() || !chain.violation.isWithin(this.margin)) continue;
      reached = true;
      if (chain.cost >= this.costToBeat || this.evaluationCredit <= 0) continue;
      const before = evaluator.best;
      this.evaluate();
      if (evaluator.best !== before) this.setLimits();
    }
    evaluator.work += chain.work;
    this.evaluationCredit = Math.min(
      this.evaluationCredit + chain.work * EVALUATION_SHARE,
      BUDGET.evaluationCredit,
    );
    chain.work = 0;
    return reached;
  }

  private evaluate(): Candidate | null {
    const { evaluator } = this;
    const before = evaluator.work;
    const candidate = evaluator.evaluate(this.chain.lots);
    evaluator.consider(candidate);
    this.evaluationCredit -= evaluator.work - before;
    return candidate;
  }

  private returnToBest(): Candidate {
    this.chain.lots.rearrange(this.evaluator.best.holders);
    return this.evaluator.best;
  }

  private adoptCash(candidate: Candidate | null): void {
    const { capital } = this.evaluator.flat;
    candidate?.cash.forEach((cash, party) => (this.chain.violation.netCash[party] = cash - capital[party]));
  }

  private setLimits(): void {
    const { evaluator, chain, focus } = this;
    const { flat, aim } = evaluator;
    const { losses } = evaluator.best;
    const { violation, lots, weights } = chain;
    const isHeld = (criterion: Criterion): boolean =>
      aim.criteria.indexOf(criterion) <= aim.criteria.indexOf(focus);

    let beyond = 0;
    let gapLimit = aim.gapLimit ?? Infinity;
    let level = -Infinity;
    if (focus === 'gap') {
      beyond = Math.min(this.targetDistance, losses.gap);
      gapLimit = Math.min(gapLimit, losses.gap - beyond);
    } else if (isHeld('gap')) {
      gapLimit = Math.min(gapLimit, losses.gap);
    }
    if (focus === 'worst') {
      beyond = this.targetDistance;
      level = -losses.worst + beyond;
    } else if (isHeld('worst')) {
      level = -losses.worst;
    }
    for (let party = 0; party < flat.parties; party++) {
      violation.floors[party] = Math.max(
        level * flat.share[party],
        (aim.floors?.[party] ?? -Infinity) - flat.capital[party],
      );
    }
    const required = gapLimit > 0 && (focus === 'unmet' || losses.unmet === 0);
    violation.pairLimits.fill(gapLimit);
    violation.checksRemovals = required && aim.oneRemoval;
    // Envy that is being driven down is nearly always within three edits already.
    const mayBind = !aim.envy || gapLimit === Infinity || evaluator.requirementHits > 0;
    if (required && !aim.oneRemoval && mayBind) this.limitPairsToAllowance(gapLimit);
    violation.refresh();

    this.margin = Math.max(flat.tie, beyond - flat.tie);
    chain.cost = 0;
    // Where the cost is just the value lost from here on, a state must make up what this one lacks on the best.
    const seeksValueAlone = beyond <= 0 && focus !== 'unmet' && weights.move === 0 && weights.paid === 0;
    this.costToBeat = seeksValueAlone ? lots.total + losses.total : Infinity;
    evaluator.work += ANNEALING_LIMITS_WORK.fixed + ANNEALING_LIMITS_WORK.perPair * flat.parties ** 2;
  }

  /** Three edits allow much the same from one state to the next, so this is only renewed now and then. */
  private limitPairsToAllowance(gapLimit: number): void {
    const { flat, aim } = this.evaluator;
    const { violation, lots } = this.chain;
    const allowance = new EditAllowance(lots, aim);
    for (let pair = 0; pair < violation.pairLimits.length; pair++) {
      const [party, other] = [Math.floor(pair / flat.parties), pair % flat.parties];
      if (party !== other)
        violation.pairLimits[pair] = Math.min(gapLimit, allowance.between(party, other, gapLimit));
    }
    this.evaluator.work +=
      EVALUATION_WORK.perTrial * allowance.trials +
      ANNEALING_LIMITS_WORK.perAllowance * violation.pairLimits.length;
  }
}
