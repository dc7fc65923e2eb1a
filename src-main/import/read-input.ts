import { parse } from 'node:path';
import { LIMITS } from '../../src-core/basics/limits.ts';
import type { OtherFormat } from '../../src-core/faults/english/files.ts';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile } from '../../src-core/kinds.ts';
import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { parseJson } from '../../src-core/text/json.ts';

export type Input =
  | { readonly kind: 'case'; readonly file: CaseFile; readonly notices: readonly string[] }
  | { readonly kind: 'workbook'; readonly workbook: Workbook };

const OTHER_FORMATS: [start: string, format: OtherFormat][] = [
  ['\xD0\xCF\x11\xE0', 'xls'],
  ['%PDF-', 'pdf'],
  ['\x89PNG', 'picture'],
  ['\xFF\xD8\xFF', 'picture'],
  ['\x1F\x8B', 'archive'],
  ['{\\rtf', 'document'],
];

function otherFormat(format: OtherFormat): InputError {
  return new InputError(fault('file.otherFormat', { format }));
}

/**
 * Reads a case file or a spreadsheet, told apart by content. Throws an `InputError`.
 * The sheet readers load on first use, so that a case file does not wait for them.
 */
export async function readInput(bytes: Uint8Array, fileName: string, encoding?: string): Promise<Input> {
  if (bytes.length > LIMITS.fileBytes) throw new InputError(fault('file.tooLarge'));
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
  if (text.trim() === '') throw new InputError(fault('text.empty'));
  if (/^\s*\{\s*["}]/.test(text) || /^\.(json|evenhand)$/i.test(ext)) {
    return { kind: 'case', file: parseCaseFile(parseJson(text)), notices };
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw otherFormat('markup');
  const { readDelimited } = await import('../../src-core/sheet/delimited.ts');
  return { kind: 'workbook', workbook: { name, sheets: [readDelimited(text, name)], notices } };
}
