import { sightOf, type Audience, type Sight } from '../../common/audience.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
import { mapTerms, type GivenTerm } from './given-terms.ts';
import type { ItemsCaseFile } from './schema.ts';
import { termAt } from './terms.ts';

/** A case, holding only what one audience may see.  */
export interface CaseView extends Sight {
  readonly file: ItemsCaseFile;
  /** Those of the case's faults that rest on nothing else. */
  readonly faults: readonly Fault[];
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
  if (term.level === 'groups' && term.kind === 'parties') {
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

function faultInView(fault: Fault, file: ItemsCaseFile, { confided }: Sight): Fault | undefined {
  const [list, index, key, party] = [0, 1, 2, 3].map((depth) => fault.path.at(depth));
  if (fault.code === 'debts.cannotBePaid' && file.payments)
    return faultAt(fault, 'debts.cannotBePaidByLimits');
  if (typeof index !== 'number') return fault;
  // Even a shared group can be faulty because of one party's figure or rule.
  if (list !== 'parties' && list !== 'items') return undefined;
  // The full fault lists those who have no own figure, and so tells who has one.
  if (fault.code === 'item.noFigureFor') return faultAt(fault, 'item.noAgreedValue');
  const seenBy = termAt(list, String(key))?.seenBy;
  if (seenBy === 'all') return fault;
  const owner = list === 'parties' ? file.parties[index].id : party;
  return seenBy === 'owner' && confided.some((id) => id === owner) ? fault : undefined;
}

/** What an audience may see of a case, and of the `faults` that were found in it. */
export function viewOf(file: ItemsCaseFile, audience: Audience, faults: readonly Fault[] = []): CaseView {
  const sight = sightOf(audience, file.parties);
  if (sight.isWhole) return { ...sight, file, faults };
  return {
    ...sight,
    file: fileInView(file, sight),
    faults: faults.flatMap((fault) => faultInView(fault, file, sight) ?? []),
  };
}
