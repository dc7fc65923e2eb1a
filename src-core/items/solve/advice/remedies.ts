import { range, sum } from '../../../basics/numbers.ts';
import { parseDecimal, toDecimal } from '../../../money/amount.ts';
import type { Goal } from '../../case/goals.ts';
import type { Firm } from '../../case/model.ts';
import type { Remedy } from '../../case/result-schema.ts';
import { certify, meetsRequirement, type Certificate } from '../../fairness/certificate.ts';
import type { Deadline } from '../engine/deadline.ts';
import { Optimiser } from '../engine/optimiser.ts';
import { aimOf, mainCriterionOf, type Aim } from '../model/aim.ts';
import { bisect, CashSolver } from '../model/cash-solver.ts';
import { toDivision, toPlacement } from '../model/convert.ts';
import type { Candidate } from '../model/evaluator.ts';
import type { FlatCase } from '../model/flat-case.ts';
import { flatten } from '../model/flatten.ts';
import { Lots } from '../model/lots.ts';
import { BUDGET } from '../model/work.ts';

/**
 * Up to this size, the payments that would end the proposal's gaps take a few milliseconds, and are given
 * even late.
 */
const FIGURES_WORTH_OVERTIME = 5_000;
/** Each of these trials is a short solve, so more of them trade time for lower or surer remedies. */
const TRIALS_OF_LOWER_RAISES = 4;
const TRIALS_OF_HIGHER_RAISES = 3;
const LOCKS_TO_TRY = 6;
const LOCKS_TO_SUGGEST = 2;

/** A limit that a party gave stays in the case while payments are off, and binds them again once those are allowed. */
function dormantLimitOf({ payments, file, digits }: Firm, party: number): number {
  const parsed = parseDecimal(file.parties[party].maxPayment ?? '', digits);
  return !payments && 'amount' in parsed ? parsed.amount : Infinity;
}

/** Looks for changes of terms that would end or lessen what the proposal falls short of. */
export class RemedyFinder {
  private readonly firm: Firm;
  private readonly flat: FlatCase;
  private readonly goal: Goal;
  private readonly aim: Aim;
  private readonly proposal: Certificate;
  private readonly deadline: Deadline;
  /** By party: the most that a remedy may add to what they can pay. */
  private readonly mostRaises: Float64Array;

  constructor(firm: Firm, flat: FlatCase, goal: Goal, proposal: Certificate, deadline: Deadline) {
    this.firm = firm;
    this.flat = flat;
    this.goal = goal;
    this.aim = aimOf(goal);
    this.proposal = proposal;
    this.deadline = deadline;
    this.mostRaises = Float64Array.from(flat.partyInCase, (party) => dormantLimitOf(firm, party));
  }

  find(): Remedy[] {
    // A goal that asks for one removal accepts a gap, so only its requirement can fall short.
    const fallsShort = this.aim.oneRemoval
      ? !meetsRequirement(this.proposal, this.goal)
      : this.gapOf(this.proposal) > 0;
    return fallsShort ? [...this.byPayments(), ...this.byLocks()] : [];
  }

  private gapOf({ envy, equity }: Certificate): number {
    return (this.aim.envy ? envy : equity).largest;
  }

  /** The remedy, if the certificate shows that it meets the requirement anew or at least halves the gap. */
  private ifHelpful(change: Remedy['change'], after: Certificate): Remedy[] {
    const [met, meets] = [this.proposal, after].map((certificate) =>
      meetsRequirement(certificate, this.goal),
    );
    if (!meets || (met && this.gapOf(after) > this.gapOf(this.proposal) / 2)) return [];
    return [{ change, largest: toDecimal(this.gapOf(after), this.firm.digits), meetsRequirement: meets }];
  }

  private withRaises(raises: Float64Array): FlatCase {
    return {
      ...this.flat,
      hasCash: true,
      leastCash: this.flat.leastCash.map((least, party) => least - raises[party]),
    };
  }

  /** Whole raises of the payment limits that end every gap for this placement, none of which could be lower. */
  private raisesFor(holders: Int32Array): Float64Array | null {
    const { parties, leastCash, magnitude } = this.flat;
    // Twice the most that any lot can be worth.
    const ample = 2 * magnitude;
    const raises = new Float64Array(parties).fill(ample);
    const cashSolver = new CashSolver(new Lots(this.flat, holders), this.aim);
    const setRaises = (raised: readonly number[], amount: number): void => {
      for (const party of raised) {
        raises[party] = Math.min(Math.ceil(amount), this.mostRaises[party]);
        cashSolver.leastCash[party] = leastCash[party] - raises[party];
      }
    };
    const suffices = (raised: readonly number[], amount: number): boolean => {
      setRaises(raised, amount);
      return cashSolver.isFeasible(0);
    };
    if (!suffices(range(parties), ample)) return null;
    // All raises come down together first, which spreads the burden, and then each alone.
    for (const raised of [range(parties), ...range(parties).map((party) => [party])]) {
      // A bisection to half a unit, rounded up, is at most one unit too high.
      const enough = Math.ceil(bisect(0, raises[raised[0]], 0.5, (amount) => suffices(raised, amount)));
      const least = suffices(raised, enough - 1) ? enough - 1 : enough;
      setRaises(raised, Math.max(0, least));
    }
    return raises;
  }

