import type { SheetBuilder } from '../../../src-core/sheet/cells/sheet-builder.ts';
import { isEmpty, type StoredCell } from '../../../src-core/sheet/cells/stored.ts';
import { SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { countIn, type Tag, type XmlVisitor } from '../containers/xml.ts';
import { OpenCell } from './cell.ts';
import type { Styles } from './styles.ts';

type Attributes = Tag['attributes'];

const CELLS = ['table-cell', 'covered-table-cell'];

function isHidden(attributes: Attributes): boolean {
  return (attributes['table:visibility'] ?? 'visible') !== 'visible';
}

/** Reads what stands within one table. Equal rows, columns and cells are written once, with a count. */
export class TableVisitor implements XmlVisitor {
  readonly #sheet: SheetBuilder;
  readonly #styles: Styles;
  readonly #columnStyles: (string | undefined)[] = [];
  #outline = 0;
  #row = { number: 1, count: 0, hidden: false, style: undefined as string | undefined };
  #column = 0;
  #cell: OpenCell | undefined;

  constructor(sheet: SheetBuilder, styles: Styles) {
    this.#sheet = sheet;
    this.#styles = styles;
  }

  open(tag: Tag, text: string): void {
    if (this.#cell) this.#cell.open(tag, text);
    else if (CELLS.includes(tag.name)) this.#cell = new OpenCell(tag.attributes);
    else if (tag.name === 'table-row') this.#openRow(tag.attributes);
    else if (tag.name === 'table-column') this.#addColumns(tag.attributes);
    else if (tag.name === 'table-row-group') this.#outline++;
  }

  close(name: string, text: string): void {
    if (this.#cell && CELLS.includes(name)) this.#closeCell(this.#cell);
    else if (this.#cell) this.#cell.close(name, text);
    else if (name === 'table-row-group') this.#outline--;
  }

  #addColumns(attributes: Attributes): void {
    const first = this.#columnStyles.length;
    const end = Math.min(
      first + countIn(attributes['table:number-columns-repeated'], 1),
      SHEET_LIMITS.columns,
    );
    while (this.#columnStyles.length < end)
      this.#columnStyles.push(attributes['table:default-cell-style-name']);
    if (isHidden(attributes)) this.#sheet.hideColumns(first, end - 1);
  }

  #openRow(attributes: Attributes): void {
    this.#row = {
      number: this.#row.number + this.#row.count,
      count: countIn(attributes['table:number-rows-repeated'], 1),
      hidden: isHidden(attributes),
      style: attributes['table:default-cell-style-name'],
    };
    this.#column = 0;
  }

  #closeCell(cell: OpenCell): void {
    const { attributes } = cell;
    const first = this.#column;
    this.#column += countIn(attributes['table:number-columns-repeated'], 1);
    this.#cell = undefined;
    if (this.#sheet.fault !== undefined) this.#sheet.passOverCell();

    const rowSpan = Number(attributes['table:number-rows-spanned']) || 1;
    const columnSpan = Number(attributes['table:number-columns-spanned']) || 1;
    const { number } = this.#row;
    this.#sheet.merge({
      top: number,
      bottom: number + rowSpan - 1,
      left: first,
      right: first + columnSpan - 1,
    });

    // Blank cells are repeated to the edge of the sheet, and filled ones only until it passes a limit.
    for (let column = first; column < this.#column && this.#sheet.fault === undefined; column++) {
      const style = attributes['table:style-name'] ?? this.#row.style ?? this.#columnStyles.at(column);
      const stored = cell.stored(this.#styles.ofCell(style ?? 'Default'));
      if (isEmpty(stored)) return;
      this.#putInEachRow(column, stored);
    }
  }

  #putInEachRow(column: number, cell: StoredCell): void {
    const { number: first, count, hidden } = this.#row;
    for (let number = first; number < first + count && this.#sheet.fault === undefined; number++) {
      this.#sheet.put({ number, hidden, outline: this.#outline }, column, { ...cell });
    }
  }
}
