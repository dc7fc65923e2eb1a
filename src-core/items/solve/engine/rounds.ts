import type { Aim } from '../model/aim.ts';
import { Judge, type Candidate } from '../model/evaluator.ts';
import type { Problem } from '../model/flat-case.ts';
import { Prover, type Proof } from '../proof/prover.ts';
import { Deadline } from './deadline.ts';

/** Reading the clock costs more than a small piece of work, so it is read once in this much. */
const WORK_BETWEEN_GLANCES = 200_000;

/** Advances a task until the judge has counted `work` more, the task is done, or time is up. */
export function spend(
  judge: Judge,
  work: number,
  deadline: Deadline,
  advance: () => void,
  isDone: () => boolean,
): void {
  const end = judge.work + work;
  let glance = 0;
  while (judge.work < end && !isDone()) {
    if (judge.work >= glance) {
      if (deadline.hasPassed()) return;
      glance = judge.work + WORK_BETWEEN_GLANCES;
    }
    advance();
  }
}

export interface ProofSetup {
  readonly problem: Problem;
  readonly aim: Aim;
  readonly best: Candidate;
  readonly proof: Proof;
}

export interface RoundOrder {
  readonly best: Candidate;
  readonly work: number;
  readonly milliseconds: number;
}

export interface RoundReport {
  readonly best: Candidate;
  readonly proof: Proof;
}

/** The proof's side of a long solve. It answers alike in the caller's thread and in one of its own. */
export class ProofRounds {
  private readonly judge: Judge;
  private readonly prover: Prover;

  constructor({ problem, aim, best, proof }: ProofSetup) {
    this.judge = new Judge(problem, aim, best);
    this.prover = new Prover(this.judge, proof);
  }

  run({ best, work, milliseconds }: RoundOrder): RoundReport {
    const { judge, prover } = this;
    judge.consider(best);
    spend(
      judge,
      work,
      new Deadline(milliseconds),
      () => prover.advance(),
      () => prover.isStuck || prover.settled >= judge.aim.decisive,
    );
    return { best: judge.best, proof: prover.proof };
  }
}

/** Runs `ProofRounds` somewhere. A round resolves to null when its time ran out with no report. */
export interface ProofPartner {
  run(order: RoundOrder): Promise<RoundReport | null>;
  close(): void;
}

export function inThisThread(setup: ProofSetup): ProofPartner {
  const rounds = new ProofRounds(setup);
  // Deferred, so that the search has its turn first, as it would beside a thread.
  return { run: (order) => Promise.resolve(order).then((due) => rounds.run(due)), close: () => undefined };
}
