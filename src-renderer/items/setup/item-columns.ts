import Group from '@lucide/svelte/icons/link';
import Range from '@lucide/svelte/icons/move-horizontal';
import Note from '@lucide/svelte/icons/sticky-note';
import Tag from '@lucide/svelte/icons/tag';
import Caution from '@lucide/svelte/icons/triangle-alert';
import { TERMS, type ItemEntry } from '../../../src-core/items/case/index.ts';
import { FATE_KEYS, fateOf, takersCostOf } from '../../../src-core/items/edit/index.ts';
import type { Column } from '../../grid/types.ts';
import { isCredit } from '../state/cautions.ts';
import type { Mediation } from '../state/mediation.svelte.ts';
import type { FateWords } from './fate-words.ts';
import { TYPE_NAMES, typeName, type ItemKey } from './item-cells.ts';

/** The terms whose problems have a cell to stand in. Any other is marked on the name, so that it can be found. */
const OWN_COLUMNS = ['value', 'lien', 'cost', ...FATE_KEYS];
const BESIDE_THE_NAME = [
  ...Object.keys(TERMS.items).flatMap((key) => (OWN_COLUMNS.includes(key) ? [] : [[key]])),
  ['range', 'low'],
  ['range', 'high'],
];

const REM_PER_FIGURE = 0.5;
const REM_AROUND = 1.75;

/** Room for the largest amount, since one that is cut short misleads. */
export function widthFor(
  { items, amounts }: Mediation,
  stored: (item: ItemEntry) => string | undefined,
  least = 7.25,
): number {
  let [longest, hasSign] = ['', false];
  for (const item of items) {
    const text = stored(item);
    if (text === undefined) continue;
    hasSign ||= text.startsWith('-');
    if (Math.abs(Number(text)) > Math.abs(Number(longest)) && amounts.read(text)) longest = text;
  }
  const largest = Math.abs(amounts.read(longest) ?? 0);
  return Math.max(least, REM_AROUND + REM_PER_FIGURE * amounts.money(hasSign ? -largest : largest).length);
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

function firstProblem(
  mediation: Mediation,
  { id }: ItemEntry,
  paths: readonly string[][],
): string | undefined {
  const index = mediation.itemIndex.get(id) ?? -1;
  return paths.map((keys) => mediation.faults.at('items', index, ...keys)).find(Boolean);
}

/** A problem with the sale price is left out, since that has a field to stand beside. */
export function fateProblem(mediation: Mediation, item: ItemEntry): string | undefined {
  const paths = FATE_KEYS.filter((key) => key !== 'salePrice').map((key) => [key]);
  return firstProblem(mediation, item, paths);
}

function costColumn(mediation: Mediation): Column<ItemEntry, ItemKey> {
  const { parties, view } = mediation;
  const stored = (item: ItemEntry): string | undefined =>
    item.cost ?? (view.isWhole ? takersCostOf(item, parties) : undefined);
  return {
    ...amountColumn(mediation, ['cost'], stored),
    key: 'cost',
    label: 'Cost of taking',
    width: widthFor(mediation, stored, 6.75),
    placeholder: (item) => (view.isWhole && item.costs ? 'Own costs' : ''),
    problem: (item) => mediation.amounts.fault(stored(item)) ?? firstProblem(mediation, item, [['cost']]),
    readonly: (item) => item.type === 'cash' && item.cost === undefined,
  };
}

export function itemColumns(
  mediation: Mediation,
  words: FateWords,
  fateMenu: Column<ItemEntry>['menu'],
): Column<ItemEntry, ItemKey>[] {
  const grouped = new Set(mediation.groups?.flatMap((group) => group.items));
  const badges: Column<ItemEntry>['badges'] = (item) =>
    [
      isCredit(item) && { icon: Caution, label: 'A debt with a minus sign counts as owed to the firm' },
      item.salePrice !== undefined &&
        fateOf(item, mediation.parties).kind !== 'sold' && { icon: Tag, label: 'May be sold' },
      !!item.range && { icon: Range, label: 'Its value is disputed' },
      grouped.has(item.id) && { icon: Group, label: 'In a group' },
      !!item.note && { icon: Note, label: 'Has a note' },
    ].filter((badge) => !!badge);
  return [
    {
      key: 'name',
      label: 'Name',
      width: 9.75,
      grows: true,
      text: (item) => item.name,
      badges,
      problem: (item) => firstProblem(mediation, item, BESIDE_THE_NAME),
    },
    { key: 'type', label: 'Type', width: 4.75, text: typeName, choices: () => Object.values(TYPE_NAMES) },
    {
      ...amountColumn(mediation, ['value'], (item) => item.value),
      key: 'value',
      label: 'Agreed value',
      placeholder: (item) => (mediation.view.isWhole && item.values ? 'Own figures' : ''),
    },
    {
      ...amountColumn(mediation, ['lien'], (item) => item.lien),
      key: 'lien',
      label: 'Lien',
      width: widthFor(mediation, (item) => item.lien, 4.5),
      readonly: (item) => item.type === 'cash' && item.lien === undefined,
    },
    costColumn(mediation),
    {
      key: 'fate',
      label: 'Fate',
      width: 7.5,
      grows: true,
      text: (item) => words.ofItem(item),
      menu: fateMenu,
      problem: (item) => fateProblem(mediation, item) ?? firstProblem(mediation, item, [['salePrice']]),
    },
  ];
}

/** The column that a problem with one of an item's keys is marked in. */
export function columnOf(key: string): string {
  return FATE_KEYS.some((each) => each === key) ? 'fate' : key;
}
