import { produce } from 'immer';
import { newId } from '../../common/ids.ts';
import { figureOf } from '../case/compile-articles.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { NOT_FOR_CASH } from '../case/terms.ts';
import { withVersionNeeded } from '../case/version.ts';
import { assign, positionsOf, withFigure } from './entries.ts';
import { FATE_KEYS, isForNobody, isPlaced } from './fate.ts';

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

/** Their followers stand alone again. */
function releaseFollowers(
  draft: ItemsCaseFile,
  items: readonly ItemEntry[],
  leaders: ReadonlySet<string>,
): void {
  if (leaders.size === 0) return;
  items.forEach(({ goesWith }, at) => {
    if (goesWith !== undefined && leaders.has(goesWith)) delete draft.items[at].goesWith;
  });
}

/** The terms that an item cannot take into a new type. */
function dropTermsFor(type: ItemEntry['type'], item: ItemEntry, parties: readonly PartyEntry[]): void {
  const isNewType = type !== (item.type ?? 'asset');
  // Its way out of the firm goes with its type, and then somebody has to be able to take it.
  if (isNewType && isForNobody(item, parties)) delete item.notFor;
  if (type === 'cash') for (const key of NOT_FOR_CASH) assign(item, { [key]: undefined });
  if (type === 'liability') delete item.salePrice;
  else delete item.payOff;
}

/** No default changes these items' fates from now on. */
function markChosen({ defaults }: ItemsCaseFile, ids: readonly string[]): void {
  if (!defaults || ids.length === 0) return;
  const chosen = new Set([...(defaults.chosen ?? []), ...ids]);
  if (chosen.size !== defaults.chosen?.length) defaults.chosen = [...chosen];
}

/** An item loses the terms that its new type cannot have, and leaves its groups once no division places it. */
export function changeItems(file: ItemsCaseFile, list: readonly ItemChange[]): ItemsCaseFile {
  const positions = positionsOf(file.items);
  const changed = produce(file, (draft) => {
    const [nowCash, unplaced] = [new Set<string>(), new Set<string>()];
    const chosen: string[] = [];
    for (const { id, changes } of list) {
      if (id === undefined) draft.items.push({ id: newId('item'), name: '' });
      const position = id === undefined ? draft.items.length - 1 : positions.get(id);
      if (position === undefined) continue;
      const item = draft.items[position];
      const setsFate = FATE_KEYS.some((key) => key in changes);
      if (changes.type) dropTermsFor(changes.type, item, file.parties);
      assign(item, changes);
      const isFreed = setsFate && item.type === 'cash' && !item.sharedBy && item.goesWith === undefined;
      if (changes.type === 'cash' || isFreed) nowCash.add(item.id);
      if (setsFate) chosen.push(item.id);
      if ((setsFate || changes.type) && !isPlaced(item)) unplaced.add(item.id);
    }
    leaveGroups(draft, unplaced);
    releaseFollowers(draft, file.items, nowCash);
    markChosen(draft, chosen);
  });
  return withVersionNeeded(changed);
}

export function removeItems(file: ItemsCaseFile, ids: readonly string[]): ItemsCaseFile {
  const gone = new Set(ids);
  const items = file.items.filter((item) => !gone.has(item.id));
  if (items.length === file.items.length) return file;
  return produce({ ...file, items }, (draft) => {
    leaveGroups(draft, gone);
    releaseFollowers(draft, items, gone);
    if (draft.defaults?.chosen) draft.defaults.chosen = draft.defaults.chosen.filter((id) => !gone.has(id));
  });
}

/** Sets one end of an item's range. The range goes when both ends are blank. */
export function withRangeEnd(
  file: ItemsCaseFile,
  id: string,
  end: 'low' | 'high',
  amount: string | undefined,
): ItemsCaseFile {
  const earlier = file.items.find((item) => item.id === id)?.range;
  const range = { low: '', high: '', ...earlier, [end]: amount ?? '' };
  return changeItems(file, [{ id, changes: { range: range.low || range.high ? range : undefined } }]);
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
