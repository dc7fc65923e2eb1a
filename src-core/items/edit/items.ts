import { produce } from 'immer';
import { newId } from '../../common/ids.ts';
import { figureOf } from '../case/compile-articles.ts';
import type { ItemEntry, ItemsCaseFile } from '../case/schema.ts';
import { NOT_FOR_CASH } from '../case/terms.ts';
import { assign, positionsOf, withFigure, without } from './entries.ts';

/** Without an id, it adds an item. */
export interface ItemChange {
  readonly id: string | undefined;
  readonly changes: Partial<Omit<ItemEntry, 'id'>>;
}

/** A key that is present and undefined clears the figure. */
export interface FigureChange {
  readonly id: string | undefined;
  readonly changes: { readonly values?: string; readonly costs?: string };
}

/** A group goes when its last item does, or when one item is left of those that counted together. */
function leaveGroups(draft: ItemsCaseFile, ids: ReadonlySet<string>): void {
  if (!draft.groups?.some((group) => group.items.some((id) => ids.has(id)))) return;
  draft.groups = draft.groups.flatMap((group) => {
    const items = group.items.filter((id) => !ids.has(id));
    if (items.length === group.items.length) return group;
    return items.length > (group.rule === 'together' ? 1 : 0) ? { ...group, items } : [];
  });
}

/** An item that becomes cash or a debt loses the terms that no screen offers for its new type. */
export function changeItems(file: ItemsCaseFile, list: readonly ItemChange[]): ItemsCaseFile {
  const positions = positionsOf(file.items);
  return produce(file, (draft) => {
    const nowCash = new Set<string>();
    for (const { id, changes } of list) {
      if (id === undefined) draft.items.push({ id: newId('item'), name: '' });
      const position = id === undefined ? draft.items.length - 1 : positions.get(id);
      if (position === undefined) continue;
      const item = draft.items[position];
      if (changes.type === 'cash') {
        for (const key of NOT_FOR_CASH) assign(item, { [key]: undefined });
        nowCash.add(item.id);
      }
      if (changes.type === 'liability') assign(item, { salePrice: undefined });
      assign(item, changes);
    }
    leaveGroups(draft, nowCash);
  });
}

export function removeItems(file: ItemsCaseFile, ids: readonly string[]): ItemsCaseFile {
  const gone = new Set(ids);
  const items = file.items.filter((item) => !gone.has(item.id));
  return items.length === file.items.length
    ? file
    : produce({ ...file, items }, (draft) => leaveGroups(draft, gone));
}

export function changeFigures(
  file: ItemsCaseFile,
  party: string,
  list: readonly FigureChange[],
): ItemsCaseFile {
  const positions = positionsOf(file.items);
  return produce(file, ({ items }) => {
    for (const { id, changes } of list) {
      const position = positions.get(id);
      if (position === undefined) continue;
      const item = items[position];
      for (const key of ['values', 'costs'] as const) {
        if (!(key in changes) || changes[key] === figureOf(item[key], party)) continue;
        assign(item, { [key]: withFigure(item[key], party, changes[key]) });
      }
    }
  });
}

/** Bars a party from taking the items, or lifts the bar. */
export function exclude(
  file: ItemsCaseFile,
  ids: readonly string[],
  party: string,
  barred: boolean,
): ItemsCaseFile {
  const chosen = new Set(ids);
  const list = file.items
    .filter(({ id, notFor = [] }) => chosen.has(id) && notFor.includes(party) !== barred)
    .map(({ id, notFor = [] }) => ({
      id,
      changes: { notFor: barred ? [...notFor, party] : without(notFor, party) },
    }));
  return changeItems(file, list);
}
