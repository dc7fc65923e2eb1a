// Measures the goal `entitled`, beside a plain model of it on stock HiGHS.
// docs/contributing/benchmarks.md lists the flags.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import loadHighs from 'highs';
import { range } from '../../src-core/basics/numbers.ts';
import { advice } from './settlement/advice.ts';
import { everyday } from './settlement/everyday.ts';
import { everydayFirm, withFreePayments, withInstalments } from './settlement/firms.ts';
import { large } from './settlement/large.ts';
import { outcomes } from './settlement/outcomes.ts';

const SECTIONS = { everyday, large, outcomes, advice };

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: Object.keys(SECTIONS).join() },
    cases: { type: 'string' },
    count: { type: 'string', default: '300' },
    seconds: { type: 'string', default: '10' },
    keep: { type: 'string' },
    source: { type: 'boolean', default: false },
  },
});
const firstSeed = Number(process.env.BENCH_SEED ?? 5000);

const SETTINGS = {
  // The search for the least envy can use all the time that it is given, to gain a few cents.
  'envy-free': { goal: 'envy-free', timeLimit: 0.5 },
  entitled: { goal: 'entitled', timeLimit: Number(flags.seconds) },
  'entitled, with instalments': {
    goal: 'entitled',
    timeLimit: Number(flags.seconds),
    adapt: withInstalments,
  },
  'entitled, with free payments': {
    goal: 'entitled',
    timeLimit: Number(flags.seconds),
    adapt: withFreePayments,
  },
};

function everydayFirms() {
  const count = Number(flags.count);
  if (!flags.cases) {
    const seeds = range(count).map((index) => firstSeed + index);
    return seeds.map((seed) => ({ name: `seed ${seed}`, file: everydayFirm(seed) }));
  }
  const names = readdirSync(flags.cases).filter((name) => name.endsWith('.json'));
  return names
    .sort()
    .slice(0, count)
    .map((name) => ({ name, file: JSON.parse(readFileSync(join(flags.cases, name), 'utf8')) }));
}

const sections = flags.only.split(',');
const unknown = sections.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

if (!flags.source) execFileSync(process.execPath, ['scripts/build.ts']);
const library = import.meta.resolve(
  flags.source ? '../../src-main/library.ts' : '../../dist/node/library.js',
);
const { divide } = await import(library);

async function runAll({ goal, timeLimit, adapt = (file) => file }) {
  const runs = [];
  for (const firm of everydayFirms()) {
    const file = adapt(firm.file);
    const start = performance.now();
    const result = await divide(file, { goal, timeLimit });
    runs.push({ name: firm.name, file, result, proven: result.proven, ms: performance.now() - start });
  }
  return runs;
}

const done = {};
const runsOf = (label) => (done[label] ??= runAll(SETTINGS[label]));
const highs = await loadHighs();
console.log('Times are in ms.');
for (const name of sections) {
  console.log(`\n## ${name}`);
  await SECTIONS[name]({ runsOf, highs, library, firstSeed, keep: flags.keep });
}
