import { expectOneOf } from '../../src-core/basics/one-of.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { formAsRows } from '../../src-core/sheet/figures/form-csv.ts';
import { formAsWorkbook } from '../../src-core/sheet/figures/form-workbook.ts';
import { formFor } from '../../src-core/sheet/figures/form.ts';
import { PAGE_SIZES, type PageSize } from '../contract/page-size.ts';
import type { ExportedReport, ReportOptions } from './options.ts';

export interface FiguresSheetOptions extends Pick<ReportOptions, 'mediator' | 'practice'> {
  /** Default `xlsx`. */
  readonly format?: 'xlsx' | 'csv';
  /** Default `A4`. */
  readonly paper?: PageSize;
}

/**
 * The sheet on which one party gives their figures and limits. It holds nobody's, theirs included.
 * Rejects with an `InputError` if the case has no such party, or no currency.
 *
 * @example const { bytes } = await exportFiguresSheet(file, 'ana');
 */
export async function exportFiguresSheet(
  file: ItemsCaseFile,
  partyId: string,
  { format = 'xlsx', paper = 'A4', mediator, practice }: FiguresSheetOptions = {},
): Promise<ExportedReport> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  expectOneOf('the format', ['xlsx', 'csv'], format);
  expectOneOf('the paper', PAGE_SIZES, paper);
  const form = formFor(file, partyId, { mediator, practice });
  if (format === 'csv') {
    const { renderCsv } = await import('./csv.ts');
    return { bytes: renderCsv(formAsRows(form)), warnings: [] };
  }
  const { renderXlsx } = await import('./xlsx/render.ts');
  return renderXlsx(formAsWorkbook(form), paper);
}
