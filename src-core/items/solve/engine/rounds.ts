import type { Aim } from '../model/aim.ts';
import { Evaluator, type Candidate } from '../model/evaluator.ts';
import type { FlatCase } from '../model/flat-case.ts';
import { BUDGET } from '../model/work.ts';
import { Prover, type Proof } from '../proof/prover.ts';
import { Deadline } from './deadline.ts';

/** Advances a task until the evaluator has counted `work` more, the task is done, or time is up. */
export function spend(
  evaluator: Evaluator,
  work: number,
  deadline: Deadline,
  advance: () => void,
  isDone: () => boolean,
): void {
  const end = evaluator.work + work;
  let nextCheck = 0;
  while (evaluator.work < end && !isDone()) {
    if (evaluator.work >= nextCheck) {
      if (deadline.hasPassed()) return;
      nextCheck = evaluator.work + BUDGET.betweenClockChecks;
    }
    advance();
  }
}

export interface ProofSetup {
  readonly flat: FlatCase;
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
  private readonly evaluator: Evaluator;
  private readonly prover: Prover;

  constructor({ flat, aim, best, proof }: ProofSetup) {
    this.evaluator = new Evaluator(flat, aim, best);
    this.prover = new Prover(this.evaluator, proof);
  }

  run({ best, work, milliseconds }: RoundOrder): RoundReport {
    const { evaluator, prover } = this;
    evaluator.consider(best);
    spend(
      evaluator,
      work,
      new Deadline(milliseconds),
      () => prover.advance(),
      () => prover.isStuck || prover.settled >= evaluator.aim.decisive,
    );
    return { best: evaluator.best, proof: prover.proof };
  }
}

/** Runs `ProofRounds` somewhere. A round resolves to null when its time ran out with no report. */
export interface ProofRunner {
  run(order: RoundOrder): Promise<RoundReport | null>;
  close(): void;
}

export function inThisThread(setup: ProofSetup): ProofRunner {
  const rounds = new ProofRounds(setup);
  // Deferred, so that the search has its turn first, as it would beside a thread.
  return { run: (order) => Promise.resolve(order).then((due) => rounds.run(due)), close: () => undefined };
}
