import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../../src-core/basics/random.ts';
import { zipOf } from '../support.ts';
import { fixture, htmlOf, spreadsheetMlOf, workbookOf } from './support.ts';

// Set FUZZ_RUNS for a longer search.
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const LIST = [['Item', 'Value'], ['Van &amp; trailer', 900], ['Saw', 5.5], ['Total', '=SUM(B2:B3)']]; // prettier-ignore

/** Changes up to three bytes: to any byte, or to another of the file's own, which leaves more files readable. */
function mutated(file, random) {
  const bytes = Buffer.from(file);
  for (let left = 1 + random.below(3); left > 0; left--) {
    bytes[random.below(bytes.length)] = random.below(2)
      ? random.below(256)
      : bytes[random.below(bytes.length)];
  }
  return bytes;
}

/** A checksum would catch every change to the archive, so one of its parts is changed instead. */
function mutatedWithin(archive, random) {
  const parts = unzipSync(archive, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const paths = Object.keys(parts).filter((path) => /content|styles|sheet|workbook|Strings/.test(path));
  const path = paths[random.below(paths.length)];
  return zipOf({ ...parts, [path]: mutated(parts[path], random) }, 0);
}

function expectSound({ rows, merges = [] }) {
  const numbers = rows.map(({ number }) => number);
  expect(
    numbers.filter((number, at) => !Number.isInteger(number) || number <= (numbers[at - 1] ?? 0)),
  ).toEqual([]);
  const cells = rows.flatMap((row) => row.cells);
  expect(cells.filter((cell) => cell.kind === 'number' && !Number.isFinite(Number(cell.text)))).toEqual([]);
  expect(merges.filter(({ top, bottom, left, right }) => !(top <= bottom && left <= right))).toEqual([]);
}

test.each([
  ['XLS', 0.7, fixture('workbooks/joinery.xls'), mutated],
  ['XLSX', 0.3, fixture('workbooks/joinery.xlsx'), mutatedWithin],
  ['ODS', 0.25, fixture('workbooks/joinery.ods'), mutatedWithin],
  ['zipped ODS', 0.25, fixture('workbooks/joinery.ods'), mutated],
  ['web page', 0.9, htmlOf(LIST), mutated],
  ['XML', 0.1, spreadsheetMlOf(LIST), mutated],
  ['CSV', 0.9, LIST.join('\n'), mutated],
])(
  'a damaged %s file is read soundly or refused in words, and over %d of them are read',
  async (_, least, file, mutate) => {
    const random = new Random(1);
    let accepted = 0;
    for (let run = 0; run < RUNS; run++) {
      const workbook = await workbookOf(mutate(file, random)).catch((error) => {
        if (error.name !== 'InputError') throw error;
      });
      workbook?.sheets.forEach(expectSound);
      if (workbook?.sheets.some(({ rows }) => rows.length > 0)) accepted++;
    }
    expect(accepted / RUNS).toBeGreaterThan(least);
  },
);
