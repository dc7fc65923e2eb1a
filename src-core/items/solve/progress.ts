import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { certify } from '../fairness/certificate.ts';
import { toResult } from '../result/write.ts';
import { boundOf } from './advice/bound.ts';
import { Deadline } from './engine/deadline.ts';
import type { Optimiser } from './engine/optimiser.ts';
import { settledDivision } from './model/convert.ts';
import type { Candidate } from './model/evaluator.ts';

/** In milliseconds. */
const LEAST_PAUSE = 15;

/** A pause this many times as long as a report took leaves reporting a tenth of the time. */
const PAUSE_PER_REPORT = 9;

/**
 * Reports the best division at once, and makes a function that reports any better one. It pauses between
 * reports, briefly at first, and later so that certifying takes a tenth of the time at most.
 */
export function progressReporter(
  firm: Firm,
  goal: Goal,
  optimiser: Optimiser,
  onProposal: (result: Result) => void,
): () => void {
  const { evaluator } = optimiser;
  const begun = performance.now();
  let reported: Candidate | null = null;
  let pause = new Deadline(0);
  const report = (): void => {
    if (evaluator.best === reported || !pause.hasPassed()) return;
    const start = performance.now();
    reported = evaluator.best;
    const certificate = certify(firm, settledDivision(firm, evaluator.flat, reported));
    // Any proposal may be the last, if the user stops the search, so each has the bound known so far.
    const bound = boundOf(firm, optimiser, certificate, new Deadline(0));
    onProposal({ ...toResult(firm, certificate, { goal, method: 'search', proven: false }), bound });
    const now = performance.now();
    pause = new Deadline(Math.max(LEAST_PAUSE, Math.min(PAUSE_PER_REPORT * (now - start), now - begun)));
  };
  report();
  return report;
}
