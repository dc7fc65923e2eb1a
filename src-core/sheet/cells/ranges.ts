import type { Area } from '../model/workbook.ts';
import type { Budget } from './budget.ts';
import type { Subtotal } from './expression.ts';
import type { Position, StoredCell, StoredSheet } from './stored.ts';

/** A cell, and where it is. */
export interface Located extends Position {
  readonly sheet: StoredSheet;
  readonly cell: StoredCell;
}

/** The cells of an area that are not blank. Undefined if they were not kept, or the budget does not reach. */
export function cellsIn(sheet: StoredSheet, area: Area, budget: Budget): Located[] | undefined {
  if (sheet.fault !== undefined) return undefined;
  const found: Located[] = [];
  for (let row = area.top; row <= Math.min(area.bottom, sheet.lastRow); row++) {
    const cells = sheet.rows.get(row)?.cells ?? [];
    const right = Math.min(area.right, cells.length - 1);
    if (!budget.spend(Math.max(right - area.left + 1, 1), 'cell')) return undefined;
    for (let column = area.left; column <= right; column++) {
      const cell = cells[column];
      if (cell) found.push({ sheet, row, column, cell });
    }
  }
  return found;
}

export function isInHiddenRow({ sheet, row }: Located): boolean {
  return sheet.rows.get(row)?.hidden ?? false;
}

/** SUBTOTAL passes over other subtotals, so that it counts nothing twice. */
export function isSkippedBy({ skipsHiddenRows }: Subtotal, located: Located): boolean {
  return located.cell.formula?.isSubtotal === true || (skipsHiddenRows && isInHiddenRow(located));
}
