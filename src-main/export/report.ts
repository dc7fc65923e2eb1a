import { expectOneOf } from '../../src-core/basics/one-of.ts';
import { JOINT } from '../../src-core/common/audience.ts';
import type { Report } from '../../src-core/common/kind.ts';
import { reportOf, type AnyResult, type CaseFile } from '../../src-core/kinds.ts';
import { PAGE_SIZES, type PageSize } from '../contract/page-size.ts';
import type { ExportedReport, ExportOptions, ReportOptions } from './options.ts';
import { VERSION } from './version.ts';

/** The report with this Evenhand's version on it. */
export function issuedReport(file: CaseFile, result: AnyResult, options: ReportOptions): Report {
  const { audience = JOINT, mediator, practice, date, locale } = options;
  return reportOf(file, result, audience, { mediator, practice, date, locale, version: VERSION });
}

export async function renderReport(
  report: Report,
  format: ExportOptions['format'],
  paper: PageSize = 'A4',
): Promise<ExportedReport> {
  expectOneOf('the format', ['pdf', 'csv', 'xlsx'], format);
  expectOneOf('the paper', PAGE_SIZES, paper);
  if (format === 'csv') {
    const { renderCsv } = await import('./csv.ts');
    return { bytes: renderCsv(report.rows()), warnings: report.warnings };
  }
  if (format === 'xlsx') {
    if (!report.workbook)
      throw new RangeError('Expected the case’s kind to be items: no other has accounts.');
    const { renderXlsx } = await import('./xlsx/render.ts');
    const { bytes, warnings } = await renderXlsx(report.workbook(), paper);
    return { bytes, warnings: [...report.warnings, ...warnings] };
  }
  const { renderPdf } = await import('./pdf/render.ts');
  const { bytes, warnings } = await renderPdf(report.document(), paper);
  return { bytes, warnings: [...report.warnings, ...warnings] };
}

/**
 * A report as the bytes of a PDF or CSV file, or the settlement accounts as those of an XLSX file.
 * Rejects with an `InputError` if the result does not fit the case.
 */
export async function exportReport(
  file: CaseFile,
  result: AnyResult,
  options: ExportOptions,
): Promise<ExportedReport> {
  return renderReport(issuedReport(file, result, options), options.format, options.paper);
}
