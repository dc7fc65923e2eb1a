import { produce } from 'immer';
import { newId } from '../../common/ids.ts';
import { mapTerms } from '../case/given-terms.ts';
import { LIMIT_KEYS } from '../case/limits.ts';
import type { GroupEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';
import { stillAdvised } from './advised-limits.ts';
import { takersCostOf } from './costs.ts';
import { assign, withFigure, without } from './entries.ts';
import { isForNobody } from './fate.ts';

/** A sale that is fixed, and a cost that falls on the taker, name every party, so they come to name this one. */
export function withParty(file: ItemsCaseFile, party: PartyEntry): ItemsCaseFile {
  const items = file.items.map((item) => {
    const cost = takersCostOf(item, file.parties);
    const mustLeave = isForNobody(item, file.parties) && (item.salePrice ?? item.payOff) !== undefined;
    if (cost === undefined && !mustLeave) return item;
    return {
      ...item,
      ...(mustLeave && { notFor: [...(item.notFor ?? []), party.id] }),
      ...(cost !== undefined && { costs: withFigure(item.costs, party.id, cost) }),
    };
  });
  return { ...file, parties: [...file.parties, party], items };
}

export function withNewParty(file: ItemsCaseFile): ItemsCaseFile {
  return withParty(file, { id: newId('party'), name: '' });
}

/** A limit among the `changes` counts as the party's own word, even if its amount stays. */
export function changeParty(file: ItemsCaseFile, id: string, changes: Partial<PartyEntry>): ItemsCaseFile {
  const changed = produce(file, ({ parties }) => {
    const party = parties.find((each) => each.id === id);
    if (!party) return;
    const limits = LIMIT_KEYS.filter((key) => key in changes);
    if (limits.length > 0) assign(party, { beforeAdvice: stillAdvised(party, limits) });
    assign(party, changes);
  });
  return withVersionNeeded(changed);
}

/** Takes with it the party's figures, locks and exclusions, their part in what is kept together, and any rule that was theirs alone. */
export function removeParty(file: ItemsCaseFile, id: string): ItemsCaseFile {
  const isTheirsAlone = ({ parties }: GroupEntry): boolean =>
    parties?.includes(id) === true && !without(parties, id);
  const rest = {
    ...file,
    parties: file.parties.filter((party) => party.id !== id),
    ...(file.defaults?.leaver === id && { defaults: { ...file.defaults, leaver: undefined } }),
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
