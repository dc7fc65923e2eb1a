import { produce } from 'immer';
import { newId } from '../../common/ids.ts';
import { mapTerms } from '../case/given-terms.ts';
import type { GroupEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { assign, withFigure, without } from './entries.ts';

export function withNewParty(file: ItemsCaseFile): ItemsCaseFile {
  return { ...file, parties: [...file.parties, { id: newId('party'), name: '' }] };
}

export function changeParty(file: ItemsCaseFile, id: string, changes: Partial<PartyEntry>): ItemsCaseFile {
  return produce(file, ({ parties }) => {
    const party = parties.find((each) => each.id === id);
    if (party) assign(party, changes);
  });
}

/** Takes with it the party's figures, locks and exclusions, and any rule that was theirs alone. */
export function removeParty(file: ItemsCaseFile, id: string): ItemsCaseFile {
  const isTheirsAlone = ({ parties }: GroupEntry): boolean =>
    parties?.includes(id) === true && !without(parties, id);
  const rest = {
    ...file,
    parties: file.parties.filter((party) => party.id !== id),
    ...(file.groups && { groups: file.groups.filter((group) => !isTheirsAlone(group)) }),
  };
  return mapTerms(rest, (term) => {
    if (term.kind === 'party' && term.value === id) return undefined;
    if (term.kind === 'parties' && term.value.includes(id)) return without(term.value, id);
    if (term.kind === 'amount-by-party' && Object.hasOwn(term.value, id))
      return withFigure(term.value, id, undefined);
    return term.value;
  });
}
