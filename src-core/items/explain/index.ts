// The front door: what the window may use of this folder.
export type { AdvisedChange } from './advice-types.ts';
export { cautionsAbout } from './cautions.ts';
export { changesSince, type Changes } from './changes.ts';
export { totalClaims } from './claims.ts';
export { compare } from './compare.ts';
export { explain, explainCertified } from './explain.ts';
export type { Advice, Explanation, Pair, Verdict } from './explanation.ts';
export type { Appraisal, Line, Lot, SharedHolding, Stake, ViewedLot } from './lot-types.ts';
export type { Claim, Dispute, PaidDebt, Sale, Transfer } from './money-types.ts';
export { GOAL_WORDS } from './goals.ts';
export { isMoneyOnly } from './money-only.ts';
export { paymentsInBrief } from './payments.ts';
