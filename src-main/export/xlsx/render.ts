import type {
  Cell,
  ConditionalRule,
  DataValidation,
  MergeRange,
  NamedRange,
  RowDef,
  WriteSheet,
} from 'hucre';
import { writeXlsx } from 'hucre/xlsx';
import { sum } from '../../../src-core/basics/numbers.ts';
import {
  addressOf,
  columnLetters,
  placedCells,
  sheetPrefix,
  type FullCell,
  type Validation,
  type WorkbookDocument,
  type Worksheet,
} from '../../../src-core/document/workbook.ts';
import { toDecimal } from '../../../src-core/money/amount.ts';
import { dateOfDay } from '../../../src-core/text/days.ts';
import type { PageSize } from '../../contract/page-size.ts';

import { fittedHeight, fittedWidths } from './fit.ts';
import { BASE_FONT, FAILED_CHECK, styleOf } from './styles.ts';
import { cellText, LONGEST_CELL, marginText, propertyText, sheetNames } from './text.ts';

/** Spreadsheets disagree about the days before this one. */
const FIRST_DAY = '1900-03-01';
/** Beyond any amount. A rule for numbers must have some bound. */
const NO_BOUND = '-1E+16';
/** In characters. A wider sheet goes on to further pages, since it would shrink too far to read. */
const WIDEST_PAGE = { portrait: 170, landscape: 250 };

function valueOf(cell: FullCell, digits: number): Cell['value'] {
  switch (cell.kind) {
    case 'text':
      return cell.text === '' ? null : cellText(cell.text);
    case 'amount':
      return cell.amount === null ? null : Number(toDecimal(cell.amount, digits));
    case 'number':
      return cell.number;
    case 'date':
      return cell.day === null || cell.day < FIRST_DAY ? cell.day : dateOfDay(cell.day);
  }
}

