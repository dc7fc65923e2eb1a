// Times the import at 300 and 3,000 items, and the refusal of files beyond the limits. Each file is read in a
// process of its own, so that the peak memory is that file's.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { range } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { columnLetter } from '../../src-core/sheet/model/workbook.ts';
import { readCase } from '../../src-main/import/read-case.ts';
import { htmlOf, odsCell, odsOf, odsRow, odsRows, spreadsheetMlOf } from '../sheet/formats/support.ts';
import { cellRecords, xlsOf } from '../sheet/formats/write-xls.ts';
import { declareSize, xlsxOf } from '../sheet/support.ts';

const TARGET = { milliseconds: 2000, megabytes: 400 };
const SHEET = 'xl/worksheets/sheet0.xml';

async function measure(path) {
  const bytes = readFileSync(path);
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = await readCase(bytes, path).then(
    ({ file }) => `${file.items.length} items`,
    (error) => {
      if (error.name !== 'InputError') throw error;
      return error.message.slice(0, 70);
    },
  );
  const { user, system } = process.cpuUsage(cpu);
  return {
    ms: Math.round(performance.now() - start),
    'CPU ms': Math.round((user + system) / 1000),
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
    outcome,
  };
}

function list(items, parties) {
  const random = new Random(items);
  const amounts = () => range(parties).map(() => random.below(1e7) / 100);
  return [
    ['Item', ...range(parties).map((party) => `P${party + 1}`)],
    ...range(items).map((item) => [`Lot ${item}`, ...amounts()]),
  ];
}

const csv = (rows) => rows.map((cells) => cells.join(',')).join('\n');
const sheetOf = (row, count) =>
  xlsxOf({ xml: `<worksheet><sheetData>${row.repeat(count)}</sheetData></worksheet>` });

/** Each cell has an address and a style, which take longer to parse than its value. */
function addressedSheet(rows, columns) {
  const cells = (row) =>
    range(columns).map((at) => `<c r="${columnLetter(at)}${row}" s="0"><v>${(row * at) / 100}</v></c>`);
  const lines = range(rows).map((at) => `<row r="${at + 1}">${cells(at + 1).join('')}</row>`);
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

const WRITERS = {
  CSV: csv,
  XLSX: (rows) => xlsxOf({ rows }),
  XLS: (rows) => xlsOf(cellRecords(rows)),
  ODS: (rows) => odsOf(odsRows(rows)),
  'Web page': htmlOf,
  XML: spreadsheetMlOf,
};

const SIZES = [
  [300, 5],
  [3000, 5],
  [5000, 50],
];

const WITHIN_LIMITS = Object.fromEntries(
  Object.entries(WRITERS).flatMap(([format, write]) =>
    SIZES.map(([items, parties]) => [`${format}, ${items} × ${parties}`, () => write(list(items, parties))]),
  ),
);

const ODS_NUMBER = odsCell(1234);
const formulaRow = (formula) => `<row>${`<c><f>${formula}</f><v>0</v></c>`.repeat(24)}</row>`;

const BEYOND_LIMITS = {
  'CSV of 21 MB': () => 'a,1\n'.repeat(5_250_000),
  'CSV of 5,001 items': () => csv(list(5001, 5)),
  'CSV of 5,001 items × 50': () => csv(list(5001, 50)),
  'CSV of 9,000 items × 50': () => csv(list(9000, 50)),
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
  'XLS of 65,000 rows': () => WRITERS.XLS(list(65_000, 5)),
  'XLS of 15,000 × 60': () => WRITERS.XLS(list(15_000, 60)),
  'ODS of 15,000 × 60': () => odsOf(odsRow(ODS_NUMBER.repeat(60)).repeat(15_000)),
  'ODS of 300,000 × 1': () => odsOf(odsRow(ODS_NUMBER).repeat(300_000)),
  'ODS of 21,000 × 23': () => odsOf(odsRow(ODS_NUMBER.repeat(23)).repeat(21_000)),
  'ODS of a cell repeated a billion times': () =>
    odsOf(odsRow(odsCell(1, 'table:number-columns-repeated="1000"'), 'table:number-rows-repeated="1000000"')),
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

function run(files) {
  const folder = mkdtempSync(join(tmpdir(), 'evenhand-bench-'));
  const path = join(folder, 'input');
  try {
    const rows = Object.entries(files).map(([name, make]) => {
      writeFileSync(path, make());
      return [
        name,
        JSON.parse(
          execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--file', path], {
            encoding: 'utf8',
          }),
        ),
      ];
    });
    console.table(Object.fromEntries(rows));
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2] === '--file') console.log(JSON.stringify(await measure(process.argv[3])));
else {
  run(WITHIN_LIMITS);
  const missed = run(BEYOND_LIMITS).filter(
    ([, row]) => row.ms > TARGET.milliseconds || row['peak MB'] > TARGET.megabytes,
  );
  console.log(
    `Refusals slower than 2 s or larger than 400 MB: ${missed.map(([name]) => name).join('; ') || 'none'}.`,
  );
}
