import { newId } from '../../src-core/common/ids.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { listed, quoted } from '../../src-core/sheet/model/findings.ts';
import type { AmountTexts } from '../locale/amounts.ts';

function keyOf({ name }: { name: string }): string {
  return name.trim().normalize().toLowerCase();
}

/** Adds an imported sheet's items to a case. A party of the sheet is known by name, or else takes a nameless place. */
export function withSheet(file: ItemsCaseFile, sheet: ItemsCaseFile, replacesCapital = false): ItemsCaseFile {
  const parties = [...file.parties];
  const ids = new Map<string, string>();
  for (const party of sheet.parties) {
    const places = [keyOf(party), ''].map((key) => parties.findIndex((known) => keyOf(known) === key));
    const place = places.find((at) => at >= 0) ?? parties.push({ id: newId('party'), name: '' }) - 1;
    const known = parties[place];
    const name = keyOf(known) === '' ? party.name : known.name;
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
  return { ...file, parties, items: [...file.items, ...added] };
}

/** A sentence for each party whose capital the sheet has otherwise than the case. */
export function capitalConflicts(file: ItemsCaseFile, sheet: ItemsCaseFile, amounts: AmountTexts): string[] {
  const replaced = withSheet(file, { ...sheet, items: [] }, true).parties;
  return file.parties.flatMap(({ capital }, at) => {
    const [inCase, inSheet] = [capital, replaced[at].capital].map((stored) => amounts.shown(stored));
    if (capital === undefined || inCase === inSheet) return [];
    return `The capital of ${replaced[at].name} is ${inCase} in the case, and ${inSheet} in the sheet.`;
  });
}

/** What adding the sheet would do to the case besides lengthening its list. */
export function cautionsAboutSheet(file: ItemsCaseFile, sheet: ItemsCaseFile): string[] {
  const [parties, items] = [file.parties, file.items].map((list) => new Set(list.map(keyOf)));
  const strangers = file.parties.some(keyOf)
    ? sheet.parties.filter((party) => !parties.has(keyOf(party)))
    : [];
  const repeated = sheet.items.filter((item) => items.has(keyOf(item)));
  const names = (entries: readonly { name: string }[]): string =>
    listed(entries.map(({ name }) => quoted(name)));
  return [
    ...(strangers.length > 0
      ? [
          `This would bring ${names(strangers)} into the case, each with a share. A column for a present party must be headed by their name.`,
        ]
      : []),
    ...(repeated.length > 0
      ? [
          `The case already has ${names(repeated)}, which would then be counted twice. Leave out any row that is not new.`,
        ]
      : []),
  ];
}
