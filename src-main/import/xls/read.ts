import { WorkbookBuilder, type Contents } from '../../../src-core/sheet/cells/workbook-builder.ts';
import { CompoundFile } from '../containers/compound-file.ts';
import { damaged, locked, notWorkbook, otherFormat } from '../containers/refusals.ts';
import { Globals } from './globals.ts';
import { readSheet } from './sheet.ts';

/** Reads the records of an XLS workbook, which some exporters write without a container. */
export function readBiff(stream: Buffer): Contents {
  const globals = new Globals(stream);
  const starts = globals.sheets.map(({ start }) => start).sort((a, b) => a - b);
  if (starts.length === 0 || starts[0] < 0 || new Set(starts).size < starts.length) throw damaged();

  const workbook = new WorkbookBuilder();
  for (const { name, hidden, start } of globals.sheets.filter(({ isWorksheet }) => isWorksheet)) {
    // A sheet ends where the next one starts, so that many cannot name the same records.
    const end = starts.find((other) => other > start);
    readSheet(stream.subarray(start, end), globals, workbook.addSheet(name, hidden));
  }
  workbook.styles = globals.styles;
  workbook.calculation = globals.calculation;
  workbook.countsDaysFrom1904 = globals.countsDaysFrom1904;
  return workbook.finish();
}

export function readXls(bytes: Buffer): Contents {
  const file = new CompoundFile(bytes);
  if (file.has('EncryptedPackage')) throw locked();
  if (file.has('WordDocument')) throw otherFormat('document');
  const stream = file.read('Workbook') ?? file.read('Book');
  if (!stream) throw notWorkbook();
  return readBiff(stream);
}
