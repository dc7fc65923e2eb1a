import { LIMITS } from '../../../src-core/basics/index.ts';
import type { ItemsCaseFile } from '../../../src-core/items/case/index.ts';
import {
  changeItems,
  costChanges,
  positionsOf,
  suits,
  withFate,
  type Fate,
  type ItemChange,
} from '../../../src-core/items/edit/index.ts';
import { keepingProposalsCurrent } from '../../../src-core/items/negotiate/index.ts';
import type { RowEdit } from '../../grid/types.ts';
import { counted } from '../../locale/words.ts';
import type { Mediation } from '../state/mediation.svelte.ts';
import type { FateWords } from './fate-words.ts';
import { readItemCells, typeName, type ItemKey } from './item-cells.ts';

type Refusal = { readonly refusal: string };

export const FOR_THE_MEDIATOR =
  'That could drop figures and rules which this view leaves out, so only the mediator can do it.';

/** An item that no division places leaves its groups, and some of those may be out of view. */
export function fateRefusal({ kind }: Fate, { view }: Mediation): string | undefined {
  return !view.isWhole && (kind === 'shared' || kind === 'follows') ? FOR_THE_MEDIATOR : undefined;
}

/** By row. One cell that names no fate, or one that its item cannot have, refuses them all. */
function readFates(
  edits: readonly RowEdit<ItemKey>[],
  list: readonly ItemChange[],
  mediation: Mediation,
  words: FateWords,
): (Fate | undefined)[] | Refusal {
  if (!edits.some(({ cells }) => cells.fate?.trim())) return [];
  const read = words.reader();
  const fates: (Fate | undefined)[] = [];
  for (const [row, { id, cells }] of edits.entries()) {
    const text = cells.fate?.trim();
    if (!text) continue;
    const fate = read(text);
    if (!fate)
      return {
        refusal: `“${text.slice(0, 40)}” is not a fate, so nothing was changed. Press Enter on the cell to choose one.`,
      };
    const position = mediation.itemIndex.get(id);
    const type =
      list[row].changes.type ?? (position === undefined ? undefined : mediation.items[position].type);
    if (!suits({ type }, fate.kind))
      return {
        refusal: `“${words.of(fate)}” does not suit the type ${typeName({ type })}, so nothing was changed.`,
      };
    if (fate.kind === 'follows' && fate.item === id)
      return { refusal: 'An item cannot go with itself, so nothing was changed.' };
    const refusal = fateRefusal(fate, mediation);
    if (refusal) return { refusal };
    fates[row] = fate;
  }
  return fates;
}

/** A cost that is typed over one that falls on the taker falls on the taker too. */
function keepingBearers(file: ItemsCaseFile, list: readonly ItemChange[]): ItemChange[] {
  return list.map(({ id, changes }) => {
    const position = positionsOf(file.items).get(id);
    if (position === undefined || !('cost' in changes) || changes.type === 'cash') return { id, changes };
    const { cost, ...others } = changes;
    return { id, changes: { ...others, ...costChanges(file.items[position], file.parties, cost) } };
  });
}

function withRows(
  file: ItemsCaseFile,
  list: readonly ItemChange[],
  fates: readonly (Fate | undefined)[],
): ItemsCaseFile {
  const changed = changeItems(file, list);
  if (fates.length === 0) return changed;
  let nextNew = file.items.length;
  const idsByFate = new Map<Fate, string[]>();
  list.forEach((change, row) => {
    const id = change.id ?? changed.items[nextNew++].id;
    const fate = fates.at(row);
    if (fate) idsByFate.set(fate, [...(idsByFate.get(fate) ?? []), id]);
  });
  const fated = [...idsByFate].reduce((each, [fate, ids]) => withFate(each, ids, fate), changed);
  return keepingProposalsCurrent(file, fated);
}

/** The change that typed or pasted cells ask for, or why it is not made. */
export function readRowEdits(
  edits: readonly RowEdit<ItemKey>[],
  mediation: Mediation,
  words: FateWords,
): { readonly change: (file: ItemsCaseFile) => ItemsCaseFile } | Refusal {
  const { items, amounts, view } = mediation;
  const added = edits.filter(({ id }) => id === undefined).length;
  if (added > 0 && items.length + added > LIMITS.items) {
    return { refusal: `A case holds at most ${counted(LIMITS.items, 'item')}, so nothing was added.` };
  }
  const read = readItemCells(edits, amounts);
  if ('refusal' in read) return read;
  const list = read.changes;
  const fates = readFates(edits, list, mediation, words);
  if ('refusal' in fates) return fates;
  if (fates.length === 0 && list.every(({ changes }) => Object.keys(changes).length === 0)) {
    return edits.some(({ cells }) => cells.type !== undefined)
      ? { refusal: 'Every item has a type, so it cannot be cleared. Choose Asset, Debt or Cash.' }
      : {
          refusal:
            'Every item has a fate, so it cannot be cleared. Press Enter on the cell to choose another.',
        };
  }
  const makesCash = list.some(({ id, changes }) => id !== undefined && changes.type === 'cash');
  if (makesCash && !view.isWhole) return { refusal: FOR_THE_MEDIATOR };
  return { change: (file) => withRows(file, view.isWhole ? keepingBearers(file, list) : list, fates) };
}
