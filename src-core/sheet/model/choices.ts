import type { DecimalMark } from '../../money/typed.ts';

/**
 * `party` holds one party's own figures. `debit` and `credit` are a pair of value columns, of which the second
 * holds what is owed. `depreciation` is taken off the value, and `quantity` multiplies it.
 */
export const COLUMN_ROLES = [
  'name', 'value', 'type', 'party', 'lien', 'cost', 'depreciation', 'quantity', 'debit', 'credit', 'currency', 'note', 'ignored',
] as const; // prettier-ignore
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const ROW_KINDS = [
  'asset',
  'debt',
  'cash',
  'depreciation',
  'equity',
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
