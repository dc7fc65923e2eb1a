import { expectOneOf } from '../../src-core/basics/one-of.ts';
import type { CsvCell, ReportDocument } from '../../src-core/document/document.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import type { Result } from '../../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { csvRowsOf } from '../../src-core/items/report/csv-rows.ts';
import { disclosureWarnings } from '../../src-core/items/report/disclosure.ts';
import { layOutReport } from '../../src-core/items/report/report.ts';
import type { Audience } from '../../src-core/kind/audience.ts';
import type { Letterhead } from '../../src-core/kind/letterhead.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import type { NetworkResult } from '../../src-core/network/case/schema.ts';
import { networkReport } from '../../src-core/network/explain/report.ts';
import { stripReport } from '../../src-core/strip/report.ts';
import type { StripResult } from '../../src-core/strip/schema.ts';
import { PAGE_SIZES, type PageSize } from '../contract/page-size.ts';
import type { ExportedReport, ExportOptions, ReportOptions } from './options.ts';
import { VERSION } from './version.ts';

/** A case of any kind, with a result of the same kind. */
export interface Reportable {
  readonly file: CaseFile;
  readonly result: Result | StripResult | NetworkResult;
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

function itemsReport(
  file: ItemsCaseFile,
  result: Result,
  audience: Audience,
  letterhead: Letterhead,
): Report {
  const firm = compileCase(file);
  const explanation = explain(firm, result, audience, letterhead);
  return {
    document: () => layOutReport(explanation, letterhead),
    rows: () => csvRowsOf(explanation),
    warnings: disclosureWarnings(firm, explanation),
    withholdsAdvice: !explanation.advice && Boolean(result.betterForAll ?? result.remedies?.length),
  };
}

export function reportOf(
  file: Reportable['file'],
  result: Reportable['result'],
  options: ReportOptions,
): Report {
  const { audience = { kind: 'joint' }, mediator, practice, date } = options;
  const letterhead = { mediator, practice, date, locale: printableLocale(options.locale), version: VERSION };
  if (file.kind === 'items' && result.kind === 'items')
    return itemsReport(file, result, audience, letterhead);
  if (file.kind === 'cake' && result.kind === 'cake') return stripReport(file, result, audience, letterhead);
  if (file.kind === 'graph' && result.kind === 'graph') return networkReport(file, result, letterhead);
  throw new InputError(
    `The result is of the kind "${result.kind}", but the case is of the kind "${file.kind}".`,
  );
}

export async function renderReport(
  report: Report,
  format: ExportOptions['format'],
  paper: PageSize = 'A4',
): Promise<ExportedReport> {
  expectOneOf('the format', ['pdf', 'csv'], format);
  expectOneOf('the paper', PAGE_SIZES, paper);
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
