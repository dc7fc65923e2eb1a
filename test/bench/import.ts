// Times the import of each format, and the refusal of files that are too large or broken. Each file is read in a
// process of its own, so that the time includes loading its reader, and the peak memory is that file's.
// `--only PATTERN` keeps the files whose names match.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { range } from '../../src-core/basics/numbers.ts';
import { bundle } from '../../scripts/support/bundle.ts';
import { WRITERS } from '../sheet/formats/support.ts';
import type { Measurement } from './import/measure.ts';
import { REFUSED } from './import/refused.ts';
import { balanceSheet, list } from './import/sheets.ts';

interface Suite {
  readonly title: string;
  readonly files: Record<string, () => string | Buffer>;
  readonly parties?: string;
  /** Of several runs, the median counts. */
  readonly runs: number;
  readonly meetsTarget: (measurement: Measurement) => boolean;
}

const MEASURE = join(import.meta.dirname, 'import', 'measure.ts');

const { values: flags } = parseArgs({
  options: { only: { type: 'string', default: '' }, write: { type: 'string' } },
});

function inEachFormat(name: string, rowsOf: () => unknown[][]): Suite['files'] {
  return Object.fromEntries(
    Object.entries(WRITERS).map(([format, write]) => [`${format}, ${name}`, () => write(rowsOf())]),
  );
}

function suitesOfSize(rows: number, seconds: number): Suite[] {
  const target = { runs: 3, meetsTarget: ({ isRead, ms }) => isRead && ms < 1000 * seconds };
  return [
    {
      title: `A list of ${rows} rows, under ${seconds} s`,
      files: inEachFormat(`${rows} × 5`, () => list(rows, 5)),
      ...target,
    },
    {
      title: `A balance sheet of ${rows} rows, under ${seconds} s`,
      files: inEachFormat(`balance sheet of ${rows}`, () => balanceSheet(rows)),
      parties: 'Ana,Ben',
      ...target,
    },
  ];
}

// As flat ODS, the largest list is beyond the limit on a file's size.
const largest = inEachFormat('5000 × 50', () => list(5000, 50));
delete largest['FODS, 5000 × 50'];

const SUITES: Suite[] = [
  ...suitesOfSize(300, 0.3),
  ...suitesOfSize(3000, 1),
  { title: 'The largest list, read at all', files: largest, runs: 1, meetsTarget: ({ isRead }) => isRead },
  {
    title: 'Refusals, within 2 s and 400 MB',
    files: REFUSED,
    runs: 1,
    meetsTarget: (each) => !each.isRead && each.ms <= 2000 && each['peak MB'] <= 400,
  },
];

function measure(path: string, { parties, runs }: Suite): Measurement {
  const words = [MEASURE, path, ...(parties ? [parties] : [])];
  const all = range(runs).map((): Measurement =>
    JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })),
  );
  return all.toSorted((a, b) => a.ms - b.ms)[Math.floor(runs / 2)];
}

function run(suite: Suite, path: string): void {
  const names = Object.keys(suite.files).filter((name) => new RegExp(flags.only).test(name));
  if (names.length === 0) return;
  const measured: Record<string, Measurement> = {};
  for (const name of names) {
    // On Linux a process starts with its parent's memory as its peak, so the parent must not make the files.
    execFileSync(process.execPath, [import.meta.filename, '--write', path, '--only', name]);
    measured[name] = measure(path, suite);
  }
  const missed = names.filter((name) => !suite.meetsTarget(measured[name]));
  console.table(measured, ['ms', 'CPU ms', 'peak MB', 'outcome']);
  console.log(`${suite.title}: ${missed.length === 0 ? 'met' : `MISSED by ${missed.join('; ')}`}.\n`);
}

function runAll(): void {
  bundle();
  const folder = mkdtempSync(join(tmpdir(), 'evenhand-bench-'));
  try {
    for (const suite of SUITES) run(suite, join(folder, 'input'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function write(name: string, path: string): void {
  const { files } = SUITES.find((suite) => name in suite.files);
  writeFileSync(path, files[name]());
}

if (flags.write) write(flags.only, flags.write);
else runAll();
