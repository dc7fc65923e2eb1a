// The front door: what the window may use of this folder.
export { entitlementsOf } from './entitlement.ts';
export { totalsOf } from './totals.ts';
