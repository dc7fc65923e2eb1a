import type { Random } from '../../../basics/random.ts';
import type { Criterion } from '../model/aim.ts';
import { EditAllowance } from '../model/edit-allowance.ts';
import type { Candidate, Evaluator } from '../model/evaluator.ts';
import { ANNEALING_LIMITS_WORK, BUDGET, EVALUATION_WORK } from '../model/work.ts';
import { MetropolisChain } from './metropolis.ts';

const TEMPERATURES = 40;
const STEPS_AT_A_TIME = 4_000;

/** One pass through the cooling schedule. */
export interface AnnealingRun {
  /** The criterion to improve. Those before it are held to the best division's figures. */
  readonly focus: Criterion;
  readonly start: Int32Array;
  readonly steps: number;
  /** Whether to aim far beyond the best division, which is quickest while that is poor. */
  readonly isAggressive: boolean;
}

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
    const sizes = evaluator.flat.size.filter((size) => size > 0).sort();
    this.evaluator = evaluator;
    this.random = random;
    this.chain = new MetropolisChain(evaluator.flat, evaluator.aim, evaluator.best.holders, random);
    this.medianSize = sizes.at(sizes.length >> 1) ?? 1;
  }

  /** Yields after each small piece of work. */
  *anneal({ focus, start, steps, isAggressive }: AnnealingRun): Generator<void> {
    const { chain, random, medianSize } = this;
    const { weights } = chain;
    if (!chain.canMove) return;
    const between = (low: number, high: number): number => low * (high / low) ** random.next();
    const isConstraint = focus === 'gap' || focus === 'worst' || focus === 'unmet';
    const firstTemperature = medianSize * between(0.05, 0.4) * (isConstraint ? 2 : 1);
    const lastTemperature = firstTemperature * 0.03;
    this.focus = focus;
    this.targetDistance = medianSize * (isAggressive ? 30 : between(0.1, 30));
    weights.violation = isConstraint ? between(1, 6) : between(0.15, 0.8);
    weights.move = this.evaluator.aim.origin ? medianSize * between(0.3, 3) : 0;
    weights.paid = focus === 'paid' ? 0.3 : 0;
    chain.lots.rearrange(start);
    this.adoptCash(this.evaluator.evaluate(chain.lots) ?? this.returnToBest());

    for (let step = 0; step < TEMPERATURES; step++) {
      weights.temperature =
        firstTemperature * (lastTemperature / firstTemperature) ** (step / (TEMPERATURES - 1));
      this.setLimits();
      let reached = false;
      for (let left = Math.ceil(steps / TEMPERATURES); left > 0; left -= STEPS_AT_A_TIME) {
        reached = this.walk(Math.min(left, STEPS_AT_A_TIME)) || reached;
        yield;
      }
      if (this.evaluationCredit > 0 || step === TEMPERATURES - 1) this.adoptCash(this.evaluate());
      if (!isConstraint) weights.violation *= reached ? 0.9 : 1.1;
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
    this.evaluationCredit = Math.min(this.evaluationCredit + chain.work / 4, BUDGET.evaluationCredit);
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

    const beyond = Math.min(
      this.targetDistance,
      focus === 'gap' ? losses.gap : focus === 'worst' ? Infinity : 0,
    );
    const gapLimit = Math.min(
      aim.gapLimit ?? Infinity,
      isHeld('gap') ? losses.gap - (focus === 'gap' ? beyond : 0) : Infinity,
    );
    const level = isHeld('worst') ? -losses.worst + (focus === 'worst' ? beyond : 0) : -Infinity;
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
    this.costToBeat =
      beyond > 0 || focus === 'unmet' || weights.move + weights.paid > 0
        ? Infinity
        : lots.total + losses.total;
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
