import type { ItemEntry, PartyEntry } from '../case/schema.ts';

/** What becomes of an item. A file spreads it over several keys, of which an item should use one set. */
export type Fate =
  | { readonly kind: 'any' }
  | { readonly kind: 'party'; readonly party: string }
  | { readonly kind: 'not-for'; readonly parties: readonly string[] }
  | { readonly kind: 'sold' }
  | { readonly kind: 'paid' }
  | { readonly kind: 'may-be-paid' }
  | { readonly kind: 'shared'; readonly parties: readonly string[] }
  | { readonly kind: 'follows'; readonly item: string };

export const FATE_KEYS = ['lockedTo', 'notFor', 'salePrice', 'payOff', 'sharedBy', 'goesWith'] as const;

export type FateTerms = Pick<ItemEntry, (typeof FATE_KEYS)[number]>;

/** As changes to an item, these remove whatever fate it had. */
export const NO_FATE: FateTerms = Object.fromEntries(FATE_KEYS.map((key) => [key, undefined]));

export function isForNobody({ notFor }: ItemEntry, parties: readonly PartyEntry[]): boolean {
  return notFor !== undefined && parties.length > 0 && parties.every(({ id }) => notFor.includes(id));
}

export function fateOf(item: ItemEntry, parties: readonly PartyEntry[]): Fate {
  if (item.goesWith !== undefined) return { kind: 'follows', item: item.goesWith };
  if (item.sharedBy) return { kind: 'shared', parties: item.sharedBy };
  if (item.lockedTo !== undefined) return { kind: 'party', party: item.lockedTo };
  if (item.payOff === 'must') return { kind: 'paid' };
  if (isForNobody(item, parties)) {
    if (item.type !== 'liability') return { kind: 'sold' };
    if (item.payOff === 'may') return { kind: 'paid' };
  }
  if (item.notFor?.length) return { kind: 'not-for', parties: item.notFor };
  return { kind: item.payOff === 'may' ? 'may-be-paid' : 'any' };
}

/** Whether an item of this type can have a fate of this kind. */
export function suits({ type = 'asset' }: Pick<ItemEntry, 'type'>, kind: Fate['kind']): boolean {
  switch (kind) {
    case 'any':
    case 'shared':
    case 'follows':
      return true;
    case 'party':
    case 'not-for':
      return type !== 'cash';
    case 'sold':
      return type === 'asset';
    case 'paid':
    case 'may-be-paid':
      return type === 'liability';
  }
}

/** Whether another item can go with this one. */
export function mayLead({ type, goesWith }: ItemEntry): boolean {
  return type !== 'cash' && goesWith === undefined;
}

/** Whether a division places the item itself. Only such an item can be in a group. */
export function isPlaced(item: ItemEntry): boolean {
  return mayLead(item) && item.sharedBy === undefined;
}
