// Finds the tables of a web page. Exporters leave tags unclosed as they please, so a row or a cell also ends where
// the next one starts, as it does in a browser.

import { sum } from '../../../src-core/basics/numbers.ts';
import { InputError } from '../../../src-core/faults/input-error.ts';
import { Allowance } from '../../../src-core/sheet/cells/allowance.ts';
import { LONGEST_CELL } from '../../../src-core/sheet/cells/shown.ts';
import { beyondSheetLimit, SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { damaged, otherFormat } from '../containers/refusals.ts';
import { indentOf, StyleSheet, type Look } from './css.ts';
import { visitHtml, type Attributes, type HtmlVisitor } from './html-tags.ts';

export interface HtmlCell {
  /** Any no-break spaces at its start are indentation. */
  text: string;
  /** How its first word looks. Undefined while it has none. */
  look?: { readonly indent: number; readonly isBold: boolean };
  readonly isHidden: boolean;
  readonly columnSpan: number;
  readonly rowSpan: number;
  /** The number behind the text, as Excel and LibreOffice note it. */
  readonly number: string | undefined;
  /** Its number format, as LibreOffice notes it after two language codes. */
  readonly format: string | undefined;
}

export interface HtmlRow {
  readonly cells: HtmlCell[];
  readonly isHidden: boolean;
  /** Those within its cells. */
  readonly tables: HtmlTable[];
}

export interface HtmlTable {
  readonly rows: HtmlRow[];
  readonly isColumnHidden: boolean[];
}

interface OpenTable {
  readonly table: HtmlTable;
  readonly isHidden: boolean;
  row?: HtmlRow;
  rowLook?: Look;
  cell?: HtmlCell;
  /** The cell is only a line of text outside any `td`, such as a title or a caption. */
  isLoose?: boolean;
  /** The cell's own element, and those that are open within it. */
  elements: { readonly name: string; readonly look: Look }[];
}

/** With room for blank rows, and for those that only serve the page's layout. */
const MOST_ROWS = 5 * SHEET_LIMITS.rows;
const MOST_OPEN = { tables: 100, elements: 20 };
const BLOCKS = /^(br|p|div|h[1-6]|li|hr|caption|center)$/;
const WITHOUT_CONTENT = /^(br|hr|img|input|meta|link|wbr)$/;
const UNSHOWN = /^(style|script|title|xml|select|textarea)$/;

function spanOf(attribute: string | undefined): number {
  return Math.max(parseInt(attribute ?? '') || 1, 1);
}

function emptyTable(): HtmlTable {
  return { rows: [], isColumnHidden: [] };
}

/** A table that only wraps one text, so as to indent or align it. */
function loneCellOf({ rows }: HtmlTable): HtmlCell | undefined {
  if (rows.length !== 1 || rows[0].tables.length > 0) return undefined;
  const filled = rows[0].cells.filter(({ look }) => look);
  return filled.length === 1 ? filled[0] : undefined;
}

class PageVisitor implements HtmlVisitor {
  readonly pages: HtmlTable[] = [emptyTable()];
  hasCells = false;
  readonly #styles = new StyleSheet();
  readonly #allowance = new Allowance();
  readonly #outer: OpenTable[] = [];
  #open: OpenTable = { table: this.pages[0], isHidden: false, elements: [] };
  #unshown: string | undefined;
  #rowCount = 0;

  open(name: string, attributes: Attributes): void {
    if (UNSHOWN.test(name)) this.#unshown ??= name;
    if (name === 'body' || name === 'table' || name === 'tr' || name === 'td') this.#unshown = undefined;
    if (this.#unshown) return;
    const look = this.#styles.lookOf(name, attributes);
    if (name === 'td' || name === 'th') this.#openCell(attributes, look);
    else if (name === 'tr') this.#openRow(look);
    else if (name === 'table') this.#openTable(look);
    else if (name === 'col') this.#addColumns(attributes, look);
    else if (name === 'a' && this.#startsSheet(attributes)) this.#openPage();
    else this.#openElement(name, look);
  }

  close(name: string): void {
    if (name === this.#unshown) this.#unshown = undefined;
    else if (name === 'td' || name === 'th') this.#closeCell();
    else if (name === 'tr') this.#closeRow();
    else if (name === 'table') this.#closeTable();
    else this.#closeElement(name);
  }

  text(text: string): void {
    if (this.#unshown === 'style') this.#styles.add(text);
    const open = this.#open;
    if (this.#unshown || open.elements.some(({ look }) => look.isHidden)) return;
    const hasWords = /\S/.test(text);
    if (!open.cell && hasWords) this.#openLooseCell();
    if (!open.cell || open.cell.text.length > LONGEST_CELL) return;
    open.cell.text += text.slice(0, LONGEST_CELL);
    if (hasWords) open.cell.look ??= this.#currentLook();
  }

  #currentLook(): HtmlCell['look'] {
    const { rowLook = {}, elements, isLoose } = this.#open;
    const looks = elements.map(({ look }) => look);
    return {
      indent: isLoose ? 0 : sum(looks.map(indentOf)),
      isBold: [rowLook, ...looks].findLast(({ isBold }) => isBold !== undefined)?.isBold ?? false,
    };
  }

  /** LibreOffice puts the anchors `table0`, `table1` and so on before the sheets of a workbook. */
  #startsSheet({ name }: Attributes): boolean {
    return this.#outer.length === 0 && name === `table${this.pages.length - 1}`;
  }

  #openPage(): void {
    this.#allowance.takeCells(1);
    const table = emptyTable();
    this.pages.push(table);
    this.#open = { table, isHidden: false, elements: [] };
  }

  #openTable({ isHidden = false }: Look): void {
    if (this.#outer.length === MOST_OPEN.tables) throw damaged();
    this.#allowance.takeCells(1);
    this.#endLooseLine();
    const table = emptyTable();
    (this.#open.row ?? this.#addRow(false)).tables.push(table);
    const isWithinHidden = this.#open.isHidden || this.#open.elements.some(({ look }) => look.isHidden);
    this.#outer.push(this.#open);
    this.#open = { table, isHidden: isHidden || isWithinHidden, elements: [] };
  }

  #closeTable(): void {
    const lone = this.#open.isHidden ? undefined : loneCellOf(this.#open.table);
    const outer = this.#outer.pop();
    if (!outer) return;
    this.#open = outer;
    if (!lone || !outer.cell || outer.cell.look) return;
    outer.row?.tables.pop();
    outer.cell.text = lone.text;
    outer.cell.look = lone.look;
  }

  #addColumns({ span }: Attributes, { isHidden = false }: Look): void {
    const { isColumnHidden } = this.#open.table;
    const count = Math.min(spanOf(span), SHEET_LIMITS.columns - isColumnHidden.length);
    this.#allowance.takeCells(count);
    isColumnHidden.push(...Array<boolean>(count).fill(isHidden));
  }

  #addRow(isHidden: boolean): HtmlRow {
    this.#rowCount++;
    if (this.#rowCount > MOST_ROWS) throw new InputError(beyondSheetLimit('rows'));
    const row = { cells: [], isHidden: isHidden || this.#open.isHidden, tables: [] };
    this.#open.table.rows.push(row);
    return row;
  }

  #openRow(look: Look): HtmlRow {
    this.#closeRow();
    this.#open.row = this.#addRow(look.isHidden ?? false);
    this.#open.rowLook = look;
    return this.#open.row;
  }

  #closeRow(): void {
    this.#closeCell();
    this.#open.row = undefined;
    this.#open.rowLook = undefined;
  }

  #addCell(row: HtmlRow, attributes: Attributes, isHidden: boolean): void {
    this.#allowance.takeCells(1);
    this.#open.cell = {
      text: '',
      look: undefined,
      isHidden,
      columnSpan: Math.min(spanOf(attributes.colspan), SHEET_LIMITS.columns),
      rowSpan: spanOf(attributes.rowspan),
      number: attributes['x:num'] ?? attributes.sdval,
      format: attributes.sdnum,
    };
    row.cells.push(this.#open.cell);
  }

  #openCell(attributes: Attributes, look: Look): void {
    this.hasCells = true;
    this.#endLooseLine();
    this.#addCell(this.#open.row ?? this.#openRow({}), attributes, look.isHidden ?? false);
    // What a hidden cell holds is kept, as a hidden column's is.
    this.#open.elements = [{ name: 'td', look: { ...look, isHidden: false } }];
  }

  /** The line gets a row of its own, and any row that it interrupts stays open. */
  #openLooseCell(): void {
    this.#addCell(this.#addRow(false), {}, false);
    this.#open.isLoose = true;
  }

  #closeCell(): void {
    this.#open.cell = undefined;
    this.#open.isLoose = false;
    this.#open.elements = [];
  }

  #openElement(name: string, look: Look): void {
    if (BLOCKS.test(name)) this.#breakLine();
    const { elements } = this.#open;
    if (!WITHOUT_CONTENT.test(name) && elements.length < MOST_OPEN.elements) elements.push({ name, look });
  }

  #closeElement(name: string): void {
    if (BLOCKS.test(name)) this.#breakLine();
    const { elements } = this.#open;
    const at = elements.findLastIndex((element) => element.name === name);
    if (at >= 0) elements.length = at;
  }

  #breakLine(): void {
    this.#endLooseLine();
    this.text(' ');
  }

  #endLooseLine(): void {
    if (!this.#open.isLoose) return;
    this.#open.cell = undefined;
    this.#open.isLoose = false;
  }
}

/**
 * The page as a table of its own: a row for each line of text, and one for each table. If it holds the sheets of a
 * workbook, the first such table is what stands before them, and each sheet has another.
 */
export function tablesOf(html: string): HtmlTable[] {
  const visitor = new PageVisitor();
  visitHtml(html, visitor);
  if (!visitor.hasCells) throw otherFormat('markup');
  return visitor.pages;
}
