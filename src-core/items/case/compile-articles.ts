// Reads the figures of one entry of the list of items. What may become of it is for `compile-items.ts`.
import type { Site } from '../../basics/place.ts';
import type { FieldReader } from '../../common/field-reader.ts';
import type { Amount } from '../../money/amount.ts';
import type { Article, Dispute } from './model.ts';
import type { ItemEntry, PartyEntry } from './schema.ts';
import { NOT_FOR_CASH } from './terms.ts';

/** Own keys only: a party's id may be "constructor". */
export function figureOf(figures: Record<string, string> | undefined, partyId: string): string | undefined {
  return figures && Object.hasOwn(figures, partyId) ? figures[partyId] : undefined;
}

/** An empty list, or an empty table of figures, says no more than an absent key. */
export function isGiven(value: string | object | undefined): boolean {
  return typeof value === 'string' || Object.keys(value ?? {}).length > 0;
}

function compileCash(reader: FieldReader, site: Site, entry: ItemEntry, parties: number): Article {
  for (const key of NOT_FOR_CASH) {
    if (isGiven(entry[key])) reader.report(site, [key], 'cash.hasTerm', { term: key });
  }
  if (entry.value === undefined) reader.report(site, ['value'], 'cash.noAmount');
  const value = reader.amount(site, ['value'], 'amount', entry.value);
  if (value < 0) reader.report(site, ['value'], 'cash.negative');
  return {
    id: entry.id,
    name: entry.name,
    type: 'cash',
    agreedReward: value,
    agreedCost: 0,
    lien: 0,
    salePrice: null,
    ownRewards: Array<Amount>(parties).fill(value),
    ownCosts: Array<Amount>(parties).fill(0),
  };
}

function readSalePrice(reader: FieldReader, site: Site, entry: ItemEntry, lien: Amount): Amount | null {
  if (entry.salePrice === undefined) return null;
  if (entry.type === 'liability') {
    reader.report(site, ['salePrice'], 'debt.hasSalePrice');
    return 0;
  }
  const price = reader.amount(site, ['salePrice'], 'salePrice', entry.salePrice);
  if (price < lien) {
    if (lien > 0) reader.report(site, ['salePrice'], 'item.saleBelowLien');
    else reader.report(site, ['salePrice'], 'amount.negative', { name: 'salePrice' });
  }
  return price;
}

function reportMissingFigures(
  reader: FieldReader,
  site: Site,
  entry: ItemEntry,
  parties: readonly PartyEntry[],
): void {
  if (entry.value !== undefined) return;
  const lacking = parties.filter((party) => figureOf(entry.values, party.id) === undefined);
  if (lacking.length === 0) return;
  reader.report(site, ['value'], 'item.noFigureFor', { parties: lacking.map((party) => party.name) });
}

export function compileArticle(
  reader: FieldReader,
  site: Site,
  entry: ItemEntry,
  parties: readonly PartyEntry[],
  partyIndex: Map<string, number>,
): Article {
  const { id, name, type = 'asset', value } = entry;
  if (type === 'cash') return compileCash(reader, site, entry, parties.length);
  const rewardOf = (amount: Amount): Amount => (type === 'liability' ? 0 - amount : amount);
  const agreedReward = value === undefined ? null : rewardOf(reader.amount(site, ['value'], 'value', value));
  const agreedCost = reader.amount(site, ['cost'], 'cost', entry.cost);
  const lien = reader.nonNegativeAmount(site, ['lien'], 'lien', entry.lien);
  const salePrice = readSalePrice(reader, site, entry, lien);

  reportMissingFigures(reader, site, entry, parties);
  for (const key of ['values', 'costs'] as const) {
    reader.references(site, key, 'party', Object.keys(entry[key] ?? {}), partyIndex);
  }
  const ownRewards = parties.map((party) => {
    const figure = figureOf(entry.values, party.id);
    if (figure === undefined) return agreedReward ?? 0;
    return rewardOf(reader.amount(site, ['values', party.id], { owner: party.name, own: 'figure' }, figure));
  });
  const ownCosts = parties.map((party) => {
    const cost = figureOf(entry.costs, party.id);
    if (cost === undefined) return agreedCost;
    return reader.amount(site, ['costs', party.id], { owner: party.name, own: 'cost' }, cost);
  });
  return { id, name, type, agreedReward, agreedCost, lien, salePrice, ownRewards, ownCosts };
}

/** Null for an entry without a range, and for a faulty one once that has been reported. */
export function compileDispute(
  reader: FieldReader,
  site: Site,
  { id, name, type, range, value: text }: ItemEntry,
): Dispute | null {
  if (!range) return null;
  const faultsBefore = reader.faultCount;
  const read = type === 'cash' ? 'nonNegativeAmount' : 'amount';
  const low = reader[read](site, ['range', 'low'], 'low', range.low);
  const high = reader[read](site, ['range', 'high'], 'high', range.high);
  if (text === undefined) reader.report(site, ['range'], 'range.noValue');
  const value = reader.peek(text);
  if (value === undefined || reader.faultCount > faultsBefore) return null;
  if (low > high) reader.report(site, ['range'], 'range.reversed', range);
  else if (value < low || value > high)
    reader.report(site, ['range'], 'range.excludesValue', { ...range, value: text ?? '' });
  return { id, name, value, low, high };
}
