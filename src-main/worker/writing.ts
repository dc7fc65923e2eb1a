import { basename } from 'node:path';
import { LIMITS } from '../../src-core/basics/limits.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { networkDigest } from '../../src-core/network/solve/partition.ts';
import { blankFiguresSheet } from '../../src-core/sheet/figures-out.ts';
import { compileStrip } from '../../src-core/strip/compile.ts';
import { hasCurrentProposal } from '../../src-core/strip/proposal.ts';
import type { Exported } from '../contract/contract.ts';
import { renderCsv } from '../export/csv.ts';
import type { ExportOptions } from '../export/options.ts';
import { exportReport } from '../export/report.ts';
import { writeFileAtomically } from '../files/write-file.ts';

async function write(
  path: string,
  bytes: Uint8Array | string,
  warnings: readonly string[],
): Promise<Exported> {
  await writeFileAtomically(path, bytes);
  return { name: basename(path), warnings };
}

function fitsLimit(text: string): boolean {
  return Buffer.byteLength(text) <= LIMITS.fileBytes;
}

export function writeCase({ path, file }: { path: string; file: CaseFile }): Promise<Exported> {
  const indented = `${JSON.stringify(file, null, 2)}\n`;
  const text = fitsLimit(indented) ? indented : JSON.stringify(file);
  const warning = `It is too large to be opened again, at over ${LIMITS.fileBytes / 1e6} MB. Delete some scenarios and export it anew.`;
  return write(path, text, fitsLimit(text) ? [] : [warning]);
}

function isProposalCurrent(file: CaseFile): boolean {
  if (file.kind === 'cake') return hasCurrentProposal(compileStrip(file));
  return (
    file.proposal?.terms === (file.kind === 'graph' ? networkDigest(file) : termsDigest(compileCase(file)))
  );
}

export async function writeReport(job: {
  path: string;
  file: CaseFile;
  options: ExportOptions;
}): Promise<Exported> {
  const { path, file, options } = job;
  if (!file.proposal) throw new InputError('There is no proposal to report yet.');
  if (!isProposalCurrent(file)) {
    throw new InputError('The case has changed since this proposal was made. Solve it again, then export.');
  }
  const { bytes, warnings } = await exportReport(file, file.proposal.result, options);
  return write(path, bytes, warnings);
}

export function writeFigures(job: { path: string; file: ItemsCaseFile; party: string }): Promise<Exported> {
  return write(job.path, renderCsv(blankFiguresSheet(job.file, job.party)), []);
}
