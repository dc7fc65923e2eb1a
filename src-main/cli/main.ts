#!/usr/bin/env node
import { WriteError } from '../contract/failure.ts';
import { fail, run } from './program.ts';

process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (code !== 'EPIPE')
    fail(new WriteError(`The output could not be written (${code ?? 'no cause given'}).`));
});

await run(process.argv.slice(2));
