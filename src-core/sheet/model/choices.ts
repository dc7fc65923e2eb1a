import type { DecimalMark } from '../../money/typed.ts';

/**
 * `party` holds one party's own figures. `debit` and `credit` are a pair of value columns, of which the second
 * holds what is owed. `depreciation` is taken off the value, and `quantity` multiplies it. `book` holds the
 * accounts' own figures beside agreed values, and `code` the account numbers.
 */
export const COLUMN_ROLES = [
  'name', 'value', 'type', 'party', 'lien', 'cost', 'depreciation', 'quantity', 'debit', 'credit', 'book', 'code', 'currency', 'note', 'ignored',
] as const; // prettier-ignore
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** `trading` is income or an expense. */
export const ROW_KINDS = [
  'asset',
  'debt',
  'cash',
  'depreciation',
  'equity',
  'trading',
  'total',
  'heading',
  'skip',
] as const;
export type RowKind = (typeof ROW_KINDS)[number];

/**
 * What the user has settled; the rest is worked out from the sheet. A row is named by its `key` in the preview,
 * and a column by its `id`, its header or its letter.
 */
export interface SheetChoices {
  readonly sheets?: readonly string[];
  /** 0 for a sheet without one. */
  readonly headerRow?: number;
  readonly columns?: Readonly<Record<string, ColumnRole>>;
  /** A key such as `7-19` stands for the accounts in those rows, and leaves their totals and headings alone. */
  readonly rows?: Readonly<Record<string, RowKind>>;
  /** Text that replaces a row's amounts: by row, then by column id. */
  readonly corrections?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The rows that a row of depreciation lowers. */
  readonly lowers?: Readonly<Record<string, readonly string[]>>;
  /** An empty list leaves the parties to be added later. */
  readonly parties?: readonly string[];
  readonly currency?: string;
  readonly decimal?: DecimalMark;
  /** What 1 in the sheet stands for. */
  readonly scale?: 1 | 1_000 | 1_000_000;
  /** Take the equity rows that belong to a party as that party's capital. */
  readonly capital?: boolean;
  /** The party that an equity row belongs to, or '' for none. */
  readonly owners?: Readonly<Record<string, string>>;
  /** The party whose loan a row is, or '' if it stays an item. It makes the case version 2. */
  readonly loans?: Readonly<Record<string, string>>;
  /** The row that a row goes with, as a mortgage does with its building, or '' for none. It makes the case version 2. */
  readonly goesWith?: Readonly<Record<string, string>>;
  /** Take the rows as read, although the sheet's own totals say otherwise. */
  readonly acceptsDifferences?: boolean;
}

/** Adds later choices to earlier ones. */
export function withChoices(earlier: SheetChoices, later: SheetChoices): SheetChoices {
  return {
    ...earlier,
    ...later,
    columns: { ...earlier.columns, ...later.columns },
    rows: { ...earlier.rows, ...later.rows },
    corrections: { ...earlier.corrections, ...later.corrections },
    lowers: { ...earlier.lowers, ...later.lowers },
    owners: { ...earlier.owners, ...later.owners },
    loans: { ...earlier.loans, ...later.loans },
    goesWith: { ...earlier.goesWith, ...later.goesWith },
  };
}

/** The names in `Ana, Ben`. */
export function splitNames(text: string): string[] {
  return text
    .split(/[,;\n]/)
    .map((name) => name.trim().normalize())
    .filter((name) => name !== '');
}

export function isItemKind(kind: RowKind | null | undefined): boolean {
  return kind === 'asset' || kind === 'debt' || kind === 'cash';
}
