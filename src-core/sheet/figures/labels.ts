// The words by which a party's sheet is read. Sheets that have gone out must come back, so these stay as they are.
import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { isCurrency } from '../../money/currency.ts';
import { fold } from '../words/match.ts';

export const FIGURES_OF = 'Figures of';

export const HEADERS = {
  name: 'Item',
  type: 'Type',
  agreed: 'Agreed value',
  value: 'Your value',
  cost: 'Your cost',
  reference: 'Reference',
} as const;

/** Shown only where some item has one. */
export const BURDENS = { lien: 'Lien', cost: 'Agreed cost' } as const;

export const TYPES = { asset: 'Asset', liability: 'Debt' } as const;

export const LIMIT_LABELS = {
  maxPayment: 'The most you can pay at closing',
  maxDeferred: 'The most you can owe in instalments',
} as const;

export const NO_LIMIT = 'no limit';

export const DECLARATION_LABELS = { name: 'Your full name', date: 'Date' } as const;

/** A label may be followed by its currency, in brackets. */
export function isHeaded(text: string, label: string): boolean {
  return fold(text.replace(/\(.*\)$/, '')) === fold(label);
}

/** The sign keeps a spreadsheet from turning an id such as `007` or `1-2` into a number or a date. */
export function referenceTo(id: string): string {
  return `#${id}`;
}

export function typeLabelOf({ type }: ItemEntry): string {
  return type === 'liability' ? TYPES.liability : TYPES.asset;
}

export function partyIn(file: ItemsCaseFile, id: string): PartyEntry {
  const party = file.parties.find((each) => each.id === id);
  if (!party) throw new InputError(fault('figures.unknownParty'));
  if (!isCurrency(file.currency)) throw new InputError(fault('figures.noCurrency'));
  return party;
}
