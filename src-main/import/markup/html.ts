// Lays the tables of a web page out on one sheet, one below the other, as a spreadsheet program does.

import { exactOf, marksOf, scanAmount } from '../../../src-core/money/typed-number.ts';
import type { SheetBuilder } from '../../../src-core/sheet/cells/sheet-builder.ts';
import type { StoredCell } from '../../../src-core/sheet/cells/stored.ts';
import { clampIndent, parseFormat, PLAIN } from '../../../src-core/sheet/cells/style.ts';
import { WorkbookBuilder, type Contents } from '../../../src-core/sheet/cells/workbook-builder.ts';
import { workOutWrittenFormulas } from '../../../src-core/sheet/cells/written-formulas.ts';
import { SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { tablesOf, type HtmlCell, type HtmlRow, type HtmlTable } from './html-tables.ts';

/** A cell with its place in its own table, whose rows count from 0. */
interface Placed {
  readonly cell: HtmlCell;
  readonly row: number;
  readonly column: number;
}

function* placedCellsOf({ rows }: HtmlTable): Generator<Placed> {
  const firstFreeRows: number[] = [];
  for (const [row, { cells }] of rows.entries()) {
    let column = 0;
    for (const cell of cells) {
      while (firstFreeRows[column] > row) column++;
      yield { cell, row, column };
      const end = column + cell.columnSpan;
      const endOfCover = cell.rowSpan > 1 ? Math.min(end, SHEET_LIMITS.columns) : column;
      for (let at = column; at < endOfCover; at++) firstFreeRows[at] = row + cell.rowSpan;
      column = end;
    }
  }
}

/** The number behind a text, if the text is that number rounded. A date or a figure in thousands stays as shown. */
function numberBehind(
  text: string,
  noted: string | undefined,
): { value: number; currency?: string } | undefined {
  const written = noted ? scanAmount(text) : null;
  if (!written) return undefined;
  const value = Number(noted);
  const readings = marksOf(written).flatMap((mark) => exactOf(written, mark) ?? []);
  const isShown = readings.some(({ units, power }) => Math.abs(Number(`${units}e${power}`) - value) <= 0.5);
  return isShown ? { value, currency: written.currency } : undefined;
}

/** A format's locale tells which dollar or krone the text's sign means. */
function currencyOfFormat(format = ''): string | undefined {
  const symbol = /\[\$[^\]]{1,20}\]/.exec(format)?.[0];
  return symbol === undefined ? undefined : parseFormat(`${symbol}0`).currency;
}

function storedCellOf({ text, look, number, format }: HtmlCell): StoredCell {
  const words = text.replace(/[ \t\r\n]+/g, ' ').trim();
  const isBold = look?.isBold ?? false;
  const behind = numberBehind(words, number);
  if (behind) {
    const currency = currencyOfFormat(format) ?? behind.currency;
    return { value: behind.value, style: { ...PLAIN, isBold, currency } };
  }
  const fixedSpaces = text.slice(0, text.search(/\S|$/)).replace(/[ \t\r\n]/g, '').length;
  // After a space, a formula would be text.
  const indent = words.startsWith('=') ? 0 : clampIndent((look?.indent ?? 0) + fixedSpaces);
  return { value: words, style: indent === 0 && !isBold ? PLAIN : { ...PLAIN, isBold, indent } };
}

class Layout {
  readonly #sheet: SheetBuilder;
  readonly #isColumnSeen = new Map<number, boolean>();
  #lastRow = 0;

  constructor(sheet: SheetBuilder) {
    this.#sheet = sheet;
  }

  addPage(page: HtmlTable): void {
    this.#addTable(page);
    for (const [column, isSeen] of this.#isColumnSeen) if (!isSeen) this.#sheet.hideColumns(column, column);
  }

  #addTable(table: HtmlTable): void {
    const numbers = table.rows.map((row) => this.#numberRow(row));
    for (const { cell, row, column } of placedCellsOf(table)) {
      if (this.#sheet.fault !== undefined) return;
      const top = numbers[row];
      const bottom = numbers[Math.min(row + cell.rowSpan, numbers.length) - 1];
      const holdsTables = table.rows[row].tables.length > 0;
      if (!holdsTables) this.#sheet.merge({ top, bottom, left: column, right: column + cell.columnSpan - 1 });
      if (!cell.look) continue;
      this.#sheet.put({ number: top, hidden: table.rows[row].isHidden }, column, storedCellOf(cell));
      const isSeen = !cell.isHidden && !table.isColumnHidden[column];
      if (isSeen || !this.#isColumnSeen.has(column)) this.#isColumnSeen.set(column, isSeen);
    }
  }

  /** The tables within a row go below it, or take its place if it has no text of its own. */
  #numberRow({ cells, tables }: HtmlRow): number {
    if (tables.length === 0 || cells.some(({ look }) => look)) this.#lastRow++;
    const number = this.#lastRow;
    for (const table of tables) this.#addTable(table);
    return number;
  }
}

/** A sheet of a workbook has a heading such as "Sheet 2: Debts", in the language of the program that saved it. */
function addHeadedSheet(workbook: WorkbookBuilder, page: HtmlTable, number: number): void {
  const heading = page.rows.at(0)?.cells.at(0)?.text ?? '';
  const name = /\d ?: (.+)/.exec(heading)?.[1].trim();
  const rows = name ? page.rows.slice(1) : page.rows;
  new Layout(workbook.addSheet(name || `Table ${number}`)).addPage({ ...page, rows });
}

export function readHtml(html: string, name: string): Contents {
  const workbook = new WorkbookBuilder();
  const [page, ...sheets] = tablesOf(html);
  // Before the sheets of a workbook there is only a list of their names.
  if (page.rows.some(({ tables }) => tables.length > 0) || sheets.length === 0) {
    new Layout(workbook.addSheet(name)).addPage(page);
  }
  for (const [at, sheet] of sheets.entries()) addHeadedSheet(workbook, sheet, at + 1);
  const contents = workbook.finish();
  // A program that saves several sheets writes results, not formulas.
  return contents.sheets.length === 1 ? workOutWrittenFormulas(contents.sheets[0]) : contents;
}
