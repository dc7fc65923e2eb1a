import { parse } from 'node:path';
import { LIMITS } from '../../src-core/basics/limits.ts';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile } from '../../src-core/kinds.ts';
import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { readBinary } from './read-binary.ts';
import { decodeFile, readText } from './read-text.ts';

export type Input =
  | { readonly kind: 'case'; readonly file: CaseFile; readonly notices: readonly string[] }
  | { readonly kind: 'workbook'; readonly workbook: Workbook };

/**
 * Reads a case file or a spreadsheet, told apart by content. Throws an `InputError`.
 * Each format's reader loads on first use, so that no file waits for another's.
 */
export async function readInput(bytes: Uint8Array, fileName: string, encoding?: string): Promise<Input> {
  if (bytes.length > LIMITS.fileBytes) throw new InputError(fault('file.tooLarge'));
  const { name, ext } = parse(fileName);
  const binary = await readBinary(bytes);
  if (binary) return { kind: 'workbook', workbook: { name, ...binary } };

  const { text, notice } = decodeFile(bytes, encoding);
  const guesses = notice === undefined ? [] : [notice];
  if (text.trim() === '') throw new InputError(fault('text.empty'));
  if (/^\s*\{\s*["}]/.test(text) || /^\.(json|evenhand)$/i.test(ext)) {
    return { kind: 'case', file: parseCaseFile(parseJson(text)), notices: guesses };
  }
  const { sheets, notices } = await readText(text, fileName);
  return { kind: 'workbook', workbook: { name, sheets, notices: [...guesses, ...notices] } };
}
