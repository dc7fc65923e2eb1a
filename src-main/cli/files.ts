// The flags that write files: which there are, and what is refused before the slow work.
import { stat } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { expectUnused } from '../files/write-folder.ts';

/** `only` is what a flag writes, if a case of items alone has it. */
export const FILE_FLAGS = {
  papers: {
    flag: '--papers',
    takes: 'folder',
    help: 'write every paper into a new folder, with a subfolder for each recipient',
    only: 'a set of papers',
  },
  pdf: { flag: '--pdf', takes: 'file', help: 'write the report as a PDF', only: null },
  csv: { flag: '--csv', takes: 'file', help: 'write the report as a CSV', only: null },
  xlsx: {
    flag: '--xlsx',
    takes: 'file',
    help: 'write the audience’s settlement accounts as a workbook',
    only: 'settlement accounts',
  },
  docx: {
    flag: '--docx',
    takes: 'file',
    help: 'write the draft agreement for Word; it is the same for every audience',
    only: 'a draft agreement',
  },
  agreementPdf: {
    flag: '--agreement-pdf',
    takes: 'file',
    help: 'write the draft agreement as a PDF',
    only: 'a draft agreement',
  },
} as const;

export type FileFlag = keyof typeof FILE_FLAGS;
export type FileFlags = Readonly<Partial<Record<FileFlag, string>>>;

export function filesAskedFor(flags: FileFlags): { key: FileFlag; path: string }[] {
  return (Object.keys(FILE_FLAGS) as FileFlag[]).flatMap((key) => {
    const path = flags[key];
    return path === undefined ? [] : { key, path };
  });
}

/** The same for every spelling of a path, and for a link to it. */
async function identityOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => null);
  return found?.ino ? `${found.dev} ${found.ino}` : resolve(path);
}

/** `inputs` are the files being read. */
export async function checkFileFlags(
  file: CaseFile,
  flags: FileFlags,
  inputs: readonly string[],
): Promise<void> {
  const taken = new Set(await Promise.all(inputs.map(identityOf)));
  for (const { key, path } of filesAskedFor(flags)) {
    const { flag, takes, only } = FILE_FLAGS[key];
    if (only !== null && file.kind !== 'items') {
      throw new InputError(
        `${flag} writes ${only}, which only a case of items has. For the report of a strip or a network, use --pdf or --csv.`,
      );
    }
    if (path === '') throw new InputError(`${flag} needs the name of a ${takes}.`);
    const identity = await identityOf(path);
    if (taken.has(identity))
      throw new InputError(`${flag} would overwrite "${path}", which this command also uses.`);
    taken.add(identity);
    // A report that was put in a recipient's folder could be sent to them by a slip.
    if (flags.papers !== undefined && resolve(path).startsWith(resolve(flags.papers) + sep))
      throw new InputError(`${flag} would write into the folder of --papers. Put "${path}" outside it.`);
  }
  if (flags.papers !== undefined) await expectUnused(flags.papers);
}
