import { parse } from 'node:path';
import { InputError } from '../../src-core/faults/input-error.ts';
import { orFault } from '../../src-core/faults/or-fault.ts';
import type { Contents } from '../../src-core/sheet/cells/workbook-builder.ts';
import { decodeText, type DecodedText } from '../../src-core/text/decode.ts';

const HEAD_CHARACTERS = 5_000;
const DECLARED_ENCODING = /<(?:\?xml|meta)\s[^<>]*?(?:encoding|charset)=["']?([\w-]+)/i;

/** Where the encoding would be a guess, a web page or XML may name it. */
export function decodeFile(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  const decoded = decodeText(bytes, encoding);
  const declared = DECLARED_ENCODING.exec(decoded.text.slice(0, HEAD_CHARACTERS))?.[1];
  if (decoded.notice === undefined || declared === undefined || /^utf/i.test(declared)) return decoded;
  const asDeclared = orFault(() => decodeText(bytes, declared));
  return asDeclared instanceof InputError ? decoded : asDeclared;
}

/** A CSV file may have a table's tags in a note, so alone they do not make a web page. */
function isWebPage(text: string, extension: string): boolean {
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) return true;
  const mayBePage = /^\s*</.test(text) || /^\.(xls|html?)$/i.test(extension);
  return mayBePage && /<table[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text);
}

/** Reads a spreadsheet that is text: XML, a web page, or cells between delimiters. */
export async function readText(text: string, fileName: string): Promise<Contents> {
  const { name, ext } = parse(fileName);
  const head = text.trimStart().slice(0, HEAD_CHARACTERS);
  const root = head.startsWith('<')
    ? /<(?:\w+:)?(\w+)/.exec(head.replace(/<!--.*?-->/gs, ''))?.[1]
    : undefined;
  if (root === 'Workbook') return (await import('./markup/spreadsheet-ml.ts')).readSpreadsheetMl(text);
  if (root === 'document') return (await import('./ods/read.ts')).readFlatOds(text);
  if (isWebPage(text, ext)) return (await import('./markup/html.ts')).readHtml(text, name);
  return (await import('../../src-core/sheet/delimited.ts')).readDelimited(text, name);
}
