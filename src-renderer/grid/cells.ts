import { range } from '../../src-core/basics/index.ts';
import type { Block, Cell, Column, GridRow, RowEdit, Selection } from './types.ts';

export interface Sheet<Row, Key extends string> {
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row, Key>[];
  /** Whether text below the last row adds one. */
  readonly appends: boolean;
}

export function blockBetween(a: Cell, b: Cell): Block {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

/** A block's rows, and some more. */
export function rowsOf({ top, bottom }: Block, more: readonly number[]): Set<number> {
  return new Set([...more, ...range(bottom - top + 1).map((offset) => top + offset)]);
}

/** Puts one text in every selected cell that takes it. */
export function fillSelection<Row extends GridRow, Key extends string>(
  grid: Sheet<Row, Key>,
  { rows, left, right }: Selection,
  text: string,
): RowEdit<Key>[] {
  const line = range(right - left + 1).map(() => text);
  return rows.flatMap((row) => layOver(grid, { row, column: left }, [line]).edits);
}

/** The same amount is worth reading again if it was turned down, as the number format may have changed. */
function isNews<Row, Key extends string>(text: string, column: Column<Row, Key>, row: Row): boolean {
  return text !== column.text(row) || (column.numeric === true && column.problem?.(row) !== undefined);
}

/**
 * Lays texts over the grid from a corner. Lines past the last row become new rows, unless they are blank.
 * `lost` counts the texts that found no cell to take them.
 */
export function layOver<Row extends GridRow, Key extends string>(
  grid: Sheet<Row, Key>,
  corner: Cell,
  texts: readonly (readonly string[])[],
): { edits: RowEdit<Key>[]; lost: number } {
  const edits: RowEdit<Key>[] = [];
  let lost = 0;
  texts.forEach((line, down) => {
    const row = grid.rows.at(corner.row + down);
    const cells: RowEdit<Key>['cells'] = {};
    line.forEach((text, across) => {
      const column = grid.columns.at(corner.column + across);
      const isBlank = text.trim() === '';
      if (!column || (row ? column.readonly?.(row) : !grid.appends)) lost += isBlank ? 0 : 1;
      else if (row ? isNews(text, column, row) : !isBlank) cells[column.key] = text;
    });
    if (Object.keys(cells).length > 0) edits.push({ id: row?.id, cells });
  });
  return { edits, lost };
}

/** Pastes from the selection's corner. Where the selection skips rows, so does the paste. */
export function pasteAt<Row extends GridRow, Key extends string>(
  grid: Sheet<Row, Key>,
  { rows, left }: Selection,
  texts: readonly (readonly string[])[],
): { edits: RowEdit<Key>[]; lost: number } {
  const skipsRows = rows.some((row, at) => row !== rows[0] + at);
  if (!skipsRows) return layOver(grid, { row: rows[0], column: left }, texts);
  const selected = rows.flatMap((row) => grid.rows.at(row) ?? []);
  return layOver({ ...grid, rows: selected, appends: false }, { row: 0, column: left }, texts);
}

/** The choice that a text spells, or else the only one that it begins. */
export function matchChoice(choices: readonly string[], text: string): number | undefined {
  const typed = text.trim().toLowerCase();
  const names = choices.map((choice) => choice.trim().toLowerCase());
  if (names.includes(typed)) return names.indexOf(typed);
  const begun = range(names.length).filter((index) => names[index].startsWith(typed));
  return begun.length === 1 ? begun[0] : undefined;
}
