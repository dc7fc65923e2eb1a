// The results of Barman and Verma, "Fair Division Beyond Monotone Valuations", over any value oracle.
// docs/contributing/paper.md maps each to its function. This folder is the mathematics alone,
// and knows no case.
export { divideCakeEnvyFree, divideCakeEquitably, type CakeDivision } from './cakes.ts';
export { cakeOfItems } from './extension.ts';
export { selectIntervals } from './intervals.ts';
export { allocateEFE3, allocateEQE3, type Construction } from './items.ts';
export { allocateNearlyEqual, type NearlyEqual, type NearlyEqualOptions } from './nearly-equal.ts';
export {
  Stopped,
  type Cake,
  type Instance,
  type IntervalValue,
  type Piece,
  type SetFunction,
  type Stoppable,
} from './oracle.ts';
export { roundPieces } from './rounding.ts';
