import { placeIn, type FieldReader, type Place } from '../../kind/field-reader.ts';
import type { Amount } from '../../money/amount.ts';
import type { CashItem, Item } from './model.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from './schema.ts';

export interface CompiledItems {
  readonly items: Item[];
  readonly cashItems: CashItem[];
  /** By party, then by item. */
  readonly rewards: Float64Array[];
  readonly costs: Float64Array[];
}

const NOT_FOR_CASH = {
  values: 'own figures',
  cost: 'a cost',
  costs: 'costs',
  lien: 'a lien',
  lockedTo: 'a lock',
  notFor: 'an exclusion',
  salePrice: 'a sale price',
} as const;

function compileCash(reader: FieldReader, place: Place, entry: ItemEntry): CashItem {
  for (const key of Object.keys(NOT_FOR_CASH) as (keyof typeof NOT_FOR_CASH)[]) {
    const given = entry[key];
    if (typeof given === 'string' || Object.keys(given ?? {}).length > 0) {
      reader.report(place, [key], `cash cannot have ${NOT_FOR_CASH[key]}`);
    }
  }
  if (entry.value === undefined) reader.report(place, ['value'], 'cash needs an amount');
  const value = reader.amount(place, ['value'], 'the amount', entry.value);
  if (value < 0) reader.report(place, ['value'], 'cash cannot be negative; list an overdraft as a debt');
  return { id: entry.id, name: entry.name, value };
}

function compileItem(
  reader: FieldReader,
  place: Place,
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
    agreedReward:
      value === undefined ? null : rewardOf(type, reader.amount(place, ['value'], 'the value', value)),
    agreedCost: reader.amount(place, ['cost'], 'the cost', entry.cost),
    lien: reader.nonNegativeAmount(place, ['lien'], 'the lien', entry.lien),
    lockedTo: reader.references(place, 'lockedTo', 'party', locks, partyIndex).at(0) ?? null,
    notFor: reader.references(place, 'notFor', 'party', entry.notFor ?? [], partyIndex),
    salePrice:
      salePrice === undefined ? null : reader.amount(place, ['salePrice'], 'the sale price', salePrice),
  };
  if (item.salePrice !== null && item.salePrice < item.lien) {
    const cause = item.lien > 0 ? 'must cover the lien' : 'cannot be negative';
    reader.report(place, ['salePrice'], `the sale price ${cause}`);
  }
  if (item.lockedTo !== null && item.notFor.includes(item.lockedTo)) {
    const holder = parties[item.lockedTo].name;
    reader.report(
      place,
      ['lockedTo'],
      `it is locked to ${holder} and also not for ${holder}; lift one of the two`,
    );
  }
  if (parties.length > 0 && item.notFor.length === parties.length && item.salePrice === null) {
    reader.report(
      place,
      ['notFor'],
      'no party may take it and it has no sale price; allow a party or a sale',
    );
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
  place: Place,
  entry: ItemEntry,
  parties: readonly PartyEntry[],
): void {
  if (entry.value !== undefined) return;
  const lacking = parties.filter((party) => figureOf(entry.values, party.id) === undefined);
  if (lacking.length === 0) return;
  const names = lacking.map((party) => party.name).join(', ');
  reader.report(
    place,
    ['value'],
    `it has no agreed value, and no own figure for ${names}; a blank is not a zero`,
  );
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
    const place = placeIn('items', 'Item', index, entry.name);
    if (entry.type === 'cash') {
      compiled.cashItems.push(compileCash(reader, place, entry));
      return;
    }
    const item = compileItem(reader, place, entry, file.parties, partyIndex);
    const position = compiled.items.push(item) - 1;
    reportMissingFigures(reader, place, entry, file.parties);
    for (const key of ['values', 'costs'] as const) {
      reader.references(place, key, 'party', Object.keys(entry[key] ?? {}), partyIndex);
    }
    file.parties.forEach(({ id, name }, party) => {
      const [value, cost] = [figureOf(entry.values, id), figureOf(entry.costs, id)];
      compiled.rewards[party][position] =
        value === undefined
          ? (item.agreedReward ?? 0)
          : rewardOf(item.type, reader.amount(place, ['values', id], `${name}'s figure`, value));
      compiled.costs[party][position] =
        item.lien +
        (cost === undefined ? item.agreedCost : reader.amount(place, ['costs', id], `${name}'s cost`, cost));
    });
  });
  return compiled;
}
