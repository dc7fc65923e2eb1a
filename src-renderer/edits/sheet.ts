import type { ItemsCaseFile, PartyEntry } from '../../src-core/case/schema.ts';
import { newId } from './entries.ts';

function keyOf({ name }: PartyEntry): string {
  return name.trim().normalize().toLowerCase();
}

/** Adds an imported sheet's items to a case. A party of the sheet is known by name, or else takes a nameless place. */
export function withSheet(file: ItemsCaseFile, sheet: ItemsCaseFile): ItemsCaseFile {
  const parties = [...file.parties];
  const ids = new Map<string, string>();
  for (const party of sheet.parties) {
    const places = [keyOf(party), ''].map((key) => parties.findIndex((known) => keyOf(known) === key));
    const place = places.find((at) => at >= 0) ?? parties.push({ id: newId('party'), name: '' }) - 1;
    const known = parties[place];
    const name = keyOf(known) === '' ? party.name : known.name;
    parties[place] = { ...known, name, ...(party.capital !== undefined && { capital: party.capital }) };
    ids.set(party.id, known.id);
  }
  const rekeyed = (figures: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(figures).map(([id, figure]) => [ids.get(id) ?? id, figure]));
  const added = sheet.items.map((item) => ({
    ...item,
    id: newId('item'),
    ...(item.values && { values: rekeyed(item.values) }),
  }));
  return { ...file, parties, items: [...file.items, ...added] };
}
