import { expectOneOf } from '../../src-core/basics/one-of.ts';
import { JOINT, MEDIATOR, type Audience } from '../../src-core/common/audience.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { AnyResult } from '../../src-core/kinds.ts';
import { expectUnused, writeFolderAtomically, type FiledBytes } from '../files/write-folder.ts';
import { exportAgreement } from './agreement.ts';
import type { ExportedReport, ExportOptions } from './options.ts';
import { agreementNameOf, folderOfParty } from './paper-names.ts';
import { issuedReport, renderReport } from './report.ts';

export type PaperSetOptions = Omit<ExportOptions, 'audience' | 'format'>;

export interface Paper extends FiledBytes {
  /** The most that the recipient of its folder may see. For the accountant, that is what is joint. */
  readonly recipient: Audience;
}

export interface PaperSet {
  readonly papers: readonly Paper[];
  /** For the mediator, each once: what the papers could betray, and text that they cannot print. */
  readonly warnings: readonly string[];
}

/** Every paper of a settlement, in a folder for each recipient that can be sent whole. */
export async function exportPapers(
  file: ItemsCaseFile,
  result: AnyResult,
  options: PaperSetOptions = {},
): Promise<PaperSet> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  const warnings = new Set<string>();
  const bytesOf = (exported: ExportedReport, covered: readonly string[] = []): Uint8Array => {
    for (const warning of exported.warnings) if (!covered.includes(warning)) warnings.add(warning);
    return exported.bytes;
  };
  const papers: Paper[] = [];
  const send = (folder: string, recipient: Audience, files: Record<string, Uint8Array>): void => {
    for (const [name, bytes] of Object.entries(files)) papers.push({ folder, name, bytes, recipient });
  };

  const joint = issuedReport(file, result, { ...options, audience: JOINT });
  const agreement = agreementNameOf(file);
  const accounts = { 'Joint accounts.xlsx': bytesOf(await renderReport(joint, 'xlsx', options.paper)) };
  const shared = {
    [`${agreement}.docx`]: bytesOf(await exportAgreement(file, result, { ...options, format: 'docx' })),
    [`${agreement}.pdf`]: bytesOf(await exportAgreement(file, result, { ...options, format: 'pdf' })),
    'Joint report.pdf': bytesOf(await renderReport(joint, 'pdf', options.paper)),
    ...accounts,
  };

  for (const [index, { id, name }] of file.parties.entries()) {
    const [folder, audience] = [folderOfParty(name, index), { kind: 'party', id } as const];
    const own = issuedReport(file, result, { ...options, audience });
    // The joint report's warnings say of everyone what this one's say of the others.
    const bytes = bytesOf(await renderReport(own, 'pdf', options.paper), own.warnings);
    send(folder, audience, { ...shared, [`${folder} - private report.pdf`]: bytes });
  }

  send('Accountant', JOINT, { ...accounts, 'Joint report.csv': bytesOf(await renderReport(joint, 'csv')) });

  const whole = issuedReport(file, result, { ...options, audience: MEDIATOR });
  send('Mediator only - confidential', MEDIATOR, {
    ...shared,
    'Mediator only - report.pdf': bytesOf(await renderReport(whole, 'pdf', options.paper)),
    'Mediator only - report.csv': bytesOf(await renderReport(whole, 'csv')),
    'Mediator only - accounts.xlsx': bytesOf(await renderReport(whole, 'xlsx', options.paper)),
  });
  return { papers, warnings: [...warnings] };
}

/** Writes the set as a new folder, whole or not at all. Rejects with a `WriteError` if `path` is taken. */
export async function savePapers(
  path: string,
  file: ItemsCaseFile,
  result: AnyResult,
  options: PaperSetOptions = {},
): Promise<PaperSet> {
  await expectUnused(path);
  const set = await exportPapers(file, result, options);
  await writeFolderAtomically(path, set.papers);
  return set;
}
