import type { Random } from '../../../basics/random.ts';
import type { Criterion } from '../model/aim.ts';
import { Relief } from '../model/edit-allowance.ts';
import type { Candidate, Judge } from '../model/evaluator.ts';
import { Walker } from './metropolis.ts';

const STAGES = 40;
const STEPS_AT_A_TIME = 4_000;

/** One cooling, from warm to frozen. */
export interface Run {
  /** The criterion to improve. Those before it are held to the best division's figures. */
  readonly focus: Criterion;
  readonly start: Int32Array;
  readonly steps: number;
  /** Whether to aim far beyond the best division, which is quickest while that is poor. */
  readonly bold: boolean;
}

/** Simulated annealing, aimed a little beyond the best division so far. */
export class Annealer {
  private readonly judge: Judge;
  private readonly random: Random;
  private readonly walker: Walker;
  /** A middling item's size, the yardstick for temperatures. */
  private readonly yardstick: number;
  private focus: Criterion = 'total';
  /** How far beyond the best division to aim, when the focus is a gap or a standing. */
  private ambition = 1;
  /** A state is worth rating when no single strain is above `margin` and its cost is below `record`. */
  private margin = 0;
  private record = Infinity;
  /** Work earned for rating states, so that rating never crowds out walking. */
  private credit = 0;

  constructor(judge: Judge, random: Random) {
    const sizes = judge.problem.size.filter((size) => size > 0).sort();
    this.judge = judge;
    this.random = random;
    this.walker = new Walker(judge.problem, judge.aim, judge.best.holders, random);
    this.yardstick = sizes.at(sizes.length >> 1) ?? 1;
  }

  /** Yields after each small piece of work. */
  *anneal({ focus, start, steps, bold }: Run): Generator<void> {
    const { walker, random, yardstick } = this;
    const { tariff } = walker;
    if (!walker.canMove) return;
    const between = (low: number, high: number): number => low * (high / low) ** random.next();
    const levels = focus === 'gap' || focus === 'worst' || focus === 'unmet';
    const warmest = yardstick * between(0.05, 0.4) * (levels ? 2 : 1);
    const coldest = warmest * 0.03;
    this.focus = focus;
    this.ambition = yardstick * (bold ? 30 : between(0.1, 30));
    tariff.strain = levels ? between(1, 6) : between(0.15, 0.8);
    tariff.move = this.judge.aim.origin ? yardstick * between(0.3, 3) : 0;
    tariff.paid = focus === 'paid' ? 0.3 : 0;
    walker.lots.rearrange(start);
    this.adoptCash(this.judge.rate(walker.lots) ?? this.returnToBest());

    for (let stage = 0; stage < STAGES; stage++) {
      tariff.temperature = warmest * (coldest / warmest) ** (stage / (STAGES - 1));
      this.setLimits();
      let reached = false;
      for (let left = Math.ceil(steps / STAGES); left > 0; left -= STEPS_AT_A_TIME) {
        reached = this.walk(Math.min(left, STEPS_AT_A_TIME)) || reached;
        yield;
      }
      if (this.credit > 0 || stage === STAGES - 1) this.adoptCash(this.rate());
      if (!levels) tariff.strain *= reached ? 0.9 : 1.1;
    }
  }

  /** Says whether some state was within the limits. */
  private walk(steps: number): boolean {
    const { walker, judge } = this;
    let reached = false;
    for (let step = 0; step < steps; step++) {
      if (!walker.step() || !walker.strain.isWithin(this.margin)) continue;
      reached = true;
      if (walker.cost >= this.record || this.credit <= 0) continue;
      const before = judge.best;
      this.rate();
      if (judge.best !== before) this.setLimits();
    }
    judge.work += walker.work;
    this.credit = Math.min(this.credit + walker.work / 4, 2e6);
    walker.work = 0;
    return reached;
  }

  private rate(): Candidate | null {
    const { judge } = this;
    const before = judge.work;
    const candidate = judge.rate(this.walker.lots);
    judge.consider(candidate);
    this.credit -= judge.work - before;
    return candidate;
  }

  private returnToBest(): Candidate {
    this.walker.lots.rearrange(this.judge.best.holders);
    return this.judge.best;
  }

  private adoptCash(candidate: Candidate | null): void {
    const { capital } = this.judge.problem;
    candidate?.cash.forEach((cash, party) => (this.walker.strain.balance[party] = cash - capital[party]));
  }

  private setLimits(): void {
    const { judge, walker, focus } = this;
    const { problem, aim } = judge;
    const { losses } = judge.best;
    const { strain, lots, tariff } = walker;
    const isHeld = (criterion: Criterion): boolean =>
      aim.criteria.indexOf(criterion) <= aim.criteria.indexOf(focus);

    const beyond = Math.min(this.ambition, focus === 'gap' ? losses.gap : focus === 'worst' ? Infinity : 0);
    const gapLimit = Math.min(
      aim.gapLimit ?? Infinity,
      isHeld('gap') ? losses.gap - (focus === 'gap' ? beyond : 0) : Infinity,
    );
    const level = isHeld('worst') ? -losses.worst + (focus === 'worst' ? beyond : 0) : -Infinity;
    for (let party = 0; party < problem.parties; party++) {
      strain.floors[party] = Math.max(
        level * problem.share[party],
        (aim.floors?.[party] ?? -Infinity) - problem.capital[party],
      );
    }
    const required = gapLimit > 0 && (focus === 'unmet' || losses.unmet === 0);
    strain.allowance.fill(gapLimit);
    strain.checksRemovals = required && aim.oneRemoval;
    // Envy that is being driven down is nearly always within three edits already.
    const mayBind = !aim.envy || gapLimit === Infinity || judge.hindered > 0;
    if (required && !aim.oneRemoval && mayBind) this.allowWhatEditsRelieve(gapLimit);
    strain.refresh();

    this.margin = Math.max(problem.tie, beyond - problem.tie);
    walker.cost = 0;
    this.record =
      beyond > 0 || focus === 'unmet' || tariff.move + tariff.paid > 0 ? Infinity : lots.total + losses.total;
    judge.work += 500 + 12 * problem.parties ** 2;
  }

  /** Three edits relieve much the same from one state to the next, so this is only renewed now and then. */
  private allowWhatEditsRelieve(gapLimit: number): void {
    const { problem, aim } = this.judge;
    const { strain, lots } = this.walker;
    const relief = new Relief(lots, aim);
    for (let pair = 0; pair < strain.allowance.length; pair++) {
      const [party, other] = [Math.floor(pair / problem.parties), pair % problem.parties];
      if (party !== other)
        strain.allowance[pair] = Math.min(gapLimit, relief.between(party, other, gapLimit));
    }
    this.judge.work += 20 * relief.trials + 150 * strain.allowance.length;
  }
}
