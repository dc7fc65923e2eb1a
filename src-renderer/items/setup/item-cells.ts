import type { ItemEntry } from '../../../src-core/items/case/index.ts';
import type { ItemChange } from '../../../src-core/items/edit/index.ts';
import { scanAmount } from '../../../src-core/money/index.ts';
import { labelOf, soundsLikeCash, soundsOwed, subjectOfTotal } from '../../../src-core/sheet/index.ts';
import { matchChoice } from '../../grid/cells.ts';
import type { RowEdit } from '../../grid/types.ts';
import type { AmountTexts } from '../../locale/amounts.ts';

type ItemType = NonNullable<ItemEntry['type']>;

export type ItemKey = 'name' | 'type' | 'value' | 'lien' | 'cost' | 'fate';

export const TYPE_NAMES: Record<ItemType, string> = { asset: 'Asset', liability: 'Debt', cash: 'Cash' };

const FIGURE_COLUMNS = 3;

const TYPES_BY_WORD = Object.entries<ItemType>({
  asset: 'asset',
  debt: 'liability',
  liability: 'liability',
  cash: 'cash',
});

export function typeName({ type = 'asset' }: Pick<ItemEntry, 'type'>): string {
  return TYPE_NAMES[type];
}

function readType(text: string): ItemType | undefined {
  if (text.trim() === '') return 'asset';
  const match = matchChoice(
    TYPES_BY_WORD.map(([word]) => word),
    text,
  );
  return match === undefined ? undefined : TYPES_BY_WORD[match][1];
}

/** A new row that has only a name starts on the type that the name suggests. Undefined if that is an asset. */
export function typeByName(
  edits: readonly RowEdit<ItemKey>[],
): { edits: RowEdit<ItemKey>[]; news: string } | undefined {
  if (edits.length !== 1 || edits[0].id !== undefined) return undefined;
  const [{ cells }] = edits;
  const { name } = cells;
  if (name === undefined || Object.keys(cells).length > 1) return undefined;
  const label = labelOf(name);
  if (!soundsLikeCash(label) && !soundsOwed(label)) return undefined;
  const [type, noun] = soundsLikeCash(label) ? ['cash', 'cash'] : ['debt', 'a debt'];
  return {
    edits: [{ id: undefined, cells: { name, type } }],
    news: `“${name.trim()}” is taken as ${noun}. If it is not, change its type.`,
  };
}

/** Pasted lines that are no plain rows of the grid: they have other columns, a header or a total. */
export function isSheetOfItsOwn(
  lines: readonly (readonly string[])[],
  isFate: (text: string) => boolean = () => false,
): boolean {
  const fits = (text: string, at: number): boolean =>
    at < FIGURE_COLUMNS ? Boolean(scanAmount(text)) : at === FIGURE_COLUMNS && isFate(text);
  const isPlain = ([name, type = '', ...figures]: readonly string[]): boolean =>
    (type.trim() !== '' || subjectOfTotal(labelOf(name)) === null) &&
    readType(type) !== undefined &&
    figures.every((text, at) => text.trim() === '' || fits(text, at));
  return lines.some((line) => line.length > 1) && !lines.every(isPlain);
}

/**
 * Turns typed or pasted cells into changes. A case cannot hold an unknown type, and to guess one could turn a
 * debt into an asset, so one such cell refuses them all.
 */
export function readItemCells(
  edits: readonly RowEdit<ItemKey>[],
  amounts: AmountTexts,
): { changes: ItemChange[] } | { refusal: string } {
  const unknown = edits.find(({ cells }) => cells.type !== undefined && !readType(cells.type))?.cells.type;
  if (unknown !== undefined) {
    const advice = edits.length > 1 ? ' A sheet with other columns can be pasted in the blank last row.' : '';
    return {
      refusal: `“${unknown.slice(0, 40)}” is not a type, so nothing was changed. Write Asset, Debt or Cash.${advice}`,
    };
  }
  const changes = edits.map(({ id, cells }) => {
    const read: ItemChange['changes'] = {};
    if (cells.name !== undefined) read.name = cells.name.trim();
    // Every item has a type, so a blank leaves it as it is.
    if (cells.type?.trim()) read.type = readType(cells.type);
    for (const key of ['value', 'lien', 'cost'] as const) {
      if (cells[key] !== undefined) read[key] = amounts.store(cells[key]);
    }
    return { id, changes: read };
  });
  return { changes };
}
