import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../../src-core/basics/random.ts';
import { zipOf } from '../support.ts';
import { fixture, flatOdsOf, htmlOf, odsRows, spreadsheetMlOf, workbookOf } from './support.ts';
import { Tally } from './tally.ts';
import { biffOf, cellRecords } from './write-xls.ts';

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

async function outcomeOf(file) {
  const workbook = await workbookOf(file).catch((error) => {
    if (error.name !== 'InputError') throw error;
  });
  if (!workbook) return 'refused';
  workbook.sheets.forEach(expectSound);
  return workbook.sheets.some(({ rows }) => rows.length > 0) ? 'accepted' : 'empty';
}

test.for([
  ['XLS', { accepted: 0.7, refused: 0.03 }, fixture('workbooks/joinery.xls'), mutated],
  ['bare XLS', { accepted: 0.3, refused: 0.2 }, biffOf(cellRecords(LIST)), mutated],
  ['XLSX part', { accepted: 0.3, refused: 0.3 }, fixture('workbooks/joinery.xlsx'), mutatedWithin],
  ['XLSX archive', { accepted: 0.1, refused: 0.3 }, fixture('workbooks/joinery.xlsx'), mutated],
  ['ODS part', { accepted: 0.25, refused: 0.3 }, fixture('workbooks/joinery.ods'), mutatedWithin],
  ['ODS archive', { accepted: 0.25, refused: 0.3 }, fixture('workbooks/joinery.ods'), mutated],
  ['flat ODS', { accepted: 0.1, refused: 0.3 }, flatOdsOf(odsRows(LIST)), mutated],
  ['XML spreadsheet', { accepted: 0.1, refused: 0.3 }, spreadsheetMlOf(LIST), mutated],
  ['web page', { accepted: 0.9 }, htmlOf(LIST), mutated],
  ['CSV', { accepted: 0.9 }, LIST.join('\n'), mutated],
])('a damaged %s is read soundly or refused in words', async ([, floors, file, mutate], { annotate }) => {
  const random = new Random(1);
  const tally = new Tally();
  for (let run = 0; run < RUNS; run++) tally.add(await outcomeOf(mutate(file, random)));
  await tally.expectAtLeast(floors, annotate);
});
