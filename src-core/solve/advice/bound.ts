import type { Case } from '../../case/model.ts';
import type { Certificate } from '../../fairness/certificate.ts';
import { toDecimal } from '../../money/amount.ts';
import type { Bound } from '../../result/schema.ts';
import type { Deadline } from '../deadline.ts';
import type { Criterion } from '../model/aim.ts';
import { Judge } from '../model/judge.ts';
import { MILLISECOND, type Optimiser } from '../optimiser.ts';
import { plainFloor, stepOf } from '../proof/arithmetic.ts';
import { questionAt } from '../proof/prover.ts';
import { isRelaxable } from '../proof/relaxation.ts';
import { Tree } from '../proof/tree.ts';
import { spend } from '../rounds.ts';

/** No division that does as well as the best on the criteria before `criterion` has a smaller loss on it. */
function leastLoss({ judge, proof }: Optimiser, criterion: Criterion, deadline: Deadline): number {
  const { problem, aim, best } = judge;
  const position = aim.criteria.indexOf(criterion);
  const plain = plainFloor(problem, criterion);
  if (position < proof.settled)
    return Math.max(plain, best.losses[criterion] - stepOf(problem, aim, criterion) + problem.tie);
  if (position === proof.settled && proof.leastLoss > -Infinity) return Math.max(plain, proof.leastLoss);
  if (!isRelaxable(problem) || deadline.hasPassed()) return plain;
  // A judge of its own, so that the proposal stays as it is.
  const bystander = new Judge(problem, aim, best);
  const tree = new Tree(bystander, questionAt(bystander, position));
  spend(
    bystander,
    200 * MILLISECOND,
    deadline,
    () => tree.advance(),
    () => tree.isFinished || tree.nodes > 0,
  );
  return Math.max(plain, tree.leastLoss);
}

/** How much better than an unproven proposal any division could be, on the criteria that a proof covers. */
export function boundOf(firm: Case, optimiser: Optimiser, proposal: Certificate, deadline: Deadline): Bound {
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
