// A workbook as plain data, before it is given a file format. It knows no case.

export type CellStyle =
  | 'title'
  /** Of a part of a sheet. */
  | 'heading'
  /** Of a column. */
  | 'header'
  | 'strong'
  /** Over a faint rule, which leads the eye along a row. */
  | 'ruled'
  /** Under a rule. */
  | 'subtotal'
  /** Between a rule and a double rule. */
  | 'total'
  /** A figure that is typed in, among formulas. */
  | 'entered'
  | 'note'
  /** Says that a sheet is confidential. */
  | 'marking';

/** What a cell to fill in accepts, besides nothing. Anything else is refused with `refusal`, of at most 255 characters. */
export type Validation =
  /** `orWords` may stand in the amount's place. They are in small letters, and are never a user's text. */
  | { readonly kind: 'amount'; readonly least?: number; readonly orWords?: string; readonly refusal: string }
  /** The choices hold no comma or quotation mark, and are never a user's text. */
  | { readonly kind: 'choice'; readonly choices: readonly string[]; readonly refusal: string };

interface Look {
  readonly style?: CellStyle;
  /** It covers this many columns, and the row's next cell comes after them. Default 1. */
  readonly span?: number;
  /** Default: text on the left, and the rest on the right. */
  readonly align?: 'left' | 'indented' | 'right';
  /** It is shaded and boxed, and stays open on a protected sheet. */
  readonly toFill?: boolean;
  readonly validation?: Validation;
}

interface Computed {
  /** Without the `=`, and never with a user's text in it. The cell's value is its saved result. */
  readonly formula?: string;
}

/** It wraps, and its row grows to fit. */
export interface TextCell extends Look, Computed {
  readonly kind: 'text';
  readonly text: string;
}

export interface AmountCell extends Look, Computed {
  readonly kind: 'amount';
  /** In minor units. Null leaves the cell empty. */
  readonly amount: number | null;
  /** It should be nil, and stands out when it is not. */
  readonly isCheck?: boolean;
}

/** A count, or another number that is not money. */
export interface NumberCell extends Look, Computed {
  readonly kind: 'number';
  readonly number: number;
  /** To show. Default 0. */
  readonly decimals?: number;
}

export interface DateCell extends Look {
  readonly kind: 'date';
  /** Such as `2027-03-31`. Null leaves the cell empty. */
  readonly day: string | null;
}

export type FullCell = TextCell | AmountCell | NumberCell | DateCell;

/** A string is plain text, whatever it looks like. */
export type WorkbookCell = FullCell | string | null;

export interface Worksheet {
  /** A formula can refer only to a name that is valid and distinct as it stands. Any other is mended. */
  readonly name: string;
  /** In characters. A column is widened where a figure needs it. */
  readonly widths: readonly number[];
  /** Counted from 0. They are neither shown nor printed, but are no place for a secret. */
  readonly hiddenColumns?: readonly number[];
  readonly rows: readonly (readonly WorkbookCell[])[];
  /** The row of headers, counted from 0. It is repeated on each printed page. */
  readonly headerRow?: number;
  /** How many rows and columns stay in view. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** Only the cells to fill in can be changed. It guards against slips, so it has no password. */
  readonly isProtected?: boolean;
  readonly isLandscape?: boolean;
  /** At the top of each printed page. */
  readonly marking?: string;
}

export interface WorkbookDocument {
  /** The only text in the file's metadata. */
  readonly title: string;
  /** The decimals of every amount. */
  readonly digits: number;
  /** At the foot of each printed page. */
  readonly footer?: string;
  readonly sheets: readonly Worksheet[];
}

const fullCell = (cell: FullCell | string): FullCell =>
  typeof cell === 'string' ? { kind: 'text', text: cell } : cell;

/** A row's cells, each with the column in which it starts. */
export function placedCells(row: readonly WorkbookCell[]): { column: number; cell: FullCell }[] {
  const placed = [];
  let column = 0;
  for (const entry of row) {
    const cell = entry === null ? null : fullCell(entry);
    if (cell) placed.push({ column, cell });
    column += cell?.span ?? 1;
  }
  return placed;
}

/** `A` for column 0, and `AA` for column 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** `A1` for row 0 and column 0. */
export const addressOf = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;

/** What goes before an address on another sheet. */
export const sheetPrefix = (name: string): string => `'${name.replaceAll("'", "''")}'!`;
