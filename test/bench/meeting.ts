// What a mediator waits for in a meeting, and what moves when a figure changes.
// docs/contributing/benchmarks.md lists the flags.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { largest } from './meeting/largest.ts';
import { moves } from './meeting/moves.ts';
import { waits } from './meeting/waits.ts';

const SECTIONS = { waits, moves, largest };

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: Object.keys(SECTIONS).join() },
    count: { type: 'string', default: '10' },
    keep: { type: 'string' },
  },
});
// The solver was tuned on seeds 1 to 20, and 3000 to 3009.
const firstSeed = Number(process.env.BENCH_SEED ?? 4000);

const sections = flags.only.split(',');
const unknown = sections.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

execFileSync(process.execPath, ['scripts/build.ts']);
const { divide } = await import('../../dist/node/library.js');

async function timedDivide(name, file, request) {
  const start = performance.now();
  const result = await divide(file, request);
  const ms = performance.now() - start;
  if (flags.keep) {
    mkdirSync(flags.keep, { recursive: true });
    writeFileSync(join(flags.keep, `${name}.case.json`), JSON.stringify(file));
    writeFileSync(join(flags.keep, `${name}.result.json`), JSON.stringify(result));
  }
  return { result, ms };
}

console.log('Times are in ms.');
for (const name of sections) {
  console.log(`\n## ${name}`);
  await SECTIONS[name]({ timedDivide, firstSeed, count: Number(flags.count) });
}
