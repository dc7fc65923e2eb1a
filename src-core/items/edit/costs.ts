// An agreed `cost` falls on everyone by shares. A cost that the taker bears is written as each party's own.
import { figureOf } from '../case/compile-articles.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { changeItems, type ItemChange } from './items.ts';

export type CostBearer = 'all' | 'taker';

/** The cost that falls on whoever takes the item, if it is the same for each. */
export function takersCostOf({ cost, costs }: ItemEntry, parties: readonly PartyEntry[]): string | undefined {
  if (cost !== undefined || !costs) return undefined;
  const figures = new Set(parties.map(({ id }) => figureOf(costs, id)));
  return figures.size === 1 ? [...figures][0] : undefined;
}

/** Undefined for an item with no cost that is the same for all. */
export function costBearerOf(item: ItemEntry, parties: readonly PartyEntry[]): CostBearer | undefined {
  if (item.cost !== undefined) return 'all';
  return takersCostOf(item, parties) === undefined ? undefined : 'taker';
}

/** The changes that give an item a new cost, which falls on whoever bore the old one. */
export function costChanges(
  item: ItemEntry,
  parties: readonly PartyEntry[],
  cost: string | undefined,
): ItemChange['changes'] {
  if (costBearerOf(item, parties) !== 'taker') return { cost };
  return { costs: cost === undefined ? undefined : Object.fromEntries(parties.map(({ id }) => [id, cost])) };
}

/** A cost that a party gave as their own stays theirs. */
export function withCostBearer(
  file: ItemsCaseFile,
  ids: readonly string[],
  bearer: CostBearer,
): ItemsCaseFile {
  const asked = new Set(ids);
  const list = file.items.flatMap((item): ItemChange[] => {
    if (!asked.has(item.id)) return [];
    const cost = bearer === 'all' ? takersCostOf(item, file.parties) : item.cost;
    if (cost === undefined) return [];
    if (bearer === 'all') return [{ id: item.id, changes: { cost, costs: undefined } }];
    const costs = Object.fromEntries(file.parties.map(({ id }) => [id, figureOf(item.costs, id) ?? cost]));
    return [{ id: item.id, changes: { cost: undefined, costs } }];
  });
  return changeItems(file, list);
}
