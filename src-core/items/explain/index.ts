// The front door: what the window may use of this folder.
export type { AdvisedChange } from './advice-types.ts';
export { cautionsAbout } from './cautions.ts';
export { compare } from './compare.ts';
export { explain, explainCertified } from './explain.ts';
export type {
  Advice,
  Appraisal,
  Claim,
  Dispute,
  Explanation,
  Line,
  Lot,
  PaidDebt,
  Pair,
  Sale,
  SharedHolding,
  Stake,
  Transfer,
  Verdict,
  ViewedLot,
} from './explanation.ts';
export { GOAL_WORDS } from './goals.ts';
export { paymentsInBrief } from './payments.ts';
