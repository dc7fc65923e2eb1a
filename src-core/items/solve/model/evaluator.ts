import { firstDifference, movesOf, type Aim } from './aim.ts';
import { CashSolver } from './cash-solver.ts';
import type { Losses } from './criteria.ts';
import { EditAllowance } from './edit-allowance.ts';
import { LARGEST_TIE, type FlatCase } from './flat-case.ts';
import { Lots } from './lots.ts';
import { EVALUATION_WORK } from './work.ts';

/** A placement with its best cash, in real numbers. */
export interface Candidate {
  readonly holders: Int32Array;
  readonly cash: Float64Array;
  readonly losses: Losses;
}

/** Evaluates placements exactly under one aim, and keeps the best so far: the incumbent. */
export class Evaluator {
  readonly flat: FlatCase;
  readonly aim: Aim;
  best: Candidate;
  /** Turns false for good once a placement may have been scored worse than it is. No proof stands after that. */
  exact = true;
  /** How many placements the requirement has cost their best cash, or ruled out. */
  requirementHits = 0;
  /** All that was spent under this aim, in the units of `work.ts`. */
  work = 0;
  private readonly scratch: Lots;

  /** `start` must be within the aim's gap limit and floors. */
  constructor(flat: FlatCase, aim: Aim, start: Candidate | Int32Array) {
    this.flat = flat;
    this.aim = aim;
    this.scratch = new Lots(flat, 'holders' in start ? start.holders : start);
    const first = 'holders' in start ? start : this.evaluate(this.scratch);
    if (!first) throw new RangeError('Expected a start within the limits of the aim.');
    this.best = first;
  }

  /** Keeps the candidate if it is better than the best so far, and says whether it was. */
  consider(candidate: Candidate | null): boolean {
    if (!candidate || !this.beatsBest(candidate.losses)) return false;
    this.best = candidate;
    return true;
  }

  offer(holders: ArrayLike<number>): boolean {
    this.scratch.rearrange(holders);
    return this.consider(this.evaluate(this.scratch));
  }

  /** Null when no cash brings the placement within the aim's gap limit and floors. */
  evaluate(lots: Lots): Candidate | null {
    const cashSolver = new CashSolver(lots, this.aim);
    const allowance = new EditAllowance(lots, this.aim);
    const unconstrained = cashSolver.solve();
    let cash = unconstrained;
    // Constraint generation: a pair gets a limit only once its gap is more than the requirement allows.
    while (cash && this.limitPairsToAllowance(cashSolver, allowance, cash)) cash = cashSolver.solve();
    if (cash !== unconstrained) this.requirementHits++;
    this.exact &&= allowance.exact || cash === unconstrained;
    this.work +=
      EVALUATION_WORK.fixed +
      EVALUATION_WORK.perItem * lots.flat.items +
      EVALUATION_WORK.perPair * cashSolver.pairLimits.length +
      EVALUATION_WORK.perTrial * allowance.trials +
      cashSolver.work;
    if (!unconstrained) return null;
    return this.candidateOf(lots, cashSolver, cash ?? unconstrained, cash !== null);
  }

  private beatsBest(losses: Losses): boolean {
    const { aim, best } = this;
    const criterion = aim.criteria.at(firstDifference(aim, losses, best.losses, this.flat.tie));
    return criterion !== undefined && losses[criterion] < best.losses[criterion];
  }

  /** Holds each pair whose gap the requirement does not allow to what it does allow. Says whether there was one. */
  private limitPairsToAllowance(
    cashSolver: CashSolver,
    allowance: EditAllowance,
    cash: Float64Array,
  ): boolean {
    const { parties, noise } = this.flat;
    let found = false;
    for (let pair = 0; pair < parties * parties; pair++) {
      const party = Math.floor(pair / parties);
      const other = pair % parties;
      const gap = cashSolver.gap(party, other, cash) - noise;
      if (gap <= 0) continue;
      const limit = allowance.between(party, other, gap);
      if (limit >= gap || limit >= cashSolver.pairLimits[pair]) continue;
      cashSolver.pairLimits[pair] = limit;
      // No cash can narrow the gap, so one such pair decides the matter.
      if (cashSolver.isCashless) return true;
      found = true;
    }
    return found;
  }

  private candidateOf(lots: Lots, cashSolver: CashSolver, cash: Float64Array, met: boolean): Candidate {
    const { parties, items, share, capital, noise } = this.flat;
    let [worst, paid, moves] = [Infinity, 0, 0];
    for (let party = 0; party < parties; party++) {
      worst = Math.min(worst, (lots.own(party) + cash[party] - capital[party]) / share[party]);
      paid += Math.max(0, -cash[party]);
    }
    if (this.aim.origin)
      for (let item = 0; item < items; item++) moves += movesOf(this.aim, item, lots.holders[item]);
    const gap = cashSolver.largestGap(cash);
    return {
      holders: lots.holders.slice(),
      cash,
      losses: {
        unmet: met ? 0 : 1,
        // Without cash to round, gaps that round up to the same amount tie.
        gap: cashSolver.isCashless ? Math.max(0, Math.ceil(gap - Math.min(noise, LARGEST_TIE))) : gap,
        total: -lots.total,
        worst: -worst,
        moves,
        paid,
        sales: lots.counts[parties],
      },
    };
  }
}
