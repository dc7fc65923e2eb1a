import Ban from '@lucide/svelte/icons/ban';
import Group from '@lucide/svelte/icons/link';
import Lock from '@lucide/svelte/icons/lock';
import Note from '@lucide/svelte/icons/sticky-note';
import Tag from '@lucide/svelte/icons/tag';
import Caution from '@lucide/svelte/icons/triangle-alert';
import { TERMS, type ItemEntry } from '../../../src-core/items/case/index.ts';
import type { Column } from '../../grid/types.ts';
import { isCredit } from '../state/cautions.ts';
import type { Mediation } from '../state/mediation.svelte.ts';
import { TYPE_NAMES, typeName, type ItemKey } from './item-cells.ts';

/** The terms whose problems have a cell to stand in. Any other is marked on the name, so that it can be found. */
const OWN_COLUMNS = ['value', 'lien', 'cost'];
const BESIDE_THE_NAME = Object.keys(TERMS.items).filter((key) => !OWN_COLUMNS.includes(key));

const REM_PER_FIGURE = 0.5;
const REM_AROUND = 1.75;

/** Room for the largest amount, since one that is cut short misleads. */
export function widthFor(
  { items, amounts }: Mediation,
  stored: (item: ItemEntry) => string | undefined,
): number {
  let longest = '';
  for (const item of items) {
    const text = stored(item);
    if (text !== undefined && Math.abs(Number(text)) > Math.abs(Number(longest)) && amounts.read(text))
      longest = text;
  }
  const largest = Math.abs(amounts.read(longest) ?? 0);
  return Math.max(7.25, REM_AROUND + REM_PER_FIGURE * amounts.money(-largest).length);
}

/** A column of amounts that the items hold at `keys`. */
export function amountColumn(
  mediation: Mediation,
  keys: readonly string[],
  stored: (item: ItemEntry) => string | undefined,
): Omit<Column<ItemEntry>, 'key' | 'label'> {
  return {
    width: widthFor(mediation, stored),
    numeric: true,
    text: (item) => mediation.amounts.editable(stored(item)),
    shown: (item) => mediation.amounts.shown(stored(item)),
    rank: (item) => mediation.amounts.read(stored(item)),
    problem: (item) =>
      mediation.amountProblem(stored(item), 'items', mediation.itemIndex.get(item.id) ?? -1, ...keys),
  };
}

export function itemColumns(mediation: Mediation): Column<ItemEntry, ItemKey>[] {
  const grouped = new Set(mediation.groups?.flatMap((group) => group.items));
  const badges: Column<ItemEntry>['badges'] = (item) => {
    const holder = mediation.parties.find(({ id }) => id === item.lockedTo);
    return [
      isCredit(item) && { icon: Caution, label: 'A debt with a minus sign counts as owed to the firm' },
      holder && { icon: Lock, label: `Locked to ${holder.name}` },
      !!item.notFor?.length && { icon: Ban, label: 'Not for every party' },
      item.salePrice !== undefined && { icon: Tag, label: 'May be sold' },
      grouped.has(item.id) && { icon: Group, label: 'In a group' },
      !!item.note && { icon: Note, label: 'Has a note' },
    ].filter((badge) => !!badge);
  };
  const extra = (key: 'lien' | 'cost', label: string): Column<ItemEntry, ItemKey> => ({
    ...amountColumn(mediation, [key], (item) => item[key]),
    key,
    label,
    readonly: (item) => item.type === 'cash' && item[key] === undefined,
  });
  return [
    {
      key: 'name',
      label: 'Name',
      width: 10,
      grows: true,
      text: (item) => item.name,
      badges,
      problem: ({ id }) =>
        BESIDE_THE_NAME.map((key) =>
          mediation.faults.at('items', mediation.itemIndex.get(id) ?? -1, key),
        ).find(Boolean),
    },
    { key: 'type', label: 'Type', width: 5, text: typeName, choices: () => Object.values(TYPE_NAMES) },
    {
      ...amountColumn(mediation, ['value'], (item) => item.value),
      key: 'value',
      label: 'Agreed value',
      placeholder: (item) => (mediation.view.isWhole && item.values ? 'Own figures' : ''),
    },
    extra('lien', 'Lien'),
    extra('cost', 'Cost of taking'),
  ];
}
