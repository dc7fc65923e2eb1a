import { escapeFormula, FieldScanner, quoteField, unescapeFormula } from '../../src-core/text/index.ts';
import type { Column, Selection } from './types.ts';

const NEGATIVE_NUMBER = /^-[\d.,]+$/;

/** The selected cells as spreadsheets put it on the clipboard. */
export function copyOf<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  selection: Selection,
): string {
  const chosen = columns.slice(selection.left, selection.right + 1);
  const cell = (column: Column<Row>, row: Row): string => {
    const text = column.text(row);
    const inert = column.numeric && NEGATIVE_NUMBER.test(text) ? text : escapeFormula(text);
    return /^"|[\t\r\n]/.test(inert) ? quoteField(inert) : inert;
  };
  const copied = selection.rows
    .flatMap((index) => rows.at(index) ?? [])
    .map((row) => chosen.map((column) => cell(column, row)).join('\t'))
    .join('\n');
  // An empty last cell needs a line end of its own, or a paste would not see it.
  return copied.endsWith('\n') ? `${copied}\n` : copied;
}

/** Spreadsheets quote only a cell that holds a tab or a line end. Any other quotation mark, as in 24", is text. */
function readCell(scanner: FieldScanner): string {
  const text = scanner.read() === 'closed' ? scanner.unquoted : scanner.rereadPlain();
  return unescapeFormula(text).replaceAll('\n', ' ');
}

/** The cells on the clipboard. Blank lines stay, so that a pasted column lines up with the rows. */
export function pastedTexts(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const scanner = new FieldScanner(text, { plain: /[^\t\n]*/y });
  const lines: string[][] = [];
  while (scanner.at <= text.length) {
    const cells: string[] = [];
    do cells.push(readCell(scanner));
    while (text[scanner.at++] === '\t');
    lines.push(cells);
  }
  // Below a block of several columns, an empty line is no row of it, and must not clear a cell.
  while (lines[0].length > 1 && lines.at(-1)?.join('\t') === '') lines.pop();
  return lines;
}
