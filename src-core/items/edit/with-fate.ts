import { amountIn } from '../../money/stored.ts';
import type { ItemEntry, ItemsCaseFile } from '../case/schema.ts';
import { followsDefault } from './defaults.ts';
import { without } from './entries.ts';
import { fateOf, isForNobody, mayLead, NO_FATE, suits, type Fate, type FateTerms } from './fate.ts';
import { changeItems, type ItemChange } from './items.ts';

/** The agreed value stands in for a price that nobody has given yet. */
function priceOf({ salePrice, value }: ItemEntry, currency: string): string | undefined {
  return salePrice ?? (amountIn(value, currency) === undefined ? undefined : value);
}

/**
 * A sale price, an exclusion and leave to pay a debt off outlast any fate that they do not contradict,
 * so that lifting a lock brings them back.
 */
function termsOf(item: ItemEntry, fate: Fate, { parties, currency }: ItemsCaseFile): FateTerms {
  const salePrice = suits(item, 'sold') ? item.salePrice : undefined;
  const notFor = isForNobody(item, parties) || !item.notFor?.length ? undefined : item.notFor;
  const payOff = item.payOff && suits(item, 'paid') ? 'may' : undefined;
  switch (fate.kind) {
    case 'any':
      return { salePrice };
    case 'party':
      return { lockedTo: fate.party, notFor: without(notFor, fate.party), salePrice, payOff };
    case 'not-for':
      return { notFor: fate.parties.length > 0 ? [...fate.parties] : undefined, salePrice, payOff };
    case 'sold':
      return { notFor: parties.map(({ id }) => id), salePrice: priceOf(item, currency) };
    case 'paid':
      return { payOff: 'must', notFor };
    case 'may-be-paid':
      return { payOff: 'may', notFor };
    case 'shared':
      return { sharedBy: fate.parties.length > 0 ? [...fate.parties] : undefined };
    case 'follows':
      return { goesWith: fate.item, salePrice };
  }
}

/** What must change in a follower, now that `leader` is as given. */
function termsUnder(leader: ItemEntry, follower: ItemEntry, file: ItemsCaseFile): FateTerms {
  if (leader.goesWith !== undefined) return { goesWith: leader.goesWith };
  const { kind } = fateOf(leader, file.parties);
  const needsPrice = (kind === 'sold' || kind === 'paid') && suits(follower, 'sold');
  return needsPrice && follower.salePrice === undefined
    ? { salePrice: priceOf(follower, file.currency) }
    : {};
}

/** Brings the followers of `leaders` into line with them. */
function withFollowersOf(file: ItemsCaseFile, leaders: ReadonlySet<string>): ItemsCaseFile {
  const byId = new Map(file.items.filter(({ id }) => leaders.has(id)).map((item) => [item.id, item]));
  const list = file.items.flatMap((item): ItemChange[] => {
    const leader = item.goesWith === undefined ? undefined : byId.get(item.goesWith);
    return leader ? [{ id: item.id, changes: termsUnder(leader, item, file) }] : [];
  });
  return changeItems(file, list);
}

/** Those of the items that can take a fate. Nothing goes with itself, with cash or with a follower. */
export function takersOf(file: ItemsCaseFile, ids: readonly string[], fate: Fate): ItemEntry[] {
  const asked = new Set(ids);
  if (fate.kind === 'follows') {
    if (!file.items.some((item) => item.id === fate.item && mayLead(item))) return [];
    asked.delete(fate.item);
  }
  return file.items.filter((item) => asked.has(item.id) && suits(item, fate.kind));
}

/** Gives a fate to each of the items that can take it. An item that comes to follow another takes its followers along. */
export function withFate(file: ItemsCaseFile, ids: readonly string[], fate: Fate): ItemsCaseFile {
  const takers = takersOf(file, ids, fate);
  const isByDefault = followsDefault(file);
  const list = takers.map((item): ItemChange => {
    // A price that only the default put there is no offer from anyone, but a proposal may rest on it.
    const dropsPrice = isByDefault(item) && fate.kind !== 'follows' && !file.proposal;
    const given = dropsPrice ? { ...item, salePrice: undefined } : item;
    return { id: item.id, changes: { ...NO_FATE, ...termsOf(given, fate, file) } };
  });
  const changed = withFollowersOf(changeItems(file, list), new Set(takers.map(({ id }) => id)));
  return fate.kind === 'follows' ? withFollowersOf(changed, new Set([fate.item])) : changed;
}
