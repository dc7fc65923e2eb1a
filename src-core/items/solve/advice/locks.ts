import { range } from '../../../basics/numbers.ts';
import type { Firm } from '../../case/model.ts';
import type { Change } from '../../case/remedy-schema.ts';
import type { FlatCase } from '../model/flat-case.ts';

const LOCKS_TO_TRY = 6;
export const LOCKS_TO_SUGGEST = 2;

/** Lifting the lock or the exclusion on each of the largest items that have one. */
export function locksToLift(firm: Firm, { items, size, itemInCase }: FlatCase): Change[] {
  return range(items)
    .sort((a, b) => size[b] - size[a])
    .map((item) => firm.items[itemInCase[item]])
    .filter(({ lockedTo, notFor, payOff }) => payOff !== 'must' && (lockedTo !== null || notFor.length > 0))
    .slice(0, LOCKS_TO_TRY)
    .map(({ id, lockedTo }) => ({ kind: lockedTo === null ? 'lift-exclusion' : 'lift-lock', item: id }));
}
