import { isAscii, isUtf8 } from 'node:buffer';
import { decodeAs } from '../../../src-core/text/code-page.ts';
import type { Fields } from './records.ts';

const ENCODINGS = new Map([
  [866, 'ibm866'],
  [874, 'windows-874'],
  [932, 'shift_jis'],
  [936, 'gb18030'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [10_000, 'macintosh'],
  [32_768, 'macintosh'],
  [65_001, 'utf-8'],
]);

export function encodingOf(codePage: number): string | undefined {
  return codePage >= 1250 && codePage <= 1258 ? `windows-${codePage}` : ENCODINGS.get(codePage);
}

/** BIFF8 is the format of Excel 97 to 2003, whose texts are Unicode. Those of BIFF5 are in a code page. */
export interface Dialect {
  isBiff8: boolean;
  encoding: string | undefined;
}

export function readText(fields: Fields, length: number, { isBiff8, encoding }: Dialect): string {
  if (isBiff8) return fields.unicode(length);
  const bytes = fields.bytes(length);
  // Making a decoder for each cell is slow, and most cells need none.
  if (isAscii(bytes)) return bytes.toString();
  return decodeAs(encoding ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'), bytes);
}
