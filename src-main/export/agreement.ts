import { expectOneOf } from '../../src-core/basics/one-of.ts';
import { JOINT } from '../../src-core/common/audience.ts';
import type { Report } from '../../src-core/common/kind.ts';
import type { AnyResult, CaseFile } from '../../src-core/kinds.ts';
import { PAGE_SIZES, type PageSize } from '../contract/page-size.ts';
import type { AgreementOptions, ExportedReport } from './options.ts';
import { issuedReport } from './report.ts';

async function renderAgreement(
  report: Report,
  format: AgreementOptions['format'],
  paper: PageSize = 'A4',
): Promise<ExportedReport> {
  expectOneOf('the format', ['docx', 'pdf'], format);
  expectOneOf('the paper', PAGE_SIZES, paper);
  if (!report.agreement)
    throw new RangeError('Expected the case’s kind to be items: no other has an agreement.');
  const { document, warnings } = report.agreement();
  if (format === 'docx') {
    const { renderDocx } = await import('./docx/render.ts');
    return { bytes: await renderDocx(document, paper), warnings };
  }
  const { renderLegalPdf } = await import('./pdf/render.ts');
  const pdf = await renderLegalPdf(document, paper);
  return { bytes: pdf.bytes, warnings: [...warnings, ...pdf.warnings] };
}

/**
 * The draft agreement for a case of items, as the bytes of a DOCX or PDF file. It is the same for every reader.
 * Rejects with an `InputError` if the result does not fit the case.
 *
 * @example const { bytes, warnings } = await exportAgreement(file, result, { format: 'docx' });
 */
export async function exportAgreement(
  file: CaseFile,
  result: AnyResult,
  options: AgreementOptions,
): Promise<ExportedReport> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  const report = issuedReport(file, result, { ...options, audience: JOINT });
  return renderAgreement(report, options.format, options.paper);
}
