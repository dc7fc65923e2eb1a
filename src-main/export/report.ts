import { compileCase } from '../../src-core/case/compile.ts';
import type { ItemsCaseFile } from '../../src-core/case/schema.ts';
import { csvRowsOf } from '../../src-core/report/csv-rows.ts';
import { disclosureWarnings } from '../../src-core/report/disclosure.ts';
import type { CsvCell, ReportDocument } from '../../src-core/report/document.ts';
import { explain } from '../../src-core/report/explain.ts';
import { layOutReport } from '../../src-core/report/layout/report.ts';
import type { Result } from '../../src-core/result/schema.ts';
import type { ExportedReport, ExportOptions, Paper, ReportOptions } from './options.ts';
import { VERSION } from './version.ts';

/** A case of any kind, with a result of the same kind. */
export interface Reportable {
  readonly file: ItemsCaseFile;
  readonly result: Result;
}

/** A report of any kind of case, before it is given a format. */
export interface Report {
  document(): ReportDocument;
  rows(): CsvCell[][];
  /** What it could betray. */
  readonly warnings: readonly string[];
  /** The mediator's report would show a remedy or an alternative that this one may not. */
  readonly withholdsAdvice?: boolean;
}

const PRINTABLE_SCRIPTS = ['Latn', 'Cyrl', 'Grek', 'Hans', 'Hant', 'Jpan'];

/** English, where the locale writes its figures, currencies or months in a script that the fonts lack. */
function printableLocale(locale: string | undefined): string | undefined {
  const { script = '' } = new Intl.Locale(new Intl.NumberFormat(locale).resolvedOptions().locale).maximize();
  return PRINTABLE_SCRIPTS.includes(script) ? locale : 'en';
}

export function reportOf(
  file: Reportable['file'],
  result: Reportable['result'],
  options: ReportOptions,
): Report {
  const { audience = { kind: 'joint' }, ...letterhead } = options;
  const locale = printableLocale(options.locale);
  const firm = compileCase(file);
  const explanation = explain(firm, result, audience, { locale });
  return {
    document: () => layOutReport(explanation, { ...letterhead, locale, version: VERSION }),
    rows: () => csvRowsOf(explanation),
    warnings: disclosureWarnings(firm, explanation),
    withholdsAdvice: !explanation.advice && Boolean(result.betterForAll ?? result.remedies?.length),
  };
}

export async function renderReport(
  report: Report,
  format: ExportOptions['format'],
  paper: Paper = 'A4',
): Promise<ExportedReport> {
  if (format === 'csv') {
    const { renderCsv } = await import('./csv.ts');
    return { bytes: renderCsv(report.rows()), warnings: report.warnings };
  }
  const { renderPdf } = await import('./pdf/render.ts');
  const { bytes, warnings } = await renderPdf(report.document(), paper);
  return { bytes, warnings: [...report.warnings, ...warnings] };
}

/** A report as the bytes of a PDF or CSV file. Rejects with an `InputError` if the result does not fit the case. */
export async function exportReport(
  file: Reportable['file'],
  result: Reportable['result'],
  options: ExportOptions,
): Promise<ExportedReport> {
  return renderReport(reportOf(file, result, options), options.format, options.paper);
}
