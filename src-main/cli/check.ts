import type { Command } from 'commander';
import { addResultArguments, loadResult, type ResultFlags } from './results.ts';
import { print } from './streams.ts';

const EXIT_FALSE_CLAIM = 1;

async function check(casePath: string, resultPath: string, flags: ResultFlags): Promise<void> {
  const saved = await loadResult(casePath, resultPath, flags);
  const { falseClaims, unchecked = [], isOutOfDate } = saved.check();
  if (falseClaims.length > 0) {
    print([`${resultPath} makes false claims about ${casePath}:`, ...falseClaims].join('\n  '));
    process.exitCode = EXIT_FALSE_CLAIM;
    return;
  }
  print('The division fits the case, and what the result says of it holds.');
  if (unchecked.length > 0) print(`Not checked, as that takes solving the case: ${unchecked.join(', ')}.`);
  if (isOutOfDate) print('The case’s terms have changed since it was divided. Divide it again.');
}

export function registerCheck(program: Command): void {
  const command = program.command('check').description('recompute a result’s claims; exit 1 if one is false');
  addResultArguments(command).action(check);
}
