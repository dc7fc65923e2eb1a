// Cell addresses in A1 notation.

import { columnLetter, type Area } from '../model/workbook.ts';
import { formulaOf, type Formula, type Position } from './stored.ts';

/** The size of a sheet in today's spreadsheet programs. */
export const GRID = { rows: 1_048_576, columns: 16_384 } as const;

/** Quoted texts and sheets' names come first, so that nothing within them is taken for an address. */
const ADDRESS_IN_FORMULA = /"[^"]*"|'[^']*'|(?<![\p{L}\d_.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\p{L}\d_.(!])/gu;
const WHOLE_COLUMNS = /(?<![\p{L}\d_.$])(\$?)([A-Z]{1,3}):(\$?)([A-Z]{1,3})(?![\p{L}\d_.(!$])/gu;

/** A is 0, and AA is 26. */
export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

function areaBetween(one: Position, other: Position): Area {
  return {
    top: Math.min(one.row, other.row),
    bottom: Math.max(one.row, other.row),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  };
}

/** Reads `B2`, `$B$2:C9` or `B:B`. */
export function parseArea(address: string): Area | undefined {
  const parts = /^\$?([A-Z]{1,3})\$?(\d{0,7})(?::\$?([A-Z]{1,3})\$?(\d{0,7}))?$/i.exec(address);
  if (!parts) return undefined;
  const [, left, top, right = left, bottom = top] = parts;
  const isWholeColumns = top === '' && bottom === '' && address.includes(':');
  const area = areaBetween(
    { row: isWholeColumns ? 1 : Number(top), column: columnIndex(left) },
    { row: isWholeColumns ? GRID.rows : Number(bottom), column: columnIndex(right) },
  );
  return area.top >= 1 && area.right < GRID.columns ? area : undefined;
}

/** A formula as it reads when copied to another cell: its addresses move along, except after a `$`. */
function copied(text: string, origin: Position, { row, column }: Position): string {
  const movedColumn = (lock: string, letters: string): string =>
    lock ? lock + letters : columnLetter(columnIndex(letters) + column - origin.column);
  const movedRow = (lock: string, digits: string): string =>
    lock ? lock + digits : String(Number(digits) + row - origin.row);
  return text
    .replace(ADDRESS_IN_FORMULA, (all, ...[columnLock, letters, rowLock, digits]: string[]) =>
      letters ? movedColumn(columnLock, letters) + movedRow(rowLock, digits) : all,
    )
    .replace(
      WHOLE_COLUMNS,
      (_, ...[leftLock, left, rightLock, right]: string[]) =>
        `${movedColumn(leftLock, left)}:${movedColumn(rightLock, right)}`,
    );
}

/** A formula that several cells share, written as it reads in the first of them. */
export function sharedFormulaOf(text: string, origin: Position): Formula {
  return { ...formulaOf(text, (written, cell) => copied(written, origin, cell)), isShared: true };
}

/** A sheet's name as it stands before an address. */
export function sheetPrefix(name: string): string {
  return /^[A-Z_]\w*$/i.test(name) ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}
