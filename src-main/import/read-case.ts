import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { sentenceOf } from '../../src-core/faults/sentence.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { forgottenShares } from '../../src-core/items/case/shares.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { looksLikeLinks } from '../../src-core/network/read/columns.ts';
import { rowsOfWorkbook } from '../../src-core/sheet/links.ts';
import type { SheetChoices } from '../../src-core/sheet/model/choices.ts';
import { isEncryptedFile } from '../encryption/encrypted-file.ts';
import { decryptWithPassphrase } from '../encryption/passphrase.ts';
import { readInput } from './read-input.ts';

const LINKS =
  'This looks like a list of links between clients. To divide it as a network, use "evenhand graph".';

export interface ReadOptions extends SheetChoices {
  /** Of a text file without a byte-order mark, such as `windows-1250`. */
  readonly encoding?: string;
  /** Of an encrypted case file. Any other file passes over it. */
  readonly passphrase?: string;
}

export interface ReadCase {
  readonly file: CaseFile;
  /** For a sheet: the columns read, each row that is no item, the sums, and every guess. */
  readonly notices: readonly string[];
}

function hasChoices(options: ReadOptions): boolean {
  return Object.entries(options).some(
    ([key, choice]: [string, unknown]) =>
      key !== 'encoding' && choice !== undefined && choice !== false && JSON.stringify(choice) !== '{}',
  );
}

/**
 * Reads a case file or a spreadsheet with nobody to ask. An open question is an `InputError` that names the
 * flags which settle it.
 */
export async function readCase(
  bytes: Uint8Array,
  fileName: string,
  { passphrase, ...options }: ReadOptions = {},
): Promise<ReadCase> {
  const plain = isEncryptedFile(bytes) ? await decryptWithPassphrase(bytes, () => passphrase) : bytes;
  const input = await readInput(plain, fileName, options.encoding);
  if (input.kind === 'case') {
    if (hasChoices(options)) {
      throw new InputError(fault('sheet.flagsForCaseFile', { flags: ['--parties', '--currency'] }));
    }
    const doubts = input.file.kind === 'items' ? forgottenShares(input.file.parties) : [];
    return { file: input.file, notices: [...input.notices, ...doubts.map(sentenceOf)] };
  }
  const { caseFromSheet } = await import('./unattended.ts');
  const read = caseFromSheet(input.workbook, options);
  compileCase(read.file);
  return looksLikeLinks(rowsOfWorkbook(input.workbook))
    ? { ...read, notices: [...read.notices, LINKS] }
    : read;
}
