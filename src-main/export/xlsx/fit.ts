// A spreadsheet shows #### for a figure that is too wide, and cannot be trusted to fit a row to its text on opening.
import stringWidth from 'string-width';
import { sum } from '../../../src-core/basics/numbers.ts';
import {
  placedCells,
  type FullCell,
  type WorkbookCell,
  type Worksheet,
} from '../../../src-core/document/workbook.ts';
import { BASE_FONT, fontOf } from './styles.ts';

/** In points. Excel allows no more. */
const TALLEST_ROW = 409;
const LINE_SPACING = 1.36;
/** Room for a sign, for bold, and for a figure that a recalculation makes ten times as large. */
const SPARE_CHARACTERS = 4;

function figureWidth(number: number, decimals: number): number {
  const figures = Math.abs(number).toFixed(0).length;
  return figures + Math.floor((figures - 1) / 3) + (decimals > 0 ? decimals + 1 : 0) + SPARE_CHARACTERS;
}

function widthNeeded(cell: FullCell, digits: number): number {
  switch (cell.kind) {
    case 'amount':
      return figureWidth((cell.amount ?? 0) / 10 ** digits, digits);
    case 'number':
      return figureWidth(cell.number, cell.decimals ?? 0);
    case 'date':
      return '30 Sept. 2027 '.length;
    case 'text':
      return 0;
  }
}

export function fittedWidths(sheet: Worksheet, digits: number): number[] {
  const widths = [...sheet.widths];
  for (const { column, cell } of sheet.rows.flatMap(placedCells)) {
    while (widths.length < column + (cell.span ?? 1)) widths.push(SPARE_CHARACTERS);
    widths[column] = Math.max(widths[column], widthNeeded(cell, digits));
  }
  return widths;
}

/** A column's width is counted in digits. Capitals are wider, and small letters on average no wider. */
const wordWidth = (word: string): number =>
  stringWidth(word) + 0.3 * (word.match(/\p{Lu}|[mw]/gu)?.length ?? 0);

function linesOf(paragraph: string, room: number): number {
  let lines = 1;
  let used = 0;
  for (const word of paragraph.split(' ')) {
    const width = wordWidth(word);
    if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    const breaksWithin = Math.max(0, Math.ceil(width / room) - 1);
    lines += breaksWithin;
    used += width - breaksWithin * room + 0.5;
  }
  return lines;
}

/** In points. Undefined for one line, which leaves the row free to grow with what is typed. */
export function fittedHeight(row: readonly WorkbookCell[], widths: readonly number[]): number | undefined {
  const heights = placedCells(row).flatMap(({ column, cell }) => {
    if (cell.kind !== 'text') return [];
    const { size = BASE_FONT.size, bold } = fontOf(cell);
    const scale = (size / BASE_FONT.size) * (bold ? 1.08 : 1);
    const room = Math.max(1, sum(widths.slice(column, column + (cell.span ?? 1))) - 1) / scale;
    const lines = sum(cell.text.split('\n').map((paragraph) => linesOf(paragraph, room)));
    return lines > 1 || size > BASE_FONT.size ? lines * size * LINE_SPACING : [];
  });
  return heights.length === 0 ? undefined : Math.min(TALLEST_ROW, Math.ceil(Math.max(...heights)) + 1);
}
