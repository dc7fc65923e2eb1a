// The time and memory of each export, in a fresh process.
// docs/contributing/benchmarks.md has the method and the flags.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from '../../scripts/support/bundle.ts';
import { ROOT } from '../../scripts/support/shell.ts';
import { firmForPapers } from './papers/firm.ts';
import { median, printTable, printTarget, whole } from './solver/print.ts';

const TARGET = { seconds: 2, megabytes: 300 };
const WHOLE_SET = 'The whole set';
const AUDIENCES = {
  Joint: { kind: 'joint' },
  'One party’s': { kind: 'party', id: 'p1' },
  'Mediator’s': { kind: 'mediator' },
};

const EXPORTS = [
  ['Agreement DOCX', 'exportAgreement', { format: 'docx' }],
  ['Agreement PDF', 'exportAgreement', { format: 'pdf' }],
  ...Object.entries(AUDIENCES).flatMap(([whose, audience]) =>
    ['pdf', 'xlsx', 'csv'].map((format) => [
      `${whose} ${format.toUpperCase()}`,
      'exportReport',
      { format, audience },
    ]),
  ),
  ['A party’s sheet', 'exportFiguresSheet', { party: 'p1' }],
  [WHOLE_SET, 'exportPapers', {}],
];

const { values: flags } = parseArgs({
  options: {
    size: { type: 'string', default: '10x300' },
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    keep: { type: 'string' },
  },
});

const built = (name: string): string => join(ROOT, 'dist/node', name);
const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });

function measure(folder: string, [name, call, options]) {
  const args = [built('library.js'), folder, call, JSON.stringify({ ...options, locale: 'en-US' })];
  const runs = Array.from({ length: Number(flags.runs) }, () =>
    JSON.parse(node(join(import.meta.dirname, 'papers/export-one.js'), ...args)),
  );
  const each = (key: string): number[] => runs.map((run) => run[key]);
  return {
    name,
    seconds: median(each('seconds')),
    slowest: Math.max(...each('seconds')),
    cpuSeconds: median(each('cpuSeconds')),
    megabytes: Math.max(...each('megabytes')),
    kilobytes: runs[0].kilobytes,
  };
}

bundle();
const folder = flags.keep ?? mkdtempSync(join(tmpdir(), 'evenhand-papers-'));
try {
  const [parties, items] = flags.size.split('x').map(Number);
  const casePath = join(folder, 'case.json');
  mkdirSync(folder, { recursive: true });
  writeFileSync(casePath, JSON.stringify(firmForPapers(parties, items)));
  // Solved elsewhere, since a child's peak memory starts from its parent's.
  const result = node(built('evenhand.js'), 'divide', casePath, '--json', '--time-limit', '3');
  writeFileSync(join(folder, 'result.json'), result);
  console.log(`${parties} parties, ${items} items and ${JSON.parse(result).schedule.length} payments`);

  const rows = EXPORTS.filter(([name]) => name.includes(flags.only)).map((each) => measure(folder, each));
  printTable(
    ['export', 'median s', 'slowest s', 'CPU s', 'peak MB', 'file kB'],
    rows.map(({ name, seconds, slowest, cpuSeconds, megabytes, kilobytes }) => [
      name,
      ...[seconds, slowest, cpuSeconds].map((time) => time.toFixed(2)),
      ...[megabytes, kilobytes].map(whole),
    ]),
  );
  const single = rows.filter(({ name }) => name !== WHOLE_SET);
  const slowest = Math.max(0, ...single.map((row) => row.slowest));
  const largest = Math.max(0, ...single.map((row) => row.megabytes));
  printTarget(`Each export within ${TARGET.seconds} s`, `${slowest.toFixed(2)} s`, slowest < TARGET.seconds);
  printTarget(
    `Each export within ${TARGET.megabytes} MB`,
    `${whole(largest)} MB`,
    largest < TARGET.megabytes,
  );
} finally {
  if (!flags.keep) rmSync(folder, { recursive: true });
}
