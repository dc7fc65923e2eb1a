import type { OtherFormat } from '../../src-core/faults/english/files.ts';
import type { Contents } from '../../src-core/sheet/cells/workbook-builder.ts';
import { locked, otherFormat } from './containers/refusals.ts';

const ZIP = 'PK\x03\x04';
const COMPOUND_FILE = '\xD0\xCF\x11\xE0';
const BARE_XLS_RECORDS = '\x09\x08';

const OTHER_FORMATS: [start: string, format: OtherFormat][] = [
  ['\x09\x00\x04\x00', 'xls'],
  ['\x09\x02\x06\x00', 'xls'],
  ['\x09\x04\x06\x00', 'xls'],
  ['%PDF-', 'pdf'],
  ['\x89PNG', 'picture'],
  ['\xFF\xD8\xFF', 'picture'],
  ['\x1F\x8B', 'archive'],
  ['{\\rtf', 'document'],
  ['MIME-Version:', 'webArchive'],
];

async function readZipped(bytes: Buffer): Promise<Contents> {
  const { Archive } = await import('./containers/zip.ts');
  const archive = await Archive.open(bytes);
  if (archive.has('encrypted-package')) throw locked();
  if (archive.has('content.xml')) return (await import('./ods/read.ts')).readOds(archive);
  return (await import('./xlsx/read.ts')).readXlsx(archive);
}

/** Reads a workbook by the bytes that it starts with. Undefined for a file that may be text. */
export async function readBinary(file: Uint8Array): Promise<Contents | undefined> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const start = bytes.toString('latin1', 0, 16);
  if (start.startsWith(ZIP)) return readZipped(bytes);
  if (start.startsWith(COMPOUND_FILE)) return (await import('./xls/read.ts')).readXls(bytes);
  if (start.startsWith(BARE_XLS_RECORDS)) return (await import('./xls/read.ts')).readBiff(bytes);
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw otherFormat(other[1]);
  return undefined;
}
