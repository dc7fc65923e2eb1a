import { range } from '../../../basics/numbers.ts';
import type { FlatGroup, Problem } from '../model/flat-case.ts';
import { effectOf } from '../model/lots.ts';

/** Items that one holder takes at once: a column of the relaxation. */
export interface Parcel {
  readonly holder: number;
  readonly items: readonly number[];
  /** The groups that lie within the parcel's pack, and so can be valued exactly. */
  readonly groups: readonly FlatGroup[];
}

export interface Packing {
  /** Each division takes exactly one parcel of each choice. */
  readonly choices: readonly (readonly Parcel[])[];
  /** Items in packs. Each holder picks a subset of a pack, so these need a row to be placed only once. */
  readonly packed: readonly number[];
  /** Groups too large for a pack. */
  readonly loose: readonly FlatGroup[];
}

const MAX_PARCELS_IN_PACK = 1200;
const MAX_PACKED_ITEMS = 120;

interface Pack {
  readonly items: readonly number[];
  readonly groups: readonly FlatGroup[];
}

function packGroups({ groups, parties }: Problem): { packs: Pack[]; loose: FlatGroup[] } {
  let packs: Pack[] = [];
  const loose: FlatGroup[] = [];
  for (const group of groups.toSorted((a, b) => a.items.length - b.items.length)) {
    const touched = packs.filter((pack) => pack.items.some((item) => group.items.includes(item)));
    const apart = packs.filter((pack) => !touched.includes(pack));
    const items = [...new Set([...group.items, ...touched.flatMap((pack) => pack.items)])];
    const packedItems = apart.reduce((count, pack) => count + pack.items.length, items.length);
    if (parties * 2 ** items.length > MAX_PARCELS_IN_PACK || packedItems > MAX_PACKED_ITEMS)
      loose.push(group);
    else packs = [...apart, { items, groups: [group, ...touched.flatMap((pack) => pack.groups)] }];
  }
  return { packs, loose };
}

function subsetsOf(items: readonly number[]): number[][] {
  return range(2 ** items.length).map((bits) => items.filter((_, at) => (bits >> at) & 1));
}

/** Lists a free item once for each holder, and a pack of grouped items once for each holder and subset. */
export function packItems(problem: Problem): Packing {
  const { parties, allowed, bidders } = problem;
  const { packs, loose } = packGroups(problem);
  const packed = packs.flatMap((pack) => pack.items);
  const singles = range(problem.items)
    .filter((item) => !packed.includes(item))
    .map((item) => Array.from(bidders[item], (holder) => ({ holder, items: [item], groups: [] })));
  const subsets = packs.flatMap(({ items, groups }) =>
    range(parties + 1).map((holder) =>
      subsetsOf(items.filter((item) => allowed[item * (parties + 1) + holder])).map((subset) => ({
        holder,
        items: subset,
        groups,
      })),
    ),
  );
  return { choices: [...singles, ...subsets], packed, loose };
}

/** `marks` is scratch space by item, all zero before and after. */
export function worthOfParcel(
  problem: Problem,
  { items, groups }: Parcel,
  judge: number,
  marks: Int32Array,
): number {
  let worth = 0;
  for (const item of items) {
    worth += problem.net[item * problem.parties + judge];
    marks[item] = 1;
  }
  for (const group of groups) worth += effectOf(problem, group, judge, marks, 1);
  for (const item of items) marks[item] = 0;
  return worth;
}
