// What the terms of a case make it worth asking a party.
import type { LimitKey } from '../../items/case/limits.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { positionsOf } from '../../items/edit/entries.ts';
import { fateOf, type Fate } from '../../items/edit/fate.ts';

/** `open`: the party may get it. `decided`: their figure cannot move it. `leaving`: it is sold or paid off. */
export type Prospect = 'open' | 'decided' | 'leaving';

export function limitsAsked({ payments, instalments }: ItemsCaseFile, { insolvent }: PartyEntry): LimitKey[] {
  if (!payments) return [];
  return instalments && !insolvent ? ['maxPayment', 'maxDeferred'] : ['maxPayment'];
}

/** The item that this one goes with, or else itself. */
export function leaderOf({ items }: ItemsCaseFile, item: ItemEntry): ItemEntry {
  const position = positionsOf(items).get(item.goesWith);
  return position === undefined ? item : items[position];
}

export function fateWithLeader(file: ItemsCaseFile, item: ItemEntry): Fate {
  return fateOf(leaderOf(file, item), file.parties);
}

export function prospectOf(file: ItemsCaseFile, item: ItemEntry, party: PartyEntry): Prospect {
  // No division can be found until everyone has put a figure on it.
  if (item.value === undefined) return 'open';
  const fate = fateWithLeader(file, item);
  if (fate.kind === 'sold' || fate.kind === 'paid') return 'leaving';
  if (fate.kind === 'party' || fate.kind === 'shared') return 'decided';
  return isBarred(file, item, party) ? 'decided' : 'open';
}

/** Whether the party is excluded from the item, by name or as an insolvent who can take on no debt. */
function isBarred(file: ItemsCaseFile, item: ItemEntry, party: PartyEntry): boolean {
  const leader = leaderOf(file, item);
  if (leader.notFor?.includes(party.id)) return true;
  if (!party.insolvent) return false;
  const unit = file.items.filter((each) => each === leader || each.goesWith === leader.id);
  return unit.some(({ type, lien }) => type === 'liability' || Number(lien) > 0);
}
