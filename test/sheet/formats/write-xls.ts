// Writes XLS files record by record, so that a test can hold what no spreadsheet program would save.
import { range } from '../../../src-core/basics/numbers.ts';
import { RECORD } from '../../../src-main/import/xls/records.ts';

const SECTOR = 512;
const END_OF_CHAIN = -2;

export const uint16 = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
export const int32 = (...numbers) => Buffer.from(Int32Array.from(numbers).buffer);
export const double = (number) => Buffer.from(Float64Array.of(number).buffer);

/** Each field is bytes, or a list of them. */
export function record(id, ...fields) {
  const data = Buffer.concat(fields.map((field) => Buffer.from(field)));
  return Buffer.concat([uint16(id, data.length), data]);
}

export const wideText = (text) => Buffer.concat([Buffer.of(1), Buffer.from(text, 'utf16le')]);

/** Rows and columns count from 0 here, as in the file. */
export function cellRecord(row, column, value) {
  return typeof value === 'number'
    ? record(RECORD.number, uint16(row, column, 0), double(value))
    : record(RECORD.label, uint16(row, column, 0, value.length), wideText(value));
}

export const cellRecords = (rows) =>
  rows.flatMap((cells, row) => cells.map((value, column) => cellRecord(row, column, value)));

export const formulaRecord = (row, column, saved, tokens) =>
  record(RECORD.formula, uint16(row, column, 0), double(saved), uint16(0, 0, 0, tokens.length), tokens);

/** The records of a workbook with one sheet, called "List". */
export function biffOf(sheetRecords, { globals = [], version = 0x0600 } = {}) {
  const name = version === 0x0600 ? wideText('List') : 'List';
  const head = (sheetStart) =>
    Buffer.concat([
      record(RECORD.bof, uint16(version, 0x0005)),
      ...globals,
      record(RECORD.boundSheet, int32(sheetStart), [0, 0, 4], name),
      record(RECORD.eof),
    ]);
  const start = record(RECORD.bof, uint16(version, 0x0010));
  return Buffer.concat([head(head(0).length), start, ...sheetRecords, record(RECORD.eof)]);
}

function directoryEntry(name, type, child, firstSector, size) {
  const entry = Buffer.alloc(128);
  entry.write(name, 'utf16le');
  entry.set([2 * name.length + 2, 0, type], 64);
  entry.set(int32(-1, -1, child), 68);
  entry.set(int32(firstSector, size), 116);
  return entry;
}

function padded(bytes, sectors, filling = 0) {
  const whole = Buffer.alloc(sectors * SECTOR, filling);
  bytes.copy(whole);
  return whole;
}

/** A compound file of one stream. Its sectors hold the directory, the stream, the table, and the list of the table's. */
export function compoundFileOf(name, stream) {
  const streamCount = Math.max(Math.ceil(stream.length / SECTOR), 8);
  const tableCount = Math.ceil((streamCount + 2) / 126);
  const listCount = Math.max(Math.ceil((tableCount - 109) / 127), 0);
  const firstTableSector = 1 + streamCount;
  const listSector = (at) => (at < listCount ? firstTableSector + tableCount + at : END_OF_CHAIN);
  const tableSectors = (from, count) =>
    range(count).map((at) => (from + at < tableCount ? firstTableSector + from + at : -1));

  const header = Buffer.concat([
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    Buffer.alloc(16),
    uint16(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0),
    int32(0, tableCount, 0, 0, 4096, END_OF_CHAIN, 0, listSector(0), listCount, ...tableSectors(0, 109)),
  ]);
  const directory = Buffer.concat([
    directoryEntry('Root Entry', 5, 1, END_OF_CHAIN, 0),
    directoryEntry(name, 2, -1, 1, streamCount * SECTOR),
  ]);
  const table = range(streamCount + 1).map((at) => (at === 0 || at === streamCount ? END_OF_CHAIN : at + 1));
  return Buffer.concat([
    header,
    padded(directory, 1),
    padded(stream, streamCount),
    padded(Buffer.from(Int32Array.from(table).buffer), tableCount, 0xff),
    ...range(listCount).map((at) => int32(...tableSectors(109 + 127 * at, 127), listSector(at + 1))),
  ]);
}

export const xlsOf = (sheetRecords, options) => compoundFileOf('Workbook', biffOf(sheetRecords, options));
