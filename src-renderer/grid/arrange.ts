import type { Column, GridRow } from './types.ts';

export interface Sort {
  readonly key: string;
  readonly descending: boolean;
}

/** Each row's place in the view, by id; null for a row that the filter hides. */
export type Places = ReadonlyMap<string, number | null>;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

export function foldForSearch(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replace(/\s/g, ' ').toLowerCase().trim();
}

function sorted<Row>(rows: readonly Row[], { rank, text }: Column<Row>, descending: boolean): Row[] {
  const sign = descending ? -1 : 1;
  if (!rank) return rows.toSorted((a, b) => sign * collator.compare(text(a), text(b)));
  return rows
    .map((row) => ({ row, at: sign * (rank(row) ?? sign * Number.MAX_VALUE) }))
    .sort((a, b) => a.at - b.at)
    .map(({ row }) => row);
}

/** Worked out when the sort or filter changes and kept until then, so that no row leaves while it is edited. */
export function placeRows<Row extends GridRow>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: Sort | undefined,
  filter: string,
): Places | undefined {
  const by = columns.find((column) => column.key === sort?.key);
  const sought = foldForSearch(filter);
  if (!by && !sought) return undefined;
  const isSought = (text = ''): boolean => foldForSearch(text).includes(sought);
  const matches = (row: Row): boolean =>
    !sought || columns.some(({ text, shown }) => isSought(text(row)) || isSought(shown?.(row)));
  const ordered = by ? sorted(rows, by, sort?.descending ?? false) : rows;
  return new Map(ordered.map((row, place) => [row.id, matches(row) ? place : null]));
}

/** Rows that came after the places were worked out stand last. */
export function arrange<Row extends GridRow>(
  rows: readonly Row[],
  places: Places | undefined,
): readonly Row[] {
  if (!places) return rows;
  const placeOf = (row: Row): number => places.get(row.id) ?? places.size;
  return rows.filter((row) => places.get(row.id) !== null).sort((a, b) => placeOf(a) - placeOf(b));
}
