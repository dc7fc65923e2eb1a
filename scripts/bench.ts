// `npm run bench` runs every benchmark. `npm run bench -- solver --flag` runs those named, with the flags.
import { run } from './support/shell.ts';

const BENCHMARKS = [
  'solver',
  'settlement',
  'meeting',
  'paper',
  'papers',
  'import',
  'store',
  'startup',
  'window',
];

const args = process.argv.slice(2);
const firstFlag = args.findIndex((arg) => arg.startsWith('-'));
const names = firstFlag < 0 ? args : args.slice(0, firstFlag);
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

for (const name of names.length > 0 ? names : BENCHMARKS) {
  console.log(`\n== ${name} ==`);
  run(process.execPath, [`test/bench/${name}.ts`, ...args.slice(names.length)]);
}