  private raisesUsedBy({ cash }: Candidate): Float64Array {
    return this.flat.leastCash.map((least, party) => Math.max(0, Math.round(least - cash[party])));
  }

  /**
   * What the goal would choose once the limits are raised. Where the gap comes first, nothing beats having
   * none.
   */
  private bestUnder(raises: Float64Array, holders: Int32Array): Candidate {
    const optimiser = new Optimiser(this.withRaises(raises), this.aim, holders);
    if (mainCriterionOf(this.aim) !== 'gap') optimiser.alternate(BUDGET.remedyTrial, this.deadline);
    return optimiser.evaluator.best;
  }

  private byPayments(): Remedy[] {
    const { firm, flat, deadline } = this;
    if (deadline.hasPassed() && flat.net.length > FIGURES_WORTH_OVERTIME) return [];
    const aim = aimOf(this.aim.envy ? 'envy-free' : 'equitable');
    let holders = toPlacement(flat, this.proposal.division.holders);
    let raises = this.raisesFor(holders);
    // Another placement may need less. Each trial solves with half of the raises that last sufficed.
    for (let trial = 0; trial < TRIALS_OF_LOWER_RAISES && !deadline.hasPassed(); trial++) {
      const tried = raises?.map((raise) => raise / 2) ?? this.mostRaises;
      const optimiser = new Optimiser(this.withRaises(tried), aim);
      optimiser.evaluator.offer(holders);
      // With raises to undercut, only the criteria up to the gap matter.
      const criteria = raises ? 2 : aim.criteria.length;
      optimiser.alternate(BUDGET.remedyTrial, deadline, criteria);
      const { best } = optimiser.evaluator;
      const needed = this.raisesFor(best.holders);
      // Payments that cannot end every gap may still end most of the largest.
      if (!needed && !raises) [holders, raises] = [best.holders, this.raisesUsedBy(best)];
      if (!needed || (raises && sum(needed) >= sum(raises))) break;
      [holders, raises] = [best.holders, needed];
    }
    if (!raises || sum(raises) === 0) return [];

    // With that much to pay, the best for whoever is worst off may be another placement, which needs more.
    let best = this.bestUnder(raises, holders);
    for (let trial = 0; trial < TRIALS_OF_HIGHER_RAISES && mainCriterionOf(this.aim) === 'worst'; trial++) {
      const granted: Float64Array = raises;
      const needed = this.raisesFor(best.holders);
      if (!needed?.some((raise, party) => raise > granted[party])) break;
      raises = needed.map((raise, party) => Math.max(raise, granted[party]));
      best = this.bestUnder(raises, best.holders);
    }

    const raised = this.withRaises(raises);
    const positionOf = (party: number): number => flat.partyInCase.indexOf(party);
    const parties = firm.parties.map((party, index) => ({
      ...party,
      leastCash: raised.leastCash[positionOf(index)],
    }));
    const after = certify({ ...firm, payments: true, parties }, toDivision(raised, best));
    const payers = firm.parties.flatMap(({ id }, index) => {
      const amount = raises[positionOf(index)];
      return amount > 0 ? { party: id, amount: toDecimal(amount, firm.digits) } : [];
    });
    return this.ifHelpful({ kind: firm.payments ? 'raise-limits' : 'allow-payments', payers }, after);
  }

  private byLocks(): Remedy[] {
    const { firm, flat, deadline } = this;
    const largestFirst = range(flat.items).sort((a, b) => flat.size[b] - flat.size[a]);
    return largestFirst
      .map((item) => firm.items[flat.itemInCase[item]])
      .filter((item) => item.lockedTo !== null || item.notFor.length > 0)
      .slice(0, LOCKS_TO_TRY)
      .flatMap((item) => {
        if (deadline.hasPassed()) return [];
        const isLock = item.lockedTo !== null;
        const lifted = isLock ? { ...item, lockedTo: null } : { ...item, notFor: [] };
        const freer = { ...firm, items: firm.items.map((each) => (each === item ? lifted : each)) };
        const freerFlat = flatten(freer, this.goal);
        const optimiser = new Optimiser(freerFlat, this.aim);
        optimiser.alternate(BUDGET.remedyTrial, deadline);
        const after = certify(freer, toDivision(freerFlat, optimiser.evaluator.best));
        return this.ifHelpful({ kind: isLock ? 'lift-lock' : 'lift-exclusion', item: item.id }, after);
      })
      .sort((a, b) => Number(a.largest) - Number(b.largest))
      .slice(0, LOCKS_TO_SUGGEST);
  }
}
