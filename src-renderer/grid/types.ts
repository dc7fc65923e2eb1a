import type { Component } from 'svelte';
import type { MenuEntry } from '../components/menu.ts';

export interface GridRow {
  readonly id: string;
}

export interface Column<Row, Key extends string = string> {
  readonly key: Key;
  readonly label: string;
  /** The least width, in rem. */
  readonly width: number;
  /** Takes the room that is left over. */
  readonly grows?: boolean;
  readonly numeric?: boolean;
  /** What is edited and copied. */
  readonly text: (row: Row) => string;
  /** What the cell shows, if not `text`. */
  readonly shown?: (row: Row) => string;
  readonly placeholder?: (row: Row) => string;
  readonly problem?: (row: Row) => string | undefined;
  readonly readonly?: (row: Row) => boolean;
  /** Offered in a menu. They can be typed or pasted too. */
  readonly choices?: (row: Row) => readonly string[];
  /** In place of `choices`, a menu that acts on the selected rows by itself. */
  readonly menu?: (rows: readonly Row[]) => readonly MenuEntry[];
  /** Tints a cell that deserves a look. A badge must say why. */
  readonly isMarked?: (row: Row) => boolean;
  readonly badges?: (row: Row) => readonly { icon: Component; label: string }[];
  /** What to sort by, if not `text`. Rows without one come last. */
  readonly rank?: (row: Row) => number | undefined;
}

/** The texts entered in one row, by column. A row without an id is a new one. */
export interface RowEdit<Key extends string = string> {
  readonly id: string | undefined;
  readonly cells: Partial<Record<Key, string>>;
}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A block of cells. All four edges belong to it. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The same columns in each of some rows, which are in order but need not be neighbours. */
export interface Selection extends Pick<Block, 'left' | 'right'> {
  readonly rows: readonly number[];
}
