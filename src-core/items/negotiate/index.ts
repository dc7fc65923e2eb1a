// The front door: what the window may use of this folder.
export { editByHand, originOf, type CashOrigin, type EditOutcome, type HandEdit } from './hand-edit.ts';
export { keepingProposalsCurrent, withLock } from './locks.ts';
export { offerFrom, previewOffer, withOfferKept, type OfferCheck, type OfferStart } from './offer.ts';
export { openingOf } from './opening.ts';
export {
  addScenario,
  applyRemedy,
  changeScenario,
  goalOf,
  isSameDivision,
  removeScenario,
  withProposal,
  withProposalKept,
} from './proposal.ts';
export { current, itemsMoved, revisit, underGoal, type Revisited } from './revisit.ts';
export { breachFor, mayRebalance, maySolve, payersAtTheirLimit, scenariosInSight } from './secrets.ts';
export { statusOf } from './status.ts';
