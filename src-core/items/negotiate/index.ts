// The front door: what the window may use of this folder.
export { passedOverIn, recommendedOver, withPassedOverKept } from './better-first.ts';
export { hasComputedCash, markedIfAtDues, workableGoal } from './dues.ts';
export { editByHand, type CashOrigin, type EditOutcome, type HandEdit } from './hand-edit.ts';
export { isHeldBack, revisitInSight } from './held-back.ts';
export { consentKey, hasHiddenLimits, withoutHiddenLimits, type LimitSight } from './hidden-limits.ts';
export {
  keepingProposalsCurrent,
  mustLeave,
  withLeavingFixed,
  withLeavingOpen,
  withLock,
  withPayOffAllowed,
} from './locks.ts';
export {
  isOfferOnTodaysFigures,
  offerAtDues,
  offerFrom,
  offerToKeep,
  previewOffer,
  type OfferCheck,
  type OfferStart,
} from './offer.ts';
export { openingFrom, openingOf } from './opening.ts';
export { changesOnlyOwn, isOwnRule } from './own-changes.ts';
export {
  addScenario,
  changeScenario,
  freeScenarioName,
  goalOf,
  isSameDivision,
  removeScenario,
  withProposal,
  withProposalKept,
} from './proposal.ts';
export { applyRemedy, breaksPromise } from './remedy.ts';
export { current, itemsMoved, revisit, underGoal, type Revisited } from './revisit.ts';
export { breachFor, mayRebalance, maySolve, payersAtTheirLimit, scenariosInSight } from './secrets.ts';
export { statusOf } from './status.ts';
export { addTrial, trialName, withTrialRevised, withTrialsNoted } from './trials.ts';
