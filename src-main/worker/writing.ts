import { basename, join } from 'node:path';
import { LIMITS } from '../../src-core/basics/limits.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { currentResultOf, type CaseFile } from '../../src-core/kinds.ts';
import type { Exported } from '../contract/contract.ts';
import { exportAgreement } from '../export/agreement.ts';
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

function fitsLimit(text: string): boolean {
  return Buffer.byteLength(text) <= LIMITS.fileBytes;
}

export function writeCase({ path, file }: { path: string; file: CaseFile }): Promise<Exported> {
  const indented = `${JSON.stringify(file, null, 2)}\n`;
  const text = fitsLimit(indented) ? indented : JSON.stringify(file);
  const warning = `It is too large to be opened again, at over ${LIMITS.fileBytes / 1e6} MB. Delete some scenarios and export it anew.`;
  return write(path, text, fitsLimit(text) ? [] : [warning]);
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