function contentOf(cell: FullCell, digits: number): Partial<Cell> {
  const value = valueOf(cell, digits);
  if (cell.kind !== 'date' && cell.formula !== undefined)
    return { formula: cell.formula, formulaResult: value };
  // The writer would take plain text such as `#N/A` for the error of that name.
  if (typeof value === 'string' && /^#[A-Z][A-Z\d/_]+[!?]?$/.test(value))
    return { richText: [{ text: value }] };
  return { value };
}

function validationOf(validation: Validation, range: string, digits: number): DataValidation {
  const common = { range, allowBlank: true, showErrorMessage: true, errorMessage: validation.refusal };
  if (validation.kind === 'choice') return { ...common, type: 'list', values: [...validation.choices] };
  const least = validation.least === undefined ? NO_BOUND : toDecimal(validation.least, digits);
  if (validation.orWords !== undefined) {
    const formula1 = `IF(ISNUMBER(${range}),${range}>=${least},LOWER(TRIM(${range}))="${validation.orWords}")`;
    return { ...common, type: 'custom', formula1 };
  }
  const type = digits === 0 ? 'whole' : 'decimal';
  return { ...common, type, operator: 'greaterThanOrEqual', formula1: least };
}

function gridOf(sheet: Worksheet, widths: readonly number[], digits: number): Omit<WriteSheet, 'name'> {
  const cells = new Map<string, Partial<Cell>>();
  const rowDefs = new Map<number, RowDef>();
  const merges: MergeRange[] = [];
  const dataValidations: DataValidation[] = [];
  const conditionalRules: ConditionalRule[] = [];

  sheet.rows.forEach((entries, row) => {
    rowDefs.set(row, { height: fittedHeight(entries, widths) });
    for (const { column, cell } of placedCells(entries)) {
      const style = styleOf(cell, digits);
      const range = addressOf(row, column);
      const last = column + (cell.span ?? 1) - 1;
      cells.set(`${row},${column}`, { ...contentOf(cell, digits), style });
      // Each covered cell draws its own part of a border.
      for (let covered = column + 1; covered <= last; covered++) cells.set(`${row},${covered}`, { style });
      if (last > column) merges.push({ startRow: row, endRow: row, startCol: column, endCol: last });
      if (cell.validation) dataValidations.push(validationOf(cell.validation, range, digits));
      if (cell.kind === 'amount' && cell.isCheck) {
        const priority = conditionalRules.length + 1;
        conditionalRules.push({
          range,
          priority,
          type: 'cellIs',
          operator: 'notEqual',
          formula: '0',
          style: FAILED_CHECK,
        });
      }
    }
  });
  return {
    columns: widths.map((width, at) => ({ width, hidden: sheet.hiddenColumns?.includes(at) })),
    cells,
    rowDefs,
    merges,
    dataValidations,
    conditionalRules,
  };
}

function setUpOf(
  sheet: Worksheet,
  widths: readonly number[],
  footer: string,
  paper: PageSize,
): Omit<WriteSheet, 'name'> {
  const orientation = sheet.isLandscape ? 'landscape' : 'portrait';
  return {
    view: { showGridLines: false },
    freezePane: sheet.frozen,
    protection: sheet.isProtected ? { sheet: true, formatColumns: true, formatRows: true } : undefined,
    pageSetup: {
      paperSize: paper === 'A4' ? 'a4' : 'letter',
      orientation,
      fitToPage: true,
      fitToWidth: Math.ceil(sum(widths) / WIDEST_PAGE[orientation]),
      fitToHeight: 0,
      margins: { left: 0.6, right: 0.6, top: 0.8, bottom: 0.9, header: 0.4, footer: 0.4 },
    },
    // The space keeps a digit at the start of a text out of the font's size.
    headerFooter: {
      oddHeader: sheet.marking === undefined ? undefined : `&C&9&B${marginText(sheet.marking)}`,
      oddFooter: `&L&8 ${marginText(footer)}&R&8&A, page &P of &N`,
    },
  };
}

/** The writer's own option for this leaves the sheet's name unquoted, which breaks on a space. */
function repeatedHeader({ headerRow, frozen }: Worksheet, name: string): NamedRange[] {
  if (headerRow === undefined) return [];
  const columns = frozen?.columns ? [`$A:$${columnLetters(frozen.columns - 1)}`] : [];
  const range = [...columns, `$${headerRow + 1}:$${headerRow + 1}`]
    .map((part) => sheetPrefix(name) + part)
    .join(',');
  return [{ name: '_xlnm.Print_Titles', scope: name, range }];
}

function cutTextWarnings({ rows }: Worksheet, name: string): string[] {
  return rows.flatMap((entries, row) =>
    placedCells(entries)
      .filter(({ cell }) => cell.kind === 'text' && cell.text.length > LONGEST_CELL)
      .map(
        ({ column }) =>
          `The text in cell ${addressOf(row, column)} of the sheet “${name}” is cut short: a cell holds at most 32,767 characters.`,
      ),
  );
}

/** A workbook as the bytes of an XLSX file, with a warning for each text that a cell could not hold. */
export async function renderXlsx(
  workbook: WorkbookDocument,
  paper: PageSize = 'A4',
): Promise<{ bytes: Uint8Array; warnings: readonly string[] }> {
  const { title, digits, footer = '', sheets } = workbook;
  const names = sheetNames(sheets.map(({ name }) => name));
  const bytes = await writeXlsx({
    sheets: sheets.map((sheet, at) => {
      const widths = fittedWidths(sheet, digits);
      return { name: names[at], ...gridOf(sheet, widths, digits), ...setUpOf(sheet, widths, footer, paper) };
    }),
    namedRanges: sheets.flatMap((sheet, at) => repeatedHeader(sheet, names[at])),
    properties: { title: propertyText(title), creator: 'Evenhand' },
    defaultFont: BASE_FONT,
  });
  return { bytes, warnings: sheets.flatMap((sheet, at) => cutTextWarnings(sheet, names[at])) };
}
