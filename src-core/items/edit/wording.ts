import type { AddedClause, Wording } from '../case/agreement-schema.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { without } from './entries.ts';
import { changeSection } from './paper-facts.ts';

/** Without the facts that stand beside it, which are this case's alone. */
export function wordingOf({ agreement = {} }: Pick<ItemsCaseFile, 'agreement'>): Required<Wording> {
  const { off = [], reworded = {}, added = [] } = agreement;
  return { off, reworded, added };
}

export function isStandard({ off = [], reworded = {}, added = [] }: Wording): boolean {
  return off.length + Object.keys(reworded).length + added.length === 0;
}

function canonical({ off = [], reworded = {}, added = [] }: Wording): string {
  return JSON.stringify([
    off.toSorted(),
    Object.entries(reworded).sort(([a], [b]) => (a < b ? -1 : 1)),
    added.map(({ id, title, text }) => [id, title, text]),
  ]);
}

export function isSameWording(first: Wording, second: Wording): boolean {
  return canonical(first) === canonical(second);
}

function changeWording(file: ItemsCaseFile, changes: Wording): ItemsCaseFile {
  const { off, reworded, added } = { ...wordingOf(file), ...changes };
  if (isSameWording(wordingOf(file), { off, reworded, added })) return file;
  return changeSection(file, 'agreement', {
    off: off.length > 0 ? off : undefined,
    reworded: Object.keys(reworded).length > 0 ? reworded : undefined,
    added: added.length > 0 ? added : undefined,
  });
}

export function switchClause(file: ItemsCaseFile, id: string, isOn: boolean): ItemsCaseFile {
  const others = without(wordingOf(file).off, id) ?? [];
  return changeWording(file, { off: isOn ? others : [...others, id] });
}

/** An empty text leaves the provision out. Undefined brings back the standard wording. */
export function rewordProvision(file: ItemsCaseFile, id: string, text: string | undefined): ItemsCaseFile {
  const entries = Object.entries(wordingOf(file).reworded).filter(([key]) => key !== id);
  if (text !== undefined) entries.push([id, text]);
  return changeWording(file, { reworded: Object.fromEntries(entries) });
}

/** Adds the clause, or puts it in the place of the one with its id. */
export function putClause(file: ItemsCaseFile, clause: AddedClause): ItemsCaseFile {
  const { added } = wordingOf(file);
  const at = added.findIndex(({ id }) => id === clause.id);
  return changeWording(file, { added: at < 0 ? [...added, clause] : added.with(at, clause) });
}

export function removeClause(file: ItemsCaseFile, id: string): ItemsCaseFile {
  const { off, added } = wordingOf(file);
  return changeWording(file, { off: without(off, id) ?? [], added: added.filter((each) => each.id !== id) });
}

/** Copies kept wording into a case. The case's own stays, except where both speak of one provision or added clause. */
export function withKeptWording(file: ItemsCaseFile, kept: Wording): ItemsCaseFile {
  const [own, { off, reworded, added }] = [wordingOf(file), wordingOf({ agreement: kept })];
  return changeWording(added.reduce(putClause, file), {
    off: [...new Set([...own.off, ...off])],
    reworded: { ...own.reworded, ...reworded },
  });
}

/** How many texts of the case's own `withKeptWording` would replace. */
export function textsReplacedBy(kept: Wording, file: ItemsCaseFile): number {
  const [before, after] = [wordingOf(file), wordingOf(withKeptWording(file, kept))];
  const provisions = Object.entries(before.reworded).filter(([id, text]) => after.reworded[id] !== text);
  const clauses = before.added.filter(
    ({ title, text }, at) => after.added[at].title !== title || after.added[at].text !== text,
  );
  return provisions.length + clauses.length;
}
