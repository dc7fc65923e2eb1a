import type { Case } from '../case/model.ts';
import { certify } from '../fairness/certificate.ts';
import type { Goal, Result } from '../result/schema.ts';
import { toResult } from '../result/write.ts';
import { Deadline } from './deadline.ts';
import { toDivision } from './model/convert.ts';
import type { Candidate, Judge } from './model/judge.ts';

const LEAST_PAUSE = 25;

/**
 * Announces the judge's best at once, and makes a function that announces any better one.
 * It pauses between announcements, so that certifying them takes a tenth of the time at most.
 */
export function announcer(
  firm: Case,
  goal: Goal,
  judge: Judge,
  onProposal: (result: Result) => void,
): () => void {
  let announced: Candidate | null = null;
  let pause = new Deadline(0);
  const announce = (): void => {
    if (judge.best === announced || !pause.hasPassed()) return;
    const start = performance.now();
    announced = judge.best;
    onProposal(
      toResult(firm, certify(firm, toDivision(judge.problem, announced)), {
        goal,
        method: 'search',
        proven: false,
      }),
    );
    pause = new Deadline(Math.max(LEAST_PAUSE, 9 * (performance.now() - start)));
  };
  announce();
  return announce;
}
