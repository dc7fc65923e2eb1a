// Finds tables that stand below one another, each with its amounts in other columns.
import { textOf, type Row } from '../model/workbook.ts';
import { meaningOf } from '../words/headers.ts';
import { periodOf } from '../words/period.ts';
import { isAmount } from './cell-kinds.ts';
import { filled, hasFigures, knownHeaders, textsOf } from './header.ts';

/** How many rows on either side of a header are compared. */
const REACH = 40;

function amountColumns(rows: readonly Row[]): number[] {
  const columns = rows.flatMap((row) => filled(row).filter((column) => isAmount(row.cells[column])));
  return [...new Set(columns)].sort((a, b) => a - b);
}

function mayBeHeader(row: Row): boolean {
  const numbers = row.cells.filter(isAmount).map(textOf);
  // Within a list, a number that stands alone is an amount, even if it could be a year.
  return filled(row).length > 1 && numbers.length !== 1 && numbers.every(periodOf);
}

function repeats(row: Row, header: readonly Row[]): boolean {
  return header.some((each) => textsOf(each).slice(1).join() === textsOf(row).slice(1).join());
}

/** The position of the first row within a list that is the header of a new one, or -1. */
export function nextHeaderIn(rows: readonly Row[], header: readonly Row[]): number {
  const isListed = rows.map(hasFigures);
  const listedBetween = (from: number, to: number): Row[] =>
    rows.slice(from, to).filter((_, nth) => isListed[from + nth]);
  return rows.findIndex((row, at) => {
    if (isListed[at]) return false;
    const [above, below] = [listedBetween(Math.max(0, at - REACH), at), listedBetween(at + 1, at + REACH)];
    if (above.length === 0 || below.length === 0) return false;
    if (!mayBeHeader(row) || knownHeaders(row) < 1 || repeats(row, header)) return false;
    const columns = amountColumns(below);
    const isOverAmounts = filled(row).some(
      (column) => columns.includes(column) && meaningOf(textOf(row.cells[column])),
    );
    return isOverAmounts && amountColumns(above).join() !== columns.join();
  });
}
