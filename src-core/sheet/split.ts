import { InputError } from '../faults/input-error.ts';
import { scanAmount } from '../money/typed-number.ts';
import { beyondSheetLimit, isBlank, SHEET_LIMITS, type Row } from './model/workbook.ts';

const LONGEST_CELL = 32_767;

function strayQuote(row: number): InputError {
  return new InputError(
    `Row ${row}: a quotation mark opens a cell and is not closed in that row. Close or remove it.`,
  );
}

/** A stray quotation mark swallows every row up to the next one. Such a cell has lines that look like rows. */
function holdsRows(cell: string, row: readonly string[], delimiter: string): boolean {
  if (!cell.includes('\n')) return false;
  const [first, ...others] = cell.split('\n').map((line) => line.split(delimiter));
  const hasAmount = (parts: string[]): boolean => parts.slice(1).some((part) => scanAmount(part));
  const isLikeRow = (parts: string[]): boolean =>
    parts.length === row.length && parts.some((part, at) => scanAmount(part) && scanAmount(row[at]));
  return others.some(isLikeRow) || (hasAmount(first) && (others.length === 1 || others.some(hasAmount)));
}

/** The position of the mark that closes the one at `open`, or -1. A doubled mark stands for itself. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits text into rows, as RFC 4180 does, but allows spaces around a quoted cell and
 * quotation marks inside a plain one. It stops at the first limit that is passed.
 *
 * The libraries that run in a window fall short. Papa Parse 5.7 cuts `a, "1,900"` at both commas, runs
 * `"Big Bertha" press` on into the next rows, and takes 600 MB for 18 MB of stray quotation marks;
 * csv-parse 7 takes 900 MB and 4 s for 18 MB of ordinary rows.
 */
export function splitRows(text: string, delimiter: string): Row[] {
  const plain = new RegExp(`[^${delimiter}\\r\\n]*`, 'y');
  const rows: Row[] = [];
  let [at, number, cellCount] = [0, 1, 0];

  const readPlain = (): string => {
    plain.lastIndex = at;
    const cell = plain.exec(text)?.[0] ?? '';
    at += cell.length;
    return cell;
  };
  const readCell = (): string => {
    const start = at;
    const cell = readPlain();
    if (!cell.includes('"') || !cell.trimStart().startsWith('"')) return cell;
    const open = text.indexOf('"', start);
    const close = closingQuote(text, open);
    if (close < 0) throw strayQuote(number);
    if (close - open > LONGEST_CELL) return text.slice(open, close);
    const inside = text.slice(open + 1, close).replace(/\r\n?/g, '\n');
    at = close + 1;
    if (readPlain().trim() === '') return inside.replaceAll('""', '"');
    if (inside.includes('\n')) throw strayQuote(number);
    return text.slice(start, at);
  };

  for (; at < text.length; number++) {
    const cells: string[] = [];
    do {
      const cell = readCell();
      if (cell.length > LONGEST_CELL)
        throw new InputError(`Row ${number}: a cell is beyond the limit of 32,767 characters.`);
      if (cells.push(cell) > SHEET_LIMITS.columns) throw new InputError(beyondSheetLimit('columns'));
    } while (text[at++] === delimiter);
    // Windows ends a line with CR LF, and a file converted twice with CR CR LF.
    if (text[at - 1] === '\r') at += /^\r?\n/.exec(text.slice(at, at + 2))?.[0].length ?? 0;
    if ((cellCount += cells.length) > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
    if (cells.every(isBlank)) continue;
    if (cells.some((cell) => holdsRows(cell, cells, delimiter))) throw strayQuote(number);
    if (rows.push({ number, cells }) > SHEET_LIMITS.rows) throw new InputError(beyondSheetLimit('rows'));
  }
  return rows;
}
