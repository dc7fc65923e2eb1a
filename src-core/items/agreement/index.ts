// The front door: what the window may use of this folder.
export type { Agreement, ClauseOutline, ProvisionOutline } from './agreement.ts';
export { given, type Blank } from './deal/facts.ts';
export { draftAgreement } from './draft.ts';
export { FIELDS } from './deal/fields.ts';
