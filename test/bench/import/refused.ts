// Files that are beyond a limit, or broken.
import { range } from '../../../src-core/basics/numbers.ts';
import { Random } from '../../../src-core/basics/random.ts';
import { columnLetter } from '../../../src-core/sheet/model/workbook.ts';
import { htmlOf, odsCell, odsOf, odsRow, spreadsheetMlOf, WRITERS } from '../../sheet/formats/support.ts';
import { compoundFileOf, record, xlsOf } from '../../sheet/formats/write-xls.ts';
import { declareSize, xlsxOf, xlsxParts, zipOf } from '../../sheet/support.ts';
import { list } from './sheets.ts';

const SHEET = 'xl/worksheets/sheet0.xml';

const sheetOf = (row, count) =>
  xlsxOf({ xml: `<worksheet><sheetData>${row.repeat(count)}</sheetData></worksheet>` });

/** Each cell has an address and a style, which take longer to parse than its value. */
function addressedSheet(rows, columns) {
  const cells = (row) =>
    range(columns).map((at) => `<c r="${columnLetter(at)}${row}" s="0"><v>${(row * at) / 100}</v></c>`);
  const lines = range(rows).map((at) => `<row r="${at + 1}">${cells(at + 1).join('')}</row>`);
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

const withPart = (path: string, xml: string) =>
  zipOf({ ...xlsxParts([{ rows: [] }]), [path]: `<a>${xml}</a>` });

function noise(length: number): Buffer {
  const random = new Random(1);
  return Buffer.from(new Uint8Array(length).map(() => random.below(256)));
}

const largeXls = (): Buffer => WRITERS.XLS(list(15_000, 50));

/** The table says that the directory's first sector is followed by itself. */
function circularXls(): Buffer {
  const file = largeXls();
  const firstTableSector = file.readInt32LE(76);
  file.writeInt32LE(0, 512 * (firstTableSector + 1));
  return file;
}

const ODS_NUMBER = odsCell(1234);
const formulaRow = (formula) => `<row>${`<c><f>${formula}</f><v>0</v></c>`.repeat(24)}</row>`;

export const REFUSED = {
  'CSV of 21 MB': () => 'a,1\n'.repeat(5_250_000),
  'CSV of 5,001 items': () => WRITERS.CSV(list(5001, 5)),
  'CSV of 5,001 items × 50': () => WRITERS.CSV(list(5001, 50)),
  'CSV of 9,000 items × 50': () => WRITERS.CSV(list(9000, 50)),
  'CSV of 480,000 words and no amount': () => `${'Van,'.repeat(23)}Saw\n`.repeat(20_000),
  'CSV of 90,000 long rows': () => `${'a'.repeat(200)},1\n`.repeat(90_000),
  'CSV of 4 million rows': () => 'a,1\r\n'.repeat(3.9e6),
  'CSV of one 19 MB row': () => 'a,'.repeat(9.5e6),
  'CSV of one 19 MB cell': () => 'a'.repeat(19e6),
  'XLSX that declares 4 GB': () => declareSize(sheetOf('', 0), SHEET, 4e9),
  'XLSX that holds more than it declares': () =>
    declareSize(xlsxOf({ xml: new Uint8Array(3e8).fill(32) }), SHEET, 199e6),
  'XLSX of 6 million rows in 190 MB': () => sheetOf('<row><c><v>1234</v></c></row>', 6.5e6),
  'XLSX of 11 million cells in 190 MB': () => sheetOf(`<row>${'<c><v>12</v></c>'.repeat(900)}</row>`, 13_000),
  'XLSX of 15,000 × 60, as spreadsheets write it': () => xlsxOf({ xml: addressedSheet(15_000, 60) }),
  'XLSX of 480,000 long sums': () => sheetOf(formulaRow('SUM(A1:X20000)'), 20_000),
  'XLSX of 190 MB of blank cells, cut short': () =>
    xlsxOf({ xml: `<worksheet><sheetData>${`<row>${'<c s="1"/>'.repeat(1000)}</row>`.repeat(19_000)}` }),
  'XLSX of 190 MB of blank cells with addresses': () =>
    sheetOf(`<row>${'<c r="A1" s="1"/>'.repeat(10)}</row>`, 1e6),
  'XLSX of 190 MB of attributes': () => sheetOf('<b a="1" b="1" c="1" d="1" e="1" f="1"/>', 4.7e6),
  'XLSX of 190 MB of shared texts': () => withPart('xl/sharedStrings.xml', '<si><t>a</t></si>'.repeat(11e6)),
  'XLSX of 190 MB of styles': () =>
    withPart('xl/styles.xml', `<cellXfs>${'<xf numFmtId="0"/>'.repeat(10e6)}</cellXfs>`),
  'XLSX of 190 MB of unknown tags': () => xlsxOf({ xml: `<a>${'<b/>'.repeat(47e6)}</a>` }),
  'XLSX of 190 MB of text between tags': () =>
    xlsxOf({ xml: `<a>${`<b>${'&amp;'.repeat(1e4)}</b>`.repeat(3800)}</a>` }),
  'XLSX with a cell in the last row and column': () =>
    sheetOf('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', 1),
  'XLS cut short': () => largeXls().subarray(0, 7e6),
  'XLS whose sectors run in a circle': circularXls,
  'XLS of 19 MB of noise': () => compoundFileOf('Workbook', noise(19e6)),
  'XLS of 4 million empty records': () => xlsOf([Buffer.alloc(16e6, record(0x1234))]),
  'XLS of 65,000 rows': () => WRITERS.XLS(list(65_000, 5)),
  'XLS of 15,000 × 60': () => WRITERS.XLS(list(15_000, 60)),
  'ODS of 15,000 × 60': () => odsOf(odsRow(ODS_NUMBER.repeat(60)).repeat(15_000)),
  'ODS of 300,000 × 1': () => odsOf(odsRow(ODS_NUMBER).repeat(300_000)),
  'ODS of 21,000 × 23': () => odsOf(odsRow(ODS_NUMBER.repeat(23)).repeat(21_000)),
  'ODS of a cell repeated a billion times': () =>
    odsOf(odsRow(odsCell(1, 'table:number-columns-repeated="1000"'), 'table:number-rows-repeated="1000000"')),
  'ODS that declares 4 GB': () => declareSize(odsOf(''), 'content.xml', 4e9),
  'ODS of 190 MB of blank cells': () => odsOf(odsRow('<table:table-cell/>'.repeat(1000)).repeat(10_000)),
  'FODS of 100,000 rows': () => WRITERS.FODS(Array(100_000).fill([1])),
  'Web page of 21 MB': () => htmlOf(Array(600_000).fill(['Van', 900])),
  'Web page of 19 MB without a table': () => `<html>${'<span class=a>&amp;</span>'.repeat(730_000)}`,
  'Web page of 400,000 rows': () => htmlOf(Array(400_000).fill(['Van', 900])),
  'Web page of 15,000 × 60': () => htmlOf(list(15_000, 60)),
  'Web page of wide and tall cells': () => `<table>${'<tr><td colspan=999 rowspan=9>1'.repeat(450_000)}`,
  'Web page of 2 million open tags': () => `<table>${'<td><b>1'.repeat(2e6)}`,
  'XML of 60,000 rows': () => spreadsheetMlOf(list(60_000, 5)),
  'Case file of 200,000 items': () =>
    JSON.stringify({
      format: 'evenhand-case',
      version: 1,
      kind: 'items',
      items: range(2e5).map((id) => ({ id: `i${id}`, name: `Lot ${id}`, value: '1' })),
    }),
};
