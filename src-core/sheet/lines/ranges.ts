import type { RowKind, SheetChoices } from '../model/choices.ts';
import type { Table } from '../tables/tables.ts';

/** `7-19`, `7b-19b` or `Debts!7-19`. */
const RANGE = /^(.*!)?(\d+)([b-d]?)-(\d+)[b-d]?$/;

export function isRange(key: string): boolean {
  return RANGE.test(key);
}

/** Finds the kind that was chosen last for a range of the table that holds a row. */
export function rangeChooser(
  { rows = {} }: SheetChoices,
  table: Table,
): (row: number) => RowKind | undefined {
  const ranges = Object.entries(rows).flatMap(([key, kind]) => {
    const match = RANGE.exec(key);
    if (!match || (match.at(1) ?? '') !== table.prefix || match[3] !== table.suffix) return [];
    return [{ first: Number(match[2]), last: Number(match[4]), kind }];
  });
  return (row) => ranges.findLast(({ first, last }) => row >= first && row <= last)?.kind;
}
