import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { scanAmount } from '../money/typed-number.ts';
import { beyondSheetLimit, isBlank, SHEET_LIMITS, type Sheet, type Workbook } from './workbook.ts';

// A comma comes last because it also stands inside amounts and names.
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE = { rows: 200, characters: 50_000 };
const LONGEST_CELL = 32_767;

function split(text: string, delimiter: string, rows: number): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    to: rows,
  });
}

/** The delimiter that splits the most lines, and of those that come close the one that sets amounts apart. */
function guessDelimiter(text: string): string {
  const sample = text
    .slice(0, SAMPLE.characters)
    .replace(/(?<=^|[\t;|,] *)"(?:[^"]|"")*"/gm, (quoted) => (/\d/.test(quoted) ? '0' : 'a'));
  const lines = sample
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE.rows);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = lines
      .map((line) => line.split(delimiter, SHEET_LIMITS.columns))
      .filter((cells) => cells.length > 1);
    return rows.length + rows.filter((cells) => cells.some((cell) => scanAmount(cell))).length;
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.findIndex((score) => score >= 0.7 * best)];
}

function occurrences(text: string, char: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** Spreadsheets may save a million empty rows after the last real one. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && '\n\r\t ,;|'.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(/[\r\n]/);
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}

/** A stray quotation mark swallows every row up to the next one. Such a cell has lines that end like rows. */
function holdsRows(cell: string, row: readonly string[], delimiter: string): boolean {
  if (!cell.includes('\n')) return false;
  const lines = cell.split('\n');
  const hasAmount = (line: string): boolean =>
    line
      .split(delimiter)
      .slice(1)
      .some((part) => scanAmount(part));
  const isLikeRow = (line: string): boolean => {
    const parts = line.split(delimiter);
    return parts.length === row.length && parts.some((part, at) => scanAmount(part) && scanAmount(row[at]));
  };
  return (
    lines.slice(1).some(isLikeRow) ||
    (hasAmount(lines[0]) && (lines.length === 2 || lines.slice(1).some(hasAmount)))
  );
}

function unclosedQuote(row: number): InputError {
  return new InputError(
    `Row ${row}: a quotation mark opens a cell and is not closed in that row. Close or remove it.`,
  );
}

function recordsOf(text: string, delimiter: string): string[][] {
  try {
    return split(text, delimiter, 2 * SHEET_LIMITS.rows + 1);
  } catch (error) {
    if (error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED')
      throw unclosedQuote(Number(error.records) + 1);
    throw error;
  }
}

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
export function readDelimited(source: string, name: string): Sheet {
  const whole = withoutEmptyTail(source);
  for (const lineEnd of '\n\r') {
    if (occurrences(whole, lineEnd, 5 * SHEET_LIMITS.rows) > 5 * SHEET_LIMITS.rows)
      throw new InputError(beyondSheetLimit('rows'));
  }
  const unix = whole.replace(/\r{1,2}\n|\r/g, '\n');
  const declared = /^"?sep=([\t;|,])"?\n/i.exec(unix);
  const body = unix.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  if (occurrences(body, delimiter, SHEET_LIMITS.cells) > SHEET_LIMITS.cells)
    throw new InputError(beyondSheetLimit('cells'));

  // People type a space after each comma, which would hide the quotation mark that follows it.
  const text = body.replace(
    new RegExp(`([${delimiter}]) {1,40}("[^"\\n]*") {0,40}(?=[${delimiter}]|$)`, 'gm'),
    '$1$2',
  );
  const records = recordsOf(text, delimiter);
  const rows = records
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => !cells.every(isBlank));
  if (rows.length > SHEET_LIMITS.rows || records.length > 2 * SHEET_LIMITS.rows)
    throw new InputError(beyondSheetLimit('rows'));
  for (const { number, cells } of rows) {
    if (cells.length > SHEET_LIMITS.columns) throw new InputError(beyondSheetLimit('columns'));
    if (cells.some((cell) => cell.length > LONGEST_CELL))
      throw new InputError(`Row ${number}: a cell is beyond the limit of 32,767 characters.`);
    if (cells.some((cell) => holdsRows(cell, cells, delimiter))) throw unclosedQuote(number);
  }
  return { name, rows, delimiter };
}

/** Reads cells copied from a spreadsheet. Throws an `InputError`. */
export function workbookFromText(text: string, name = 'Pasted sheet'): Workbook {
  if (text.length > LIMITS.fileBytes) throw new InputError('The text is beyond the limit of 20 MB.');
  return { name, sheets: [readDelimited(text, name)], notices: [] };
}
