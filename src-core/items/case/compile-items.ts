// Sorts the entries of the list of items by what may become of them: placed, shared, following, or free cash.
import { sum } from '../../basics/numbers.ts';
import type { Site } from '../../basics/place.ts';
import { siteIn, type FieldReader } from '../../common/field-reader.ts';
import type { Amount } from '../../money/amount.ts';
import { compileArticle, compileDispute, isGiven } from './compile-articles.ts';
import { mayHold, proceedsOfArticle, SOLD } from './division.ts';
import type { Article, CashItem, Dispute, Item, Leader, SharedItem } from './model.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from './schema.ts';
import { articlesOf, bringsDebt } from './worth.ts';

export interface CompiledItems {
  readonly items: Item[];
  readonly sharedItems: SharedItem[];
  readonly cashItems: CashItem[];
  readonly disputes: Dispute[];
}

interface Context {
  readonly reader: FieldReader;
  readonly parties: readonly PartyEntry[];
  readonly partyIndex: Map<string, number>;
}

export const NOT_FOR_FOLLOWERS = ['lockedTo', 'notFor', 'payOff', 'sharedBy'] as const;
export const NOT_FOR_SHARED = ['lockedTo', 'notFor', 'salePrice', 'payOff'] as const;

function checkFollower(
  reader: FieldReader,
  site: Site,
  entry: ItemEntry,
  leader: ItemEntry | undefined,
): void {
  for (const term of NOT_FOR_FOLLOWERS) {
    if (isGiven(entry[term])) reader.report(site, [term], 'follower.hasTerm', { term });
  }
  if (!leader) {
    const values = { key: 'goesWith', id: entry.goesWith ?? '', referent: 'item' } as const;
    reader.report(site, ['goesWith'], 'reference.unknown', values);
  } else if (leader.id === entry.id) {
    reader.report(site, ['goesWith'], 'follower.ofItself');
  } else if (leader.goesWith !== undefined) {
    reader.report(site, ['goesWith'], 'follower.ofFollower', { item: leader.name });
  } else if (leader.type === 'cash' && !leader.sharedBy) {
    reader.report(site, ['goesWith'], 'follower.ofCash', { item: leader.name });
  }
}

function compileShared(
  { reader, partyIndex }: Context,
  site: Site,
  entry: ItemEntry,
  leader: Leader,
): SharedItem {
  const { sharedBy = [] } = entry;
  for (const term of NOT_FOR_SHARED) {
    if (isGiven(entry[term])) reader.report(site, [term], 'shared.hasTerm', { term });
  }
  if (sharedBy.length === 0) reader.report(site, ['sharedBy'], 'shared.byNobody');
  return { ...leader, holders: reader.references(site, 'sharedBy', 'party', sharedBy, partyIndex) };
}

/** An asset leaves the firm at its sale price, and a debt at its agreed value. */
function canLeave({ type, salePrice, agreedReward }: Article): boolean {
  return type === 'asset' ? salePrice !== null : agreedReward !== null;
}

export function proceedsOfAll(leader: Leader, { payOff }: Pick<ItemEntry, 'payOff'>): Amount | null {
  if (leader.salePrice === null && payOff === undefined) return null;
  const articles = articlesOf(leader);
  return articles.every(canLeave) ? sum(articles.map(proceedsOfArticle)) : null;
}

function checkPayOff(reader: FieldReader, site: Site, item: Item): void {
  if (item.type !== 'liability') reader.report(site, ['payOff'], 'payOff.notADebt');
  else if (item.agreedReward === null) reader.report(site, ['payOff'], 'payOff.noValue');
  else if (item.payOff === 'must' && item.lockedTo !== null) reader.report(site, ['payOff'], 'payOff.locked');
}

