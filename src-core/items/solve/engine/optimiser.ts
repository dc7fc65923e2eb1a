import type { Aim } from '../model/aim.ts';
import { Judge } from '../model/evaluator.ts';
import type { Problem } from '../model/flat-case.ts';
import { isBelowFloor, stepOf } from '../proof/arithmetic.ts';
import { carriedOver, Prover, type Proof } from '../proof/prover.ts';
import { Search } from '../search/search.ts';
import { judgeStarts } from '../search/starts.ts';
import type { Deadline } from './deadline.ts';
import { spend, type ProofPartner, type ProofSetup } from './rounds.ts';

/** Work is counted in units of about a nanosecond. */
export const MILLISECOND = 1e6;

const LONGEST_ROUND = 40 * MILLISECOND;
const WORK_PER_FIGURE = 3000;
const TURNS_ON_THE_FLOOR = 60;
const WORK_ON_TIES = 12 * MILLISECOND;

/** Search and proof for one aim, taking turns or side by side, each feeding the other its best. */
export class Optimiser {
  readonly judge: Judge;
  /** Called between pieces of work, whether or not the best has changed. */
  onProgress: () => void = () => undefined;
  private readonly search: Search;
  private prover: Prover;

  /** Starts from quick constructions, or from `start` alone, which must be within the aim's limits. */
  constructor(problem: Problem, aim: Aim, start?: Int32Array) {
    this.judge = start ? new Judge(problem, aim, start) : judgeStarts(problem, aim);
    this.search = new Search(this.judge);
    this.prover = new Prover(this.judge);
  }

  get proof(): Proof {
    return this.prover.proof;
  }

  get isProven(): boolean {
    return this.prover.settled >= this.judge.aim.decisive;
  }

  /** Search and proof take turns, until `work` is spent or the first `criteria` are settled. */
  alternate(work: number, deadline: Deadline, criteria = this.judge.aim.decisive): void {
    const { judge, prover } = this;
    const end = judge.work + work;
    const isDone = (): boolean => prover.settled >= criteria;
    // Setting up a proof takes longer than ending envy does, so the first turn is long enough for that.
    const firstTurn = Math.max(MILLISECOND / 2, WORK_PER_FIGURE * judge.problem.net.length);
    for (let turn = firstTurn; judge.work < end && !isDone() && !deadline.hasPassed(); turn *= 1.5) {
      const share = (): number => Math.min(turn, end - judge.work);
      this.searchFor(share(), deadline, isDone);
      spend(
        judge,
        share(),
        deadline,
        () => prover.advance(),
        () => isDone() || prover.isStuck,
      );
      this.onProgress();
    }
  }

  /** A short effort on the criteria that no proof has to cover. Small cases are settled to the last. */
  breakTies(deadline: Deadline): void {
    this.levelToTheFloor(deadline);
    this.alternate(WORK_ON_TIES, deadline, this.judge.aim.criteria.length);
  }

  /**
   * Searches here while a partner proves, until the proof is complete or time is up. They exchange their best
   * only between rounds of fixed work, so the outcome does not depend on which of them is faster.
   */
  async collaborate(startPartner: (setup: ProofSetup) => ProofPartner, deadline: Deadline): Promise<void> {
    const { judge } = this;
    const isOver = (): boolean => this.isProven || deadline.hasPassed();
    if (this.prover.isStuck) this.searchFor(Infinity, deadline, () => this.isProven);
    if (isOver()) return;
    const partner = startPartner({
      problem: judge.problem,
      aim: judge.aim,
      best: judge.best,
      proof: this.proof,
    });
    try {
      for (let round = 0; !isOver(); round++) {
        const work = Math.min(LONGEST_ROUND, (8 + 2 * round) * MILLISECOND);
        const pending = partner.run({ best: judge.best, work, milliseconds: deadline.remaining });
        // The first round also covers the time that a thread takes to start.
        this.searchFor(round === 0 ? LONGEST_ROUND : work, deadline, () => this.isProven);
        const report = await pending;
        if (!report) continue;
        judge.consider(report.best);
        const proof = carriedOver(judge, report.proof);
        if (proof.settled >= this.prover.settled) this.prover = new Prover(judge, proof);
      }
    } finally {
      partner.close();
    }
  }

  /** The tolerance can end a proof a few units above the arithmetic floor, when the floor is within easy reach. */
  private levelToTheFloor(deadline: Deadline): void {
    const { judge, search } = this;
    const { problem, aim } = judge;
    const criterion = aim.criteria[1];
    const step = stepOf(problem, aim, criterion);
    const canFall = (by: number): boolean =>
      !isBelowFloor(problem, criterion, judge.best.losses[criterion] - by);
    if (step <= problem.divisor || canFall(step)) return;
    search.settled = 1;
    for (let turn = 0; turn < TURNS_ON_THE_FLOOR && canFall(problem.divisor); turn++) {
      spend(
        judge,
        MILLISECOND,
        deadline,
        () => search.advance(),
        () => false,
      );
    }
  }

  private searchFor(work: number, deadline: Deadline, isDone: () => boolean): void {
    const advance = (): void => {
      this.search.settled = this.prover.settled;
      this.search.advance();
      this.onProgress();
    };
    spend(this.judge, work, deadline, advance, isDone);
  }
}
