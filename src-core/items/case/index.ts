// The front door: what the window may use of this folder.
export type { AddedClause, AgreementEntry, DatesEntry, FirmEntry, Wording } from './agreement-schema.ts';
export { figureOf } from './compile-articles.ts';
export { tryCompile } from './compile.ts';
export { termsDigest } from './digest.ts';
export { breachesOf, mayHold, SOLD, type Division } from './division.ts';
export { faultsUnder } from './goal-faults.ts';
export { GOALS, measureOf, type Goal } from './goals.ts';
export { isAdvised, LIMIT_KEYS, type LimitKey } from './limits.ts';
export type { Firm, Item } from './model.ts';
export type { Remedy } from './remedy-schema.ts';
export type { Result } from './result-schema.ts';
export type {
  GroupEntry,
  InstalmentsEntry,
  ItemEntry,
  ItemsCaseFile,
  Occasion,
  PartyEntry,
  SavedProposal,
  Scenario,
} from './schema.ts';
export { forgottenShares, readShares } from './shares.ts';
export { TERMS } from './terms.ts';
export { unmendableIn } from './unmendable.ts';
export { defaultGoalOf, withVersionNeeded } from './version.ts';
export { viewOf, type CaseView } from './view.ts';
