import { GRID } from '../../../src-core/sheet/cells/addresses.ts';
import type { Position } from '../../../src-core/sheet/cells/stored.ts';
import { columnLetter } from '../../../src-core/sheet/model/workbook.ts';

const INDEX = String.raw`(\d{1,7}|\[-?\d{1,7}\]|)`;
const QUOTED_OR_ADDRESS = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<![\w.])R${INDEX}C${INDEX}(?![\w.(!])`,
  'g',
);

/** `R2` and `C2:C3` are whole rows and columns here, but would pass for cells in A1 notation. */
const WHOLE_ROW_OR_COLUMN = new RegExp(String.raw`(?<![\w.\]])[RC]\d+(?![\w.(!])`);

/** A bare number is an index from 1, and one in brackets an offset. */
function indexOf(written: string, own: number): number {
  return /^\d/.test(written) ? Number(written) : own + Number(written.slice(1, -1));
}

/** In B5, `=SUM(R[-3]C:R4C2)` becomes `SUM(B2:B4)`. It is empty if it cannot be written so. */
export function formulaInA1(formula: string, cell: Position): string {
  if (WHOLE_ROW_OR_COLUMN.test(formula)) return '';
  return formula
    .replace(/^=/, '')
    .replace(QUOTED_OR_ADDRESS, (all, rowIndex: string | undefined, columnIndex: string) => {
      if (rowIndex === undefined) return all;
      const [row, column] = [indexOf(rowIndex, cell.row), indexOf(columnIndex, cell.column + 1)];
      const isOnSheet = row >= 1 && column >= 1 && column <= GRID.columns;
      return isOnSheet ? `${columnLetter(column - 1)}${row}` : '#REF!';
    });
}
