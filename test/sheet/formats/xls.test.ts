import { describe, expect, test } from 'vitest';
import { RECORD } from '../../../src-main/import/xls/records.ts';
import { fixture, refusalOf, sheetOf, textsOf } from './support.ts';
import {
  biffOf,
  cellRecord,
  cellRecords,
  compoundFileOf,
  double,
  formulaRecord,
  int32,
  record,
  uint16,
  wideText,
  xlsOf,
} from './write-xls.ts';

const textsIn = async (file) => textsOf(await sheetOf(file));
const VAN = cellRecords([['Van', 900]]);

test('numbers come as integers, hundredths and short doubles, alone or in a run', async () => {
  const [integer, hundredths, short] = [(-7 << 2) | 2, (12345 << 2) | 3, double(0.5).readInt32LE(4)];
  const run = record(RECORD.mulRk, uint16(0, 1, 0), int32(hundredths), uint16(0), int32(short), uint16(2));
  expect(await textsIn(xlsOf([record(RECORD.rk, uint16(0, 0, 0), int32(integer)), run]))).toEqual([
    ['-7', '123.45', '0.5'],
  ]);
});

test('a shared text runs on into the next record, where its characters may be wider', async () => {
  const formatted = [uint16(3), [0x08], uint16(1), 'Saw', int32(0)];
  const globals = [
    record(RECORD.sst, int32(2, 2), ...formatted, uint16(5), [0], 'Van'),
    record(RECORD.continue, wideText(' 李')),
  ];
  const cells = [0, 1].map((at) => record(RECORD.labelSst, uint16(0, at, 0), int32(at)));
  expect(await textsIn(xlsOf(cells, { globals }))).toEqual([['Saw', 'Van 李']]);
});

test('Excel 95 writes its texts in a code page', async () => {
  const label = record(RECORD.label, uint16(0, 0, 0, 3), [0xc4, 0xee, 0xec]);
  const stream = biffOf([label], { version: 0x0500, globals: [record(RECORD.codePage, uint16(1251))] });
  expect(await textsIn(compoundFileOf('Book', stream))).toEqual([['Дом']]);
});

test('an exporter may write one sheet’s records and nothing around them', async () => {
  const label = record(RECORD.label, uint16(0, 0, 0, 4), 'Zoë');
  const records = [record(RECORD.bof, uint16(0, 0x10, 0, 0)), label, cellRecord(0, 1, 9), record(RECORD.eof)];
  expect(await textsIn(Buffer.concat(records))).toEqual([['Zoë', '9']]);
});

test('the numbers of a chart are not the sheet’s', async () => {
  const chart = [record(RECORD.bof, uint16(0x0600, 0x20)), cellRecord(0, 1, 5), record(RECORD.eof)];
  expect(await textsIn(xlsOf([...VAN, ...chart]))).toEqual([['Van', '900']]);
});

test('a file of 8 MB, whose table the header cannot list, is read to its end', async () => {
  const filling = Array(1000).fill(record(0x0fff, Buffer.alloc(8000)));
  expect(await textsIn(xlsOf([...filling, ...VAN]))).toEqual([['Van', '900']]);
});

describe('a formula that was saved as 0', () => {
  const RELATIVE = 0xc000;
  const NUMBERS = cellRecords([[10], [20]]);

  test.each([
    ['SUM(A1:A2)', [0x25, ...uint16(0, 1, RELATIVE, RELATIVE), 0x19, 0x10, 0, 0], '30'],
    [
      '-($A$1-4)*0.5',
      [0x44, ...uint16(0, 0), 0x1e, 4, 0, 0x04, 0x15, 0x13, 0x1f, ...double(0.5), 0x05],
      '-3',
    ],
    ['MAX(A1)', [0x24, ...uint16(0, RELATIVE), 0x42, 1, 7, 0], '=…'],
  ])('=%s gives %j', async (_, tokens, result) => {
    expect((await textsIn(xlsOf([...NUMBERS, formulaRecord(2, 0, 0, tokens)])))[2]).toEqual([result]);
  });

  test('may be shared, with addresses that are offsets', async () => {
    const pointer = [0x01, ...uint16(0, 1)];
    const twiceTheLeft = [0x4c, ...uint16(0, RELATIVE | 0xff), 0x1e, 2, 0, 0x05];
    const shared = record(RECORD.shrFmla, Buffer.alloc(8), uint16(twiceTheLeft.length), twiceTheLeft);
    const file = xlsOf([
      ...NUMBERS,
      formulaRecord(0, 1, 0, pointer),
      shared,
      formulaRecord(1, 1, 0, pointer),
    ]);
    expect(await textsIn(file)).toEqual([['10', '20'], ['20', '40']]); // prettier-ignore
  });
});

test('a saved SUBTOTAL stands if a formula within it may be another', async () => {
  const subtotalTo = (row) => [0x1e, 9, 0, 0x25, ...uint16(0, row, 0, 0), 0x42, 2, ...uint16(344)];
  const absolute = [...subtotalTo(0), 0x41, ...uint16(24)];
  const cells = [
    cellRecord(0, 0, 5),
    formulaRecord(1, 0, 5, absolute),
    formulaRecord(2, 0, 5, subtotalTo(1)),
  ];
  expect(await textsIn(xlsOf(cells))).toEqual([['5'], ['5'], ['5']]);
});

function withCircularDirectory(file) {
  const table = 512 * (file.readInt32LE(76) + 1);
  file.writeInt32LE(0, table);
  return file;
}

test.each([
  ['protected with a password', xlsOf(VAN, { globals: [record(RECORD.filePass, uint16(1))] })],
  ['protected with a password', compoundFileOf('EncryptedPackage', Buffer.alloc(9))],
  ['a word processor document', compoundFileOf('WordDocument', Buffer.alloc(9))],
  ['not an XLSX, XLS or ODS workbook', compoundFileOf('Pictures', Buffer.alloc(9))],
  ['from before 1993', record(0x0009, uint16(2, 0x10))],
  ['damaged', fixture('workbooks/joinery.xls').subarray(0, 5000)],
  ['damaged', biffOf(VAN).subarray(0, -4)],
  ['damaged', withCircularDirectory(xlsOf(VAN))],
  ['damaged', xlsOf([record(RECORD.labelSst, uint16(0, 0, 0), int32(3))])],
])('a file is refused as %s (%#)', async (words, file) => {
  expect(await refusalOf(file)).toContain(words);
});
