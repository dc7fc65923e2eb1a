// The front door: what the window may use of this folder.
export { cautionsAbout } from './cautions.ts';
export { compare } from './compare.ts';
export { explain, explainCertified } from './explain.ts';
export type { Advice, Appraisal, Explanation, Line, Lot, Pair, ViewedLot } from './explanation.ts';
export { GOAL_WORDS } from './goals.ts';
