import type { Site } from '../../basics/place.ts';
import { siteIn, type FieldReader } from '../../common/field-reader.ts';
import type { Amount } from '../../money/amount.ts';
import type { CashItem, Item } from './model.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from './schema.ts';
import { NOT_FOR_CASH } from './terms.ts';

export interface CompiledItems {
  readonly items: Item[];
  readonly cashItems: CashItem[];
  /** By party, then by item. */
  readonly rewards: Float64Array[];
  readonly costs: Float64Array[];
}

function compileCash(reader: FieldReader, site: Site, entry: ItemEntry): CashItem {
  for (const key of NOT_FOR_CASH) {
    const given = entry[key];
    if (typeof given === 'string' || Object.keys(given ?? {}).length > 0) {
      reader.report(site, [key], 'cash.hasTerm', { term: key });
    }
  }
  if (entry.value === undefined) reader.report(site, ['value'], 'cash.noAmount');
  const value = reader.amount(site, ['value'], 'amount', entry.value);
  if (value < 0) reader.report(site, ['value'], 'cash.negative');
  return { id: entry.id, name: entry.name, value };
}

function compileItem(
  reader: FieldReader,
  site: Site,
  entry: ItemEntry,
  parties: readonly PartyEntry[],
  partyIndex: Map<string, number>,
): Item {
  const { id, name, value, salePrice } = entry;
  const type = entry.type === 'liability' ? 'liability' : 'asset';
  const locks = entry.lockedTo === undefined ? [] : [entry.lockedTo];
  const item: Item = {
    id,
    name,
    type,
    agreedReward: value === undefined ? null : rewardOf(type, reader.amount(site, ['value'], 'value', value)),
    agreedCost: reader.amount(site, ['cost'], 'cost', entry.cost),
    lien: reader.nonNegativeAmount(site, ['lien'], 'lien', entry.lien),
    lockedTo: reader.references(site, 'lockedTo', 'party', locks, partyIndex).at(0) ?? null,
    notFor: reader.references(site, 'notFor', 'party', entry.notFor ?? [], partyIndex),
    salePrice: salePrice === undefined ? null : reader.amount(site, ['salePrice'], 'salePrice', salePrice),
  };
  if (item.salePrice !== null && item.salePrice < item.lien) {
    if (item.lien > 0) reader.report(site, ['salePrice'], 'item.saleBelowLien');
    else reader.report(site, ['salePrice'], 'amount.negative', { name: 'salePrice' });
  }
  if (item.lockedTo !== null && item.notFor.includes(item.lockedTo)) {
    reader.report(site, ['lockedTo'], 'item.lockedAndExcluded', { party: parties[item.lockedTo].name });
  }
  if (parties.length > 0 && item.notFor.length === parties.length && item.salePrice === null) {
    reader.report(site, ['notFor'], 'item.forNobody');
  }
  return item;
}

function rewardOf(type: Item['type'], value: Amount): Amount {
  return type === 'liability' ? 0 - value : value;
}

/** Own keys only: a party's id may be "constructor". */
export function figureOf(figures: Record<string, string> | undefined, partyId: string): string | undefined {
  return figures && Object.hasOwn(figures, partyId) ? figures[partyId] : undefined;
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

export function compileItems(
  reader: FieldReader,
  file: ItemsCaseFile,
  partyIndex: Map<string, number>,
): CompiledItems {
  const count = file.items.filter((entry) => entry.type !== 'cash').length;
  const table = (): Float64Array[] => file.parties.map(() => new Float64Array(count));
  const compiled: CompiledItems = { items: [], cashItems: [], rewards: table(), costs: table() };

  file.items.forEach((entry, index) => {
    const site = siteIn('items', index, entry.name);
    if (entry.type === 'cash') {
      compiled.cashItems.push(compileCash(reader, site, entry));
      return;
    }
    const item = compileItem(reader, site, entry, file.parties, partyIndex);
    const position = compiled.items.length;
    compiled.items.push(item);
    reportMissingFigures(reader, site, entry, file.parties);
    for (const key of ['values', 'costs'] as const) {
      reader.references(site, key, 'party', Object.keys(entry[key] ?? {}), partyIndex);
    }
    file.parties.forEach(({ id, name }, party) => {
      const [value, cost] = [figureOf(entry.values, id), figureOf(entry.costs, id)];
      compiled.rewards[party][position] =
        value === undefined
          ? (item.agreedReward ?? 0)
          : rewardOf(item.type, reader.amount(site, ['values', id], { owner: name, own: 'figure' }, value));
      compiled.costs[party][position] =
        item.lien +
        (cost === undefined
          ? item.agreedCost
          : reader.amount(site, ['costs', id], { owner: name, own: 'cost' }, cost));
    });
  });
  return compiled;
}
