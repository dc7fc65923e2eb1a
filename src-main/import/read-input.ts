import { parse } from 'node:path';
import { LIMITS } from '../../src-core/basics/limits.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile } from '../../src-core/kinds.ts';
import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { parseJson } from '../../src-core/text/json.ts';

export type Input =
  | { readonly kind: 'case'; readonly file: CaseFile; readonly notices: readonly string[] }
  | { readonly kind: 'workbook'; readonly workbook: Workbook };

const OTHER_FORMATS: [start: string, what: string][] = [
  ['\xD0\xCF\x11\xE0', 'an old Excel workbook (XLS), or one locked with a password'],
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xFF\xD8\xFF', 'a picture'],
  ['\x1F\x8B', 'a compressed archive'],
  ['{\\rtf', 'a word processor document'],
];

function otherFormat(what: string): InputError {
  return new InputError(`The file is ${what}. Save the spreadsheet as plain XLSX or CSV.`);
}

/**
 * Reads a case file or a spreadsheet, told apart by content. Throws an `InputError`.
 * The sheet readers load on first use, so that a case file does not wait for them.
 */
export async function readInput(bytes: Uint8Array, fileName: string, encoding?: string): Promise<Input> {
  if (bytes.length > LIMITS.fileBytes) throw new InputError('The file is beyond the limit of 20 MB.');
  const { name, ext } = parse(fileName);
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith('PK\x03\x04')) {
    const { readXlsx } = await import('./xlsx.ts');
    return { kind: 'workbook', workbook: { name, sheets: await readXlsx(bytes), notices: [] } };
  }
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw otherFormat(other[1]);

  const { text, notice } = decodeText(bytes, encoding);
  const notices = notice === undefined ? [] : [notice];
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (/^\s*\{\s*["}]/.test(text) || /^\.(json|evenhand)$/i.test(ext)) {
    return { kind: 'case', file: parseCaseFile(parseJson(text)), notices };
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw otherFormat('a web page or XML');
  const { readDelimited } = await import('../../src-core/sheet/delimited.ts');
  return { kind: 'workbook', workbook: { name, sheets: [readDelimited(text, name)], notices } };
}
