import { Command, CommanderError } from 'commander';
import { InputError } from '../../src-core/faults/input-error.ts';
import { harmless } from '../../src-core/text/harmless.ts';
import { WriteError } from '../contract/failure.ts';
import { VERSION } from '../export/version.ts';
import { registerCheck } from './check.ts';
import { registerDivide } from './divide.ts';
import { registerImport } from './import.ts';
import { registerNetwork } from './network.ts';
import { PASSPHRASE_VARIABLE, refusePassphraseAmong } from './passphrase.ts';
import { registerReport } from './report.ts';
import { notify } from './streams.ts';
import { registerStrip } from './strip.ts';
import { registerWhyNot } from './why-not.ts';

const EXIT_UNUSABLE = 2;
const EXIT_BUG = 3;

// Each adds its command to the program. Whatever is slow to load, it imports inside its action.
const COMMANDS = [
  registerDivide,
  registerReport,
  registerCheck,
  registerWhyNot,
  registerImport,
  registerStrip,
  registerNetwork,
];

/** Tells the user what went wrong, and sets the exit status. */
export function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, or the help that was asked for.
    if (error.exitCode !== 0) process.exitCode = EXIT_UNUSABLE;
  } else if (error instanceof InputError || error instanceof WriteError) {
    notify(`evenhand: ${error.message}`);
    process.exitCode = EXIT_UNUSABLE;
  } else {
    notify(
      `evenhand: this is a fault in Evenhand. ${error instanceof Error ? (error.stack ?? '') : String(error)}`,
    );
    process.exitCode = EXIT_BUG;
  }
}

/** Runs the command that the words after `evenhand` ask for. */
export async function run(words: readonly string[]): Promise<void> {
  const program = new Command('evenhand')
    .description('Divides a partnership’s assets and debts fairly, and explains the division.')
    .version(VERSION)
    .addHelpText(
      'after',
      `\nAn encrypted case file’s passphrase is asked for at the terminal, or read from ${PASSPHRASE_VARIABLE}.`,
    )
    .configureOutput({ outputError: (message, write) => write(harmless(message)) })
    .exitOverride();
  for (const register of COMMANDS) register(program);
  try {
    refusePassphraseAmong(words);
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    fail(error);
  }
}
