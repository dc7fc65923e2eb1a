#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../../src-core/input-error.ts';
import { harmless } from '../../src-core/report/terminal.ts';
import { VERSION } from '../export/version.ts';
import { WriteError } from '../export/write-file.ts';
import { registerCake } from './cake.ts';
import { registerCheck } from './check.ts';
import { registerDivide } from './divide.ts';
import { registerGraph } from './graph.ts';
import { registerImport } from './import.ts';
import { registerReport } from './report.ts';
import { notify } from './streams.ts';

const EXIT_UNUSABLE = 2;
const EXIT_BUG = 3;

// Each adds its command to the program. Whatever is slow to load, it imports inside its action.
const COMMANDS = [registerDivide, registerReport, registerCheck, registerImport, registerCake, registerGraph];

const program = new Command('evenhand')
  .description('Divides a partnership’s assets and debts fairly, and explains the division.')
  .version(VERSION)
  .configureOutput({ outputError: (message, write) => write(harmless(message)) })
  .exitOverride();
for (const register of COMMANDS) register(program);

function exitStatusOf(error: unknown): number {
  // Commander has printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_UNUSABLE;
  if (error instanceof InputError || error instanceof WriteError) {
    notify(`evenhand: ${error.message}`);
    return EXIT_UNUSABLE;
  }
  notify(
    `evenhand: this is a fault in Evenhand. ${error instanceof Error ? (error.stack ?? '') : String(error)}`,
  );
  return EXIT_BUG;
}

process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (code === 'EPIPE') return;
  process.exitCode = exitStatusOf(
    new WriteError(`The output could not be written (${code ?? 'no cause given'}).`),
  );
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatusOf(error);
}