/** Reports an item that can go nowhere, at the term that is to blame. */
function checkDestination({ reader, parties }: Context, site: Site, item: Item): void {
  const { lockedTo, notFor, tooPoor } = item;
  if (lockedTo !== null) {
    const party = parties[lockedTo].name;
    if (notFor.includes(lockedTo)) reader.report(site, ['lockedTo'], 'item.lockedAndExcluded', { party });
    else if (tooPoor.includes(lockedTo))
      reader.report(site, ['lockedTo'], 'item.lockedToInsolvent', { party });
    return;
  }
  if (parties.length === 0 || mayHold(item, SOLD) || parties.some((_, party) => mayHold(item, party))) return;
  const key = item.payOff === 'must' ? 'payOff' : 'notFor';
  const isOffered = item.salePrice !== null || item.payOff !== null;
  const stuck = item.followers.find((follower) => !canLeave(follower));
  if (isOffered && stuck)
    reader.report(site, [key], 'item.heldBack', { item: stuck.name, isDebt: stuck.type === 'liability' });
  else if (!isOffered)
    reader.report(site, [key], item.type === 'liability' ? 'debt.forNobody' : 'item.forNobody');
}

function compileItem(context: Context, site: Site, entry: ItemEntry, leader: Leader): Item {
  const { reader, parties, partyIndex } = context;
  const locks = entry.lockedTo === undefined ? [] : [entry.lockedTo];
  // Listed, not spread: a spread is several times slower, and a case is compiled at every edit.
  const item: Item = {
    id: leader.id,
    name: leader.name,
    type: leader.type === 'liability' ? 'liability' : 'asset',
    agreedReward: leader.agreedReward,
    agreedCost: leader.agreedCost,
    lien: leader.lien,
    salePrice: leader.salePrice,
    ownRewards: leader.ownRewards,
    ownCosts: leader.ownCosts,
    followers: leader.followers,
    lockedTo: reader.references(site, 'lockedTo', 'party', locks, partyIndex).at(0) ?? null,
    notFor: reader.references(site, 'notFor', 'party', entry.notFor ?? [], partyIndex),
    tooPoor: bringsDebt(leader) ? parties.flatMap(({ insolvent }, party) => (insolvent ? party : [])) : [],
    payOff: entry.payOff ?? null,
    proceeds: proceedsOfAll(leader, entry),
  };
  if (item.payOff !== null) checkPayOff(reader, site, item);
  checkDestination(context, site, item);
  return item;
}

export function compileItems(
  reader: FieldReader,
  { items: entries, parties }: ItemsCaseFile,
  partyIndex: Map<string, number>,
  itemIndex: Map<string, number>,
): CompiledItems {
  const context = { reader, parties, partyIndex };
  const compiled: CompiledItems = { items: [], sharedItems: [], cashItems: [], disputes: [] };
  const sites = entries.map(({ name }, index) => siteIn('items', index, name));
  const articles = entries.map((entry, index) =>
    compileArticle(reader, sites[index], entry, parties, partyIndex),
  );
  const leaders = articles.map((article) => Object.assign(article, { followers: [] as Article[] }));
  const leaderOf = entries.map(({ goesWith }) =>
    goesWith === undefined ? undefined : itemIndex.get(goesWith),
  );
  leaderOf.forEach((leader, index) => {
    if (leader !== undefined) leaders[leader].followers.push(articles[index]);
  });

  entries.forEach((entry, index) => {
    const { id, name, type, goesWith, sharedBy } = entry;
    const site = sites[index];
    const leader = leaders[index];
    const dispute = compileDispute(reader, site, entry);
    if (dispute) compiled.disputes.push(dispute);
    if (goesWith !== undefined)
      checkFollower(reader, site, entry, entries.at(leaderOf[index] ?? entries.length));
    else if (sharedBy) compiled.sharedItems.push(compileShared(context, site, entry, leader));
    else if (type === 'cash') compiled.cashItems.push({ id, name, value: leader.agreedReward ?? 0 });
    else compiled.items.push(compileItem(context, site, entry, leader));
  });
  return compiled;
}
