// The front door: what the window may use of this folder.
export { LIMITS } from './limits.ts';
export { range, sum } from './numbers.ts';
export type { Path } from './place.ts';
