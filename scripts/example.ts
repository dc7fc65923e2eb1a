import { mkdirSync } from 'node:fs';
import { OUT } from './runtime/unpacked.ts';
import { bundle } from './support/bundle.ts';
import { run } from './support/shell.ts';

const args = [
  'divide',
  'examples/four-partners.json',
  '--pdf',
  'out/example.pdf',
  '--csv',
  'out/example.csv',
];

bundle();
mkdirSync(OUT, { recursive: true });
console.log(`$ evenhand ${args.join(' ')}\n`);
run(process.execPath, ['dist/node/evenhand.js', ...args]);
