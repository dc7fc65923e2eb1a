import { firstDifference, movesOf, type Aim, type Losses } from './aim.ts';
import { Ledger } from './cash-solver.ts';
import { Relief } from './edit-allowance.ts';
import type { Problem } from './flat-case.ts';
import { Lots } from './lots.ts';

/** A placement with its best cash, in real numbers. */
export interface Candidate {
  readonly holders: Int32Array;
  readonly cash: Float64Array;
  readonly losses: Losses;
}

/** Rates placements exactly under one aim, and keeps the best. */
export class Judge {
  readonly problem: Problem;
  readonly aim: Aim;
  best: Candidate;
  /** Turns false for good once a placement may have been rated worse than it is. No proof stands after that. */
  exact = true;
  /** How many placements the requirement has cost their best cash, or ruled out. */
  hindered = 0;
  /** All that was spent under this aim, in units of about a nanosecond. Unlike a clock, it repeats. */
  work = 0;
  private readonly scratch: Lots;

  /** `start` must be within the aim's gap limit and floors. */
  constructor(problem: Problem, aim: Aim, start: Candidate | Int32Array) {
    this.problem = problem;
    this.aim = aim;
    this.scratch = new Lots(problem, 'holders' in start ? start.holders : start);
    const first = 'holders' in start ? start : this.rate(this.scratch);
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
    return this.consider(this.rate(this.scratch));
  }

  /** Null when no cash brings the placement within the aim's gap limit and floors. */
  rate(lots: Lots): Candidate | null {
    const ledger = new Ledger(lots, this.aim);
    const relief = new Relief(lots, this.aim);
    const free = ledger.settle();
    let cash = free;
    while (cash && this.limitUnrelievedPairs(ledger, relief, cash)) cash = ledger.settle();
    if (cash !== free) this.hindered++;
    this.exact &&= relief.exact || cash === free;
    this.work +=
      2000 + 2 * lots.problem.items + 15 * ledger.pairLimits.length + 2 * ledger.steps + 20 * relief.trials;
    return free && this.candidateOf(lots, ledger, cash ?? free, cash !== null);
  }

  private beatsBest(losses: Losses): boolean {
    const { aim, best } = this;
    const criterion = aim.criteria.at(firstDifference(aim, losses, best.losses, this.problem.tie));
    return criterion !== undefined && losses[criterion] < best.losses[criterion];
  }

  /** Holds each pair whose gap the requirement does not allow to what it does allow. Says whether there was one. */
  private limitUnrelievedPairs(ledger: Ledger, relief: Relief, cash: Float64Array): boolean {
    const { parties, noise } = this.problem;
    let found = false;
    for (let pair = 0; pair < parties * parties; pair++) {
      const party = Math.floor(pair / parties);
      const gap = ledger.gap(party, pair % parties, cash) - noise;
      if (gap <= 0) continue;
      const limit = relief.between(party, pair % parties, gap);
      if (limit >= gap || limit >= ledger.pairLimits[pair]) continue;
      ledger.pairLimits[pair] = limit;
      if (ledger.isRigid) return true;
      found = true;
    }
    return found;
  }

  private candidateOf(lots: Lots, ledger: Ledger, cash: Float64Array, met: boolean): Candidate {
    const { parties, items, share, capital, noise } = this.problem;
    let [worst, paid, moves] = [Infinity, 0, 0];
    for (let party = 0; party < parties; party++) {
      worst = Math.min(worst, (lots.own(party) + cash[party] - capital[party]) / share[party]);
      paid += Math.max(0, -cash[party]);
    }
    if (this.aim.origin)
      for (let item = 0; item < items; item++) moves += movesOf(this.aim, item, lots.holders[item]);
    const gap = ledger.largestGap(cash);
    return {
      holders: lots.holders.slice(),
      cash,
      losses: {
        unmet: met ? 0 : 1,
        // Without cash to round, gaps that round up to the same amount tie.
        gap: ledger.isRigid ? Math.max(0, Math.ceil(gap - Math.min(noise, 0.25))) : gap,
        total: -lots.total,
        worst: -worst,
        moves,
        paid,
        sales: lots.counts[parties],
      },
    };
  }
}
