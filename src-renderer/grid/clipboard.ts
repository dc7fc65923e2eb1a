import type { Column, Selection } from './types.ts';

/** The selected cells as spreadsheets put it on the clipboard. */
export function copyOf<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  selection: Selection,
): string {
  const chosen = columns.slice(selection.left, selection.right + 1);
  const cell = (column: Column<Row>, row: Row): string => {
    const text = column.text(row);
    // A spreadsheet would run a name that starts like a formula.
    const inert = /^[=+\-@]/.test(text) && !/^-[\d.,]+$/.test(text) ? `'${text}` : text;
    return /^"|[\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  return selection.rows
    .flatMap((index) => rows.at(index) ?? [])
    .map((row) => chosen.map((column) => cell(column, row)).join('\t'))
    .join('\n');
}

// Spreadsheets quote only a cell that holds a tab or a line end. Any other quotation mark, as in 24", is text.
const PASTED_CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))([\t\n])/gy;

/** The cells on the clipboard. Blank lines stay, so that a pasted column lines up with the rows. */
export function pastedTexts(clipboard: string): string[][] {
  const text = `${clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '')}\n`;
  const lines: string[][] = [[]];
  for (const match of text.matchAll(PASTED_CELL)) {
    const cell = match.at(1)?.replaceAll('""', '"').replaceAll('\n', ' ') ?? match[2];
    lines[lines.length - 1].push(cell.replace(/^'(?=[=+\-@])/, ''));
    if (match[3] === '\n') lines.push([]);
  }
  lines.pop();
  // Below a block of several columns, an empty line is no row of it, and must not clear a cell.
  while (lines[0].length > 1 && lines.at(-1)?.join('\t') === '') lines.pop();
  return lines;
}
