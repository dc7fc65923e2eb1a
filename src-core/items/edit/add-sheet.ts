import { newId } from '../../common/ids.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';
import { withParty } from './parties.ts';

/** What a party has in the firm, which both a case and a sheet may state. */
export const STAKES = ['capital', 'loan'] as const;
export type Stake = (typeof STAKES)[number];

/** From an id in the sheet to the id in the case. */
type Ids = ReadonlyMap<string, string>;

/** Names that differ only in case or spacing at the ends are one name. */
export function nameKey({ name }: { name: string }): string {
  return name.trim().normalize().toLowerCase();
}

function merged(known: PartyEntry, inSheet: PartyEntry, replaced: readonly Stake[]): PartyEntry {
  const party = { ...known, name: nameKey(known) === '' ? inSheet.name : known.name };
  for (const stake of STAKES) {
    const mayBeSet = known[stake] === undefined || replaced.includes(stake);
    if (mayBeSet && inSheet[stake] !== undefined) party[stake] = inSheet[stake];
  }
  return party;
}

function withNewIds(items: readonly ItemEntry[], partyIds: Ids): ItemEntry[] {
  const itemIds: Ids = new Map(items.map(({ id }) => [id, newId('item')]));
  const rekeyed = (figures: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(figures).map(([id, figure]) => [partyIds.get(id) ?? id, figure]));
  return items.map((item) => ({
    ...item,
    id: itemIds.get(item.id) ?? item.id,
    ...(item.values && { values: rekeyed(item.values) }),
    ...(item.goesWith !== undefined && { goesWith: itemIds.get(item.goesWith) }),
  }));
}

/**
 * Adds an imported sheet's items to a case. A party of the sheet is known by name, or else takes a nameless place.
 * The capital or loan that a party has in the case stays, unless that stake is to be `replaced`.
 */
export function withSheet(
  file: ItemsCaseFile,
  sheet: ItemsCaseFile,
  replaced: readonly Stake[] = [],
): ItemsCaseFile {
  const parties = [...file.parties];
  const partyIds = new Map<string, string>();
  for (const party of sheet.parties) {
    let place = parties.findIndex((known) => nameKey(known) === nameKey(party));
    if (place < 0) place = parties.findIndex((known) => nameKey(known) === '');
    if (place < 0) place = parties.length;
    const known = parties.at(place) ?? { id: newId('party'), name: '' };
    parties[place] = merged(known, party, replaced);
    partyIds.set(party.id, known.id);
  }
  const joined = parties.slice(file.parties.length).reduce(withParty, file);
  const items = [...joined.items, ...withNewIds(sheet.items, partyIds)];
  return withVersionNeeded({ ...file, parties, items });
}
