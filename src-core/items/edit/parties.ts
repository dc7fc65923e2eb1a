import { produce } from 'immer';
import { figureOf } from '../case/compile-items.ts';
import type { ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { assign, newId, withFigure, without } from './entries.ts';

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
  return produce(file, (draft) => {
    draft.parties = draft.parties.filter((party) => party.id !== id);
    for (const item of draft.items) {
      for (const key of ['values', 'costs'] as const) {
        if (figureOf(item[key], id) !== undefined)
          assign(item, { [key]: withFigure(item[key], id, undefined) });
      }
      if (item.lockedTo === id) delete item.lockedTo;
      if (item.notFor?.includes(id)) assign(item, { notFor: without(item.notFor, id) });
    }
    if (!draft.groups) return;
    draft.groups = draft.groups.filter(({ parties }) => !parties?.includes(id) || without(parties, id));
    for (const group of draft.groups)
      if (group.parties?.includes(id)) group.parties = without(group.parties, id);
  });
}
