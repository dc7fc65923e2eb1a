import type { Site } from '../basics/place.ts';
import { faultAt } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { scanAmount } from '../money/typed-number.ts';
import { FieldScanner } from '../text/fields.ts';
import { beyondSheetLimit, isBlank, SHEET_LIMITS, type Row } from './model/workbook.ts';

const LONGEST_CELL = 32_767;

function rowSite(row: number): Site {
  return { path: [], place: { kind: 'row', key: String(row), name: '' } };
}

function strayQuote(row: number): InputError {
  return new InputError(faultAt(rowSite(row), 'sheet.strayQuote'));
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

function overlongCell(row: number): InputError {
  return new InputError(faultAt(rowSite(row), 'sheet.cellTooLong', { most: LONGEST_CELL }));
}

function readCell(scanner: FieldScanner, row: number): string {
  const quoting = scanner.read();
  if (quoting === 'none') return scanner.written;
  if (quoting === 'unclosed') throw strayQuote(row);
  // Before the marks are undoubled, which would take much memory in a cell of many megabytes.
  if (scanner.inside.length >= LONGEST_CELL) throw overlongCell(row);
  if (quoting === 'closed') return scanner.unquoted.replace(/\r\n?/g, '\n');
  if (/[\r\n]/.test(scanner.inside)) throw strayQuote(row);
  return scanner.written;
}

/**
 * Splits text into rows, as RFC 4180 does, but allows spaces around a quoted cell and
 * quotation marks inside a plain one. It stops at the first limit that is passed.
 */
export function splitRows(text: string, delimiter: string): Row[] {
  const plain = new RegExp(`[^${delimiter}\\r\\n]*`, 'y');
  const scanner = new FieldScanner(text, { plain, padding: /^\s*$/ });
  const rows: Row[] = [];
  let cellCount = 0;

  for (let number = 1; scanner.at < text.length; number++) {
    const cells: string[] = [];
    do {
      const cell = readCell(scanner, number);
      if (cell.length > LONGEST_CELL) throw overlongCell(number);
      if (cells.push(cell) > SHEET_LIMITS.columns) throw new InputError(beyondSheetLimit('columns'));
    } while (text[scanner.at++] === delimiter);
    // Windows ends a line with CR LF, and a file converted twice with CR CR LF.
    if (text.startsWith('\r\n', scanner.at - 1)) scanner.at += 1;
    else if (text.startsWith('\r\r\n', scanner.at - 1)) scanner.at += 2;
    if ((cellCount += cells.length) > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
    if (cells.every(isBlank)) continue;
    if (cells.some((cell) => holdsRows(cell, cells, delimiter))) throw strayQuote(number);
    if (rows.push({ number, cells }) > SHEET_LIMITS.rows) throw new InputError(beyondSheetLimit('rows'));
  }
  return rows;
}
