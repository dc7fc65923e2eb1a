import { basename, join } from 'node:path';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { currentResultOf, type CaseFile } from '../../src-core/kinds.ts';
import type { Exported } from '../contract/contract.ts';
import { exportAgreement } from '../export/agreement.ts';
import { exportCase } from '../export/case-file.ts';
import { exportFiguresSheet, type FiguresSheetOptions } from '../export/figures-sheet.ts';
import type { AgreementOptions, ExportOptions } from '../export/options.ts';
import { folderOfSet } from '../export/paper-names.ts';
import { savePapers, type PaperSetOptions } from '../export/paper-set.ts';
import { exportReport } from '../export/report.ts';
import { writeFileAtomically } from '../files/write-file.ts';
import { unusedPath } from '../files/write-folder.ts';

async function write(
  path: string,
  bytes: Uint8Array | string,
  warnings: readonly string[],
): Promise<Exported> {
  await writeFileAtomically(path, bytes);
  return { name: basename(path), warnings };
}

export async function writeCase(job: {
  path: string;
  file: CaseFile;
  passphrase?: string;
}): Promise<Exported> {
  const { bytes, warnings } = await exportCase(job.file, { passphrase: job.passphrase });
  return write(job.path, bytes, warnings);
}

export async function writeReport(job: {
  path: string;
  file: CaseFile;
  options: ExportOptions;
}): Promise<Exported> {
  const { path, file, options } = job;
  const { bytes, warnings } = await exportReport(file, currentResultOf(file), options);
  return write(path, bytes, warnings);
}

export async function writeAgreement(job: {
  path: string;
  file: ItemsCaseFile;
  options: AgreementOptions;
}): Promise<Exported> {
  const { path, file, options } = job;
  const { bytes, warnings } = await exportAgreement(file, currentResultOf(file), options);
  return write(path, bytes, warnings);
}

export async function writePapers(job: {
  parent: string;
  file: ItemsCaseFile;
  options: PaperSetOptions;
}): Promise<Exported> {
  const { parent, file, options } = job;
  const path = await unusedPath(join(parent, folderOfSet(file)));
  const { warnings } = await savePapers(path, file, currentResultOf(file), options);
  return { name: path, warnings };
}

export async function writeFigures(job: {
  path: string;
  file: ItemsCaseFile;
  party: string;
  options: FiguresSheetOptions;
}): Promise<Exported> {
  const { bytes, warnings } = await exportFiguresSheet(job.file, job.party, job.options);
  return write(job.path, bytes, warnings);
}
