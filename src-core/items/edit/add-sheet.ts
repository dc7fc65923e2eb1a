import { newId } from '../../common/ids.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { withParty } from './parties.ts';

/** Names that differ only in case or spacing at the ends are one name. */
export function nameKey({ name }: { name: string }): string {
  return name.trim().normalize().toLowerCase();
}

/** Adds an imported sheet's items to a case. A party of the sheet is known by name, or else takes a nameless place. */
export function withSheet(file: ItemsCaseFile, sheet: ItemsCaseFile, replacesCapital = false): ItemsCaseFile {
  const parties = [...file.parties];
  const ids = new Map<string, string>();
  for (const party of sheet.parties) {
    let place = parties.findIndex((known) => nameKey(known) === nameKey(party));
    if (place < 0) place = parties.findIndex((known) => nameKey(known) === '');
    if (place < 0) place = parties.length;
    const known = parties.at(place) ?? { id: newId('party'), name: '' };
    const name = nameKey(known) === '' ? party.name : known.name;
    const capital = replacesCapital ? (party.capital ?? known.capital) : (known.capital ?? party.capital);
    parties[place] = { ...known, name, ...(capital !== undefined && { capital }) };
    ids.set(party.id, known.id);
  }
  const rekeyed = (figures: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(figures).map(([id, figure]) => [ids.get(id) ?? id, figure]));
  const added = sheet.items.map((item) => ({
    ...item,
    id: newId('item'),
    ...(item.values && { values: rekeyed(item.values) }),
  }));
  const joined = parties.slice(file.parties.length).reduce(withParty, file);
  return { ...file, parties, items: [...joined.items, ...added] };
}
