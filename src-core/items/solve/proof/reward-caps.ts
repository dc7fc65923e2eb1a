import { range, sum } from '../../../basics/numbers.ts';
import { limitsRewards } from '../../case/compile-groups.ts';
import type { FlatGroup, FlatCase } from '../model/flat-case.ts';
import { effectOf } from '../model/lots.ts';

/** A pivot costs the square of the rows, so groups beyond this are left to `RowLimits`. */
const MAX_ROWS = 100;

/** Below this part of its rewards, a group is better described by its limit than by its rewards. */
const TIGHT = 0.6;

/**
 * A cap or a count that is too large for a component. Each party gets a row: the group's rewards in their lot,
 * less a surplus that does not count, stay under the most that the group can be worth to them.
 */
export interface RewardCap {
  readonly firstRow: number;
  /** By party: all the group's rewards. */
  readonly rewards: readonly number[];
  /** By judge: whether its rewards in others' lots count only once those items are surely there. */
  readonly isTight: readonly boolean[];
}

/** The item's reward as far as the group's rule bears on it: nothing for a party whom it does not bind. */
export function rewardUnder(flat: FlatCase, group: FlatGroup, item: number, judge: number): number {
  return group.ranked[judge] ? flat.reward[item * flat.parties + judge] : 0;
}

/** The rewards that count, in the judge's eyes, among the group's items that are marked 1. */
export function countedRewards(flat: FlatCase, group: FlatGroup, judge: number, marks: Int32Array): number {
  let rewards = effectOf(flat, group, judge, marks, 1);
  for (const item of group.items) rewards += marks[item] * rewardUnder(flat, group, item, judge);
  return rewards;
}

export function rewardCapsOf(
  flat: FlatCase,
  largeGroups: readonly FlatGroup[],
  addRows: (count: number) => number,
): Map<FlatGroup, RewardCap> {
  const { parties } = flat;
  const all = new Int32Array(flat.items).fill(1);
  const groups = largeGroups.filter(limitsRewards).slice(0, MAX_ROWS / parties);
  return new Map(
    groups.map((group) => {
      const rewards = range(parties).map((party) =>
        sum(Array.from(group.items, (item) => rewardUnder(flat, group, item, party))),
      );
      const isTight = rewards.map((whole, judge) => countedRewards(flat, group, judge, all) < TIGHT * whole);
      return [group, { firstRow: addRows(parties), rewards, isTight }];
    }),
  );
}
