import { isAmount, roughSize } from '../tables/cell-kinds.ts';
import type { Table } from '../tables/tables.ts';
import { isNumeric, type Column } from './column.ts';

/** How many rows and columns are compared. */
const REACH = { rows: 50, columns: 20 };

/** Whether the column holds one of the others less another, as a book value is the cost less its depreciation. */
export function isRemainder({ body }: Table, column: Column, columns: readonly Column[]): boolean {
  const rows = body.filter(({ cells }) => isAmount(cells[column.index])).slice(0, REACH.rows);
  const sizesIn = ({ index }: Column): number[] => rows.map(({ cells }) => roughSize(cells[index]));
  const others = columns.filter((other) => other !== column && isNumeric(other)).slice(0, REACH.columns);
  const [left, sizes] = [sizesIn(column), others.map(sizesIn)];
  const leaves = (wholes: number[], parts: number[]): boolean =>
    parts.filter(Boolean).length > 1 && left.every((rest, at) => Math.abs(wholes[at] - parts[at] - rest) < 1);
  return sizes.some((wholes) => sizes.some((parts) => parts !== wholes && leaves(wholes, parts)));
}
