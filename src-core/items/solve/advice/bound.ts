import { toDecimal } from '../../../money/amount.ts';
import type { Firm } from '../../case/model.ts';
import type { Bound } from '../../case/result-schema.ts';
import type { Certificate } from '../../fairness/certificate.ts';
import type { Deadline } from '../engine/deadline.ts';
import { MILLISECOND, type Optimiser } from '../engine/optimiser.ts';
import { spend } from '../engine/rounds.ts';
import type { Criterion } from '../model/aim.ts';
import { Judge } from '../model/evaluator.ts';
import { plainFloor, stepOf } from '../proof/arithmetic.ts';
import { questionAt } from '../proof/prover.ts';
import { isRelaxable } from '../proof/relaxation.ts';
import { Tree } from '../proof/tree.ts';

const WORK_PER_PROBE = 60 * MILLISECOND;

/** Spends a little work on whether any division has a loss below `target`. Finished or not, the tree bounds it. */
function probe(
  { problem, aim, best }: Judge,
  criterion: Criterion,
  target: number,
  deadline: Deadline,
): Tree {
  // A judge of its own, so that the proposal stays as it is.
  const bystander = new Judge(problem, aim, { ...best, losses: { ...best.losses, [criterion]: target } });
  const tree = new Tree(bystander, questionAt(bystander, aim.criteria.indexOf(criterion)));
  spend(
    bystander,
    WORK_PER_PROBE,
    deadline,
    () => tree.advance(),
    () => tree.isFinished,
  );
  return tree;
}

/** No division that does as well as the best on the criteria before `criterion` has a smaller loss on it. */
function leastLoss({ judge, proof }: Optimiser, criterion: Criterion, deadline: Deadline): number {
  const { problem, aim, best } = judge;
  const position = aim.criteria.indexOf(criterion);
  const loss = best.losses[criterion];
  let least = plainFloor(problem, criterion);
  if (position < proof.settled) return Math.max(least, loss - stepOf(problem, aim, criterion) + problem.tie);
  if (position === proof.settled) least = Math.max(least, proof.leastLoss);

  // Ruling out a large improvement is far easier than ruling out any, so ever smaller ones are tried.
  for (let round = 0; round < 6 && isRelaxable(problem) && !deadline.hasPassed(); round++) {
    const tree = probe(judge, criterion, loss - (loss - least) / 3, deadline);
    least = Math.max(least, tree.leastLoss);
    if (!tree.isFinished) break;
  }
  return least;
}

/** How much better than an unproven proposal any division could be, on the criteria that a proof covers. */
export function boundOf(firm: Firm, optimiser: Optimiser, proposal: Certificate, deadline: Deadline): Bound {
  const { aim, problem, exact } = optimiser.judge;
  if (!exact) return {};
  const decisive = aim.criteria.slice(0, aim.decisive);
  const write = (amount: number): string | undefined =>
    Number.isSafeInteger(amount) ? toDecimal(amount + 0, firm.digits) : undefined;
  const bound: Bound = {};
  if (decisive[1] === 'gap') {
    // Rounding the cash can take up to two minor units off a gap.
    const least =
      Math.ceil(leastLoss(optimiser, 'gap', deadline) - problem.tie / 2) - (problem.hasCash ? 2 : 0);
    bound.envy = write(Math.min(proposal.envy.largest, Math.max(0, least)));
  }
  if (decisive[1] === 'worst') {
    const rounding = problem.hasCash ? 1 / Math.min(...problem.share) : 0;
    bound.worstOff = write(Math.ceil(rounding - leastLoss(optimiser, 'worst', deadline)));
  }
  bound.total = write(Math.max(proposal.total, Math.floor(-leastLoss(optimiser, 'total', deadline))));
  return bound;
}
