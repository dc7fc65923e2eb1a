import type { ItemsCaseFile } from './schema.ts';
import { termAt, TERMS, type Level, type Term, type TermKind, type TermValues } from './terms.ts';

/** A term that a case has, with its row of the table. Testing `kind` tells the type of `value`. */
export type GivenTerm = {
  [Kind in TermKind]: Term<Kind> & {
    readonly level: Level;
    /** Of the party, item or group. Undefined for a term of the case itself. */
    readonly id: string | undefined;
    readonly key: string;
    readonly value: TermValues[Kind];
  };
}[TermKind];

/** Gives a term's new value, or undefined to remove it. */
type Change = (term: GivenTerm) => GivenTerm['value'] | undefined;

const LISTS = ['parties', 'items', 'groups'] as const;

function termsOfEntry(level: Level, entry: object, keys: readonly string[]): GivenTerm[] {
  const id = 'id' in entry ? entry.id : undefined;
  return keys.flatMap((key) => {
    const term = termAt(level, key);
    const value: unknown = Reflect.get(entry, key);
    return term && value !== undefined ? ({ ...term, level, id, key, value } as GivenTerm) : [];
  });
}

/** The terms that a case has, of those whose rows pass a test. */
export function givenTerms(
  file: ItemsCaseFile,
  test: (term: Term, level: Level, key: string) => boolean,
): GivenTerm[] {
  const termsOfList = (level: Level, entries: readonly object[]): GivenTerm[] => {
    const rows = Object.entries<Term>(TERMS[level]).filter(([key, term]) => test(term, level, key));
    const keys = rows.map(([key]) => key);
    return keys.length === 0 ? [] : entries.flatMap((entry) => termsOfEntry(level, entry, keys));
  };
  return [...termsOfList('case', [file]), ...LISTS.flatMap((level) => termsOfList(level, file[level] ?? []))];
}

function changeEntry<Entry extends object>(level: Level, entry: Entry, change: Change): Entry {
  let changed = entry;
  for (const term of termsOfEntry(level, entry, Object.keys(entry))) {
    const value = change(term);
    if (value === term.value) continue;
    changed = { ...changed, [term.key]: value };
    if (value === undefined) Reflect.deleteProperty(changed, term.key);
  }
  return changed;
}

/** The case with `change` applied to each of its terms. An entry or list that it leaves alone is shared, not copied. */
export function mapTerms(file: ItemsCaseFile, change: Change): ItemsCaseFile {
  const changeList = <Entry extends object>(level: Level, list: Entry[]): Entry[] => {
    const changed = list.map((entry) => changeEntry(level, entry, change));
    return changed.every((entry, at) => entry === list[at]) ? list : changed;
  };
  return {
    ...changeEntry('case', file, change),
    parties: changeList('parties', file.parties),
    items: changeList('items', file.items),
    ...(file.groups && { groups: changeList('groups', file.groups) }),
  };
}
