import type { FlatGroup, FlatCase } from './flat-case.ts';

/**
 * What a group's rule adds to the items whose entry in `holders` is `holder`.
 * A judge, here and throughout the solver, is the party whose figures are used.
 */
export function effectOf(
  flat: FlatCase,
  group: FlatGroup,
  judge: number,
  holders: Int32Array,
  holder: number,
): number {
  const ranked = group.ranked[judge];
  if (!ranked) return 0;
  let held = 0;
  let rewards = 0;
  for (let at = 0; at < ranked.length; at++) {
    const item = ranked[at];
    if (holders[item] !== holder) continue;
    held++;
    // Under `best` these are the rewards that do not count. Under `cap` the count is zero, so they are all.
    if (held > group.count) rewards += flat.reward[item * flat.parties + judge];
  }
  switch (group.rule) {
    case 'cap':
      return Math.min(0, group.amount - rewards);
    case 'best':
      return -rewards;
    case 'together':
      return held === ranked.length ? group.amount : 0;
    case 'overhead':
      return held > 0 ? -group.amount : 0;
  }
}

/** What the item adds to the group's effect on a lot that has `othersHeld` of the group's other items. */
export function marginOf(
  flat: FlatCase,
  group: FlatGroup,
  judge: number,
  holders: Int32Array,
  holder: number,
  item: number,
  othersHeld: number,
): number {
  if (!group.ranked[judge]) return 0;
  // These two turn on a count alone, which spares a walk through a large group.
  if (group.rule === 'together') return othersHeld === group.items.length - 1 ? group.amount : 0;
  if (group.rule === 'overhead') return othersHeld === 0 ? -group.amount : 0;
  const actual = holders[item];
  holders[item] = holder;
  const withItem = effectOf(flat, group, judge, holders, holder);
  holders[item] = -1;
  const withoutItem = effectOf(flat, group, judge, holders, holder);
  holders[item] = actual;
  return withItem - withoutItem;
}

/** A placement of all items, with every lot's worth in every party's eyes kept current as items move. */
export class Lots {
  readonly flat: FlatCase;
  readonly holders: Int32Array;
  /** Indexed `holder * parties + judge`. Whole numbers, so a move undone leaves no trace. */
  readonly worths: Float64Array;
  /** By holder: the first `counts[holder]` entries are its items, in no order. */
  readonly bundles: readonly Int32Array[];
  readonly counts: Int32Array;
  pool: number;
  /** The debts that are left with parties, of those that could be paid off. */
  debt = 0;
  /** Indexed `group * parties + holder`: how many of the group's items the holder has. */
  readonly heldOfGroup: Int32Array;
  /** By item: its place in its holder's entry of `bundles`. */
  private readonly slots: Int32Array;

  constructor(flat: FlatCase, holders: ArrayLike<number>) {
    const { parties, items } = flat;
    this.flat = flat;
    this.holders = new Int32Array(items).fill(-1);
    this.worths = flat.stakes.slice();
    this.bundles = Array.from({ length: parties + 1 }, () => new Int32Array(items));
    this.counts = new Int32Array(parties + 1);
    this.slots = new Int32Array(items);
    this.heldOfGroup = new Int32Array(flat.groups.length * parties);
    this.pool = flat.cash;
    for (let item = 0; item < items; item++) this.give(item, holders[item]);
  }

  /** The total value: each lot in its holder's eyes, and the cash. */
  get total(): number {
    let total = this.pool;
    for (let party = 0; party < this.flat.parties; party++) total += this.own(party);
    return total;
  }

  /** The party's lot in their own eyes, with their stake: the diagonal of `worths`. */
  own(party: number): number {
    return this.worths[party * (this.flat.parties + 1)];
  }

  move(item: number, to: number): void {
    const from = this.holders[item];
    const bundle = this.bundles[from];
    // The last item fills the hole, so that a removal takes constant time.
    this.counts[from]--;
    const last = bundle[this.counts[from]];
    bundle[this.slots[item]] = last;
    this.slots[last] = this.slots[item];
    this.updateWorths(item, from, -1);
    this.give(item, to);
  }

  rearrange(holders: ArrayLike<number>): void {
    for (let item = 0; item < holders.length; item++) {
      if (holders[item] !== this.holders[item]) this.move(item, holders[item]);
    }
  }

  private give(item: number, to: number): void {
    this.slots[item] = this.counts[to]++;
    this.bundles[to][this.slots[item]] = item;
    this.updateWorths(item, to, 1);
  }

  /** Adds the item to the holder's lot (`sign` +1) or removes it (−1). */
  private updateWorths(item: number, holder: number, sign: number): void {
    const { parties, net, proceeds, debt, groupsOf } = this.flat;
    this.holders[item] = sign > 0 ? holder : -1;
    if (holder === parties) {
      this.pool += sign * proceeds[item];
      return;
    }
    this.debt += sign * debt[item];
    for (let judge = 0; judge < parties; judge++)
      this.worths[holder * parties + judge] += sign * net[item * parties + judge];
    for (const group of groupsOf[item]) this.updateGroupEffect(group, item, holder, sign);
  }

  /** Adds to the lot's worth, in each judge's eyes, what the item's coming or going does to the group's effect. */
  private updateGroupEffect(group: FlatGroup, item: number, holder: number, sign: number): void {
    const { flat, holders, worths, heldOfGroup } = this;
    const { parties } = flat;
    const at = group.index * parties + holder;
    const othersHeld = sign > 0 ? heldOfGroup[at] : heldOfGroup[at] - 1;
    heldOfGroup[at] += sign;
    for (let judge = 0; judge < parties; judge++) {
      worths[holder * parties + judge] +=
        sign * marginOf(flat, group, judge, holders, holder, item, othersHeld);
    }
  }
}
