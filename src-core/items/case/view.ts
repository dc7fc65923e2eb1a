import type { Problem } from '../../basics/input-error.ts';
import { sightOf, type Audience, type Sight } from '../../kind/audience.ts';
import { mapTerms, type GivenTerm } from './given-terms.ts';
import type { ItemsCaseFile } from './schema.ts';
import { termAt } from './terms.ts';

/** A case, holding only what one audience may see.  */
export interface CaseView extends Sight {
  readonly file: ItemsCaseFile;
  /** Those of the case's problems that rest on nothing else. */
  readonly problems: readonly Problem[];
}

function namesEveryone(ids: readonly string[], { parties }: ItemsCaseFile): boolean {
  return parties.every(({ id }) => ids.includes(id));
}

function valueInView(
  term: GivenTerm,
  file: ItemsCaseFile,
  { confided }: Sight,
): GivenTerm['value'] | undefined {
  if (term.seenBy === 'all') return term.value;
  if (term.seenBy === 'mediator') return undefined;
  if (term.level === 'parties') return confided.some((id) => id === term.id) ? term.value : undefined;
  if (term.kind === 'amount-by-party') {
    const figures = Object.entries(term.value).filter(([id]) => confided.includes(id));
    return figures.length > 0 ? Object.fromEntries(figures) : undefined;
  }
  if (term.kind === 'parties') {
    return namesEveryone(term.value, file) ? term.value : term.value.filter((id) => confided.includes(id));
  }
  return undefined;
}

function fileInView(file: ItemsCaseFile, sight: Sight): ItemsCaseFile {
  // A rule for some parties only says how they value things.
  const groups = (file.groups ?? []).filter(
    ({ parties }) =>
      !parties || namesEveryone(parties, file) || parties.some((id) => sight.confided.includes(id)),
  );
  return mapTerms({ ...file, groups }, (term) => valueInView(term, file, sight));
}

function problemInView(problem: Problem, file: ItemsCaseFile, { confided }: Sight): Problem | undefined {
  const [list, index, key, party] = [0, 1, 2, 3].map((depth) => problem.path.at(depth));
  if (typeof index !== 'number') return problem;
  // Even a shared group can be faulty because of one party's figure or rule.
  if (list !== 'parties' && list !== 'items') return undefined;
  if (key === 'value' && file.items[index].value === undefined) {
    // The full message lists those who have no own figure, and so tells who has one.
    return { path: problem.path, message: `Item "${file.items[index].name}": it has no agreed value.` };
  }
  const seenBy = termAt(list, String(key))?.seenBy;
  if (seenBy === 'all') return problem;
  const owner = list === 'parties' ? file.parties[index].id : party;
  return seenBy === 'owner' && confided.some((id) => id === owner) ? problem : undefined;
}

/** What an audience may see of a case, and of the `problems` that were found in it. */
export function viewOf(file: ItemsCaseFile, audience: Audience, problems: readonly Problem[] = []): CaseView {
  const sight = sightOf(audience, file.parties);
  if (sight.isWhole) return { ...sight, file, problems };
  return {
    ...sight,
    file: fileInView(file, sight),
    problems: problems.flatMap((problem) => problemInView(problem, file, sight) ?? []),
  };
}
