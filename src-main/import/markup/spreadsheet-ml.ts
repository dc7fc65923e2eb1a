// The XML spreadsheet of Excel 2003, which many programs export under the name .xls.

import type { SheetBuilder } from '../../../src-core/sheet/cells/sheet-builder.ts';
import { formulaOf, numberIn, type RowHeading, type Value } from '../../../src-core/sheet/cells/stored.ts';
import {
  indentOfLevel,
  MOST_STYLES,
  parseFormat,
  PLAIN,
  type NumberFormat,
  type Style,
} from '../../../src-core/sheet/cells/style.ts';
import { WorkbookBuilder, type Contents } from '../../../src-core/sheet/cells/workbook-builder.ts';
import { SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { damaged } from '../containers/refusals.ts';
import { countIn, isSet, visitXml, xmlOfText, type Tag, type XmlVisitor } from '../containers/xml.ts';
import { formulaInA1 } from './r1c1.ts';

interface OpenCell {
  readonly tag: Tag;
  type?: string;
  text: string;
  isInData: boolean;
}

function attribute({ attributes }: Tag, name: string): string | undefined {
  return attributes[`ss:${name}`] ?? attributes[name];
}

/** A count of further rows or columns. */
function extentIn(tag: Tag, name: string): number {
  return Math.max(parseInt(attribute(tag, name) ?? '') || 0, 0);
}

/** A code, or a name such as "Short Date". */
function formatOf(format: string): NumberFormat {
  if (/^\w+ (Date|Time)$/.test(format)) return { shows: 'date' };
  if (format === 'Percent') return { shows: 'percent' };
  if (format === 'Euro Currency') return { shows: 'number', currency: 'EUR' };
  return /^(General Number|Currency|Fixed|Standard|Scientific)$/.test(format)
    ? { shows: 'number' }
    : parseFormat(format);
}

function valueOf({ type, text }: OpenCell): Value | undefined {
  if (type === undefined) return undefined;
  if (type === 'Number') return text.trim() === '' ? undefined : numberIn(text);
  if (type === 'DateTime') return { kind: 'date', text: text.slice(0, 10) };
  if (type === 'Boolean') return isSet(text) ? 'TRUE' : 'FALSE';
  return type === 'Error' ? { kind: 'error', text } : text;
}

class Styles {
  readonly #byId = new Map<string, Style>();
  #id = '';

  get(id: string | undefined): Style {
    return this.#byId.get(id ?? 'Default') ?? PLAIN;
  }

  open(tag: Tag): void {
    if (tag.name === 'Style') {
      if (this.#byId.size > MOST_STYLES) throw damaged();
      this.#id = attribute(tag, 'ID') ?? '';
      this.#byId.set(this.#id, this.get(attribute(tag, 'Parent')));
      return;
    }
    const style = this.get(this.#id);
    const { indent, isBold } = style;
    if (tag.name === 'Font') {
      this.#byId.set(this.#id, { ...style, isBold: isSet(attribute(tag, 'Bold')) });
    } else if (tag.name === 'Alignment') {
      this.#byId.set(this.#id, { ...style, indent: indentOfLevel(Number(attribute(tag, 'Indent'))) });
    } else if (tag.name === 'NumberFormat') {
      this.#byId.set(this.#id, { ...formatOf(attribute(tag, 'Format') ?? ''), indent, isBold });
    }
  }
}

class WorksheetVisitor implements XmlVisitor {
  readonly #sheet: SheetBuilder;
  readonly #styles: Styles;
  readonly #columnStyles: (string | undefined)[] = [];
  #row: RowHeading = { number: 0 };
  #rowStyle: string | undefined;
  #lastRow = 0;
  /** From 1, as the file counts. */
  #lastColumn = 0;
  #cell: OpenCell | undefined;

  constructor(sheet: SheetBuilder, styles: Styles) {
    this.#sheet = sheet;
    this.#styles = styles;
  }

  open(tag: Tag, text: string): void {
    if (this.#cell?.isInData) this.#cell.text += text;
    else if (this.#cell && tag.name === 'Data') {
      this.#cell.type = attribute(tag, 'Type') ?? 'String';
      this.#cell.isInData = true;
    } else if (tag.name === 'Cell') this.#cell = { tag, text: '', isInData: false };
    else if (tag.name === 'Row') this.#openRow(tag);
    else if (tag.name === 'Column') this.#addColumns(tag);
  }

  close(name: string, text: string): void {
    if (this.#cell?.isInData) {
      this.#cell.text += text;
      this.#cell.isInData = name !== 'Data';
    } else if (this.#cell && name === 'Cell') this.#closeCell(this.#cell);
    else if (name === 'Visible') this.#sheet.hidden = /hidden/i.test(text);
  }

  /** The first and last column of a tag, from 0. */
  #takeColumns(tag: Tag, extent: string): [left: number, right: number] {
    const first = countIn(attribute(tag, 'Index'), this.#lastColumn + 1);
    this.#lastColumn = first + extentIn(tag, extent);
    return [first - 1, this.#lastColumn - 1];
  }

  #addColumns(tag: Tag): void {
    const [left, right] = this.#takeColumns(tag, 'Span');
    if (isSet(attribute(tag, 'Hidden'))) this.#sheet.hideColumns(left, right);
    while (this.#columnStyles.length <= Math.min(right, SHEET_LIMITS.columns)) {
      this.#columnStyles.push(this.#columnStyles.length < left ? undefined : attribute(tag, 'StyleID'));
    }
  }

  #openRow(tag: Tag): void {
    const number = countIn(attribute(tag, 'Index'), this.#lastRow + 1);
    if (number <= this.#row.number) throw damaged();
    this.#row = { number, hidden: isSet(attribute(tag, 'Hidden')) };
    this.#rowStyle = attribute(tag, 'StyleID');
    this.#lastRow = number + extentIn(tag, 'Span');
    this.#lastColumn = 0;
  }

  #closeCell(cell: OpenCell): void {
    const { tag } = cell;
    const row = this.#row.number;
    if (row === 0) throw damaged();
    const [column, right] = this.#takeColumns(tag, 'MergeAcross');
    const formula = attribute(tag, 'Formula');
    this.#sheet.merge({ top: row, bottom: row + extentIn(tag, 'MergeDown'), left: column, right });
    this.#sheet.put(this.#row, column, {
      value: valueOf(cell),
      style: this.#styles.get(attribute(tag, 'StyleID') ?? this.#rowStyle ?? this.#columnStyles.at(column)),
      formula: formula ? formulaOf(formula, formulaInA1) : undefined,
    });
    this.#cell = undefined;
  }
}

export async function readSpreadsheetMl(document: string): Promise<Contents> {
  const workbook = new WorkbookBuilder();
  const styles = new Styles();
  let worksheet: WorksheetVisitor | undefined;
  await visitXml(xmlOfText(document), {
    skips: ['Comment'],
    open(tag, text) {
      if (worksheet) worksheet.open(tag, text);
      else if (tag.name === 'Worksheet') {
        worksheet = new WorksheetVisitor(workbook.addSheet(attribute(tag, 'Name') ?? ''), styles);
      } else if (tag.name === 'OfficeDocumentSettings') workbook.calculation.isBySpreadsheet = true;
      else if (tag.name === 'PrecisionAsDisplayed') workbook.calculation.roundsAsShown = true;
      else if (tag.name === 'Uncalced') workbook.calculation.asksToRecalculate = true;
      else if (tag.name === 'Date1904') workbook.countsDaysFrom1904 = true;
      else styles.open(tag);
    },
    close(name, text) {
      if (name === 'Worksheet') worksheet = undefined;
      worksheet?.close(name, text);
    },
  });
  return workbook.finish();
}
