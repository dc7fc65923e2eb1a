import type { Command } from 'commander';
import { checkResult } from '../../src-core/result/check.ts';
import { readCaseAndResult } from './results.ts';
import { print } from './streams.ts';

const EXIT_FALSE_CLAIM = 1;

async function check(casePath: string, resultPath: string): Promise<void> {
  const { firm, result } = await readCaseAndResult(casePath, resultPath);
  const faults = checkResult(firm, result);
  if (faults.length > 0) {
    print([`${resultPath} makes false claims about ${casePath}:`, ...faults].join('\n  '));
    process.exitCode = EXIT_FALSE_CLAIM;
    return;
  }
  print('The division fits the case, and every value, envy, inequity and edit in the result holds.');
  const unchecked = (['proven', 'bound', 'noneBetterForAll', 'remedies'] as const).filter(
    (key) => result[key],
  );
  if (unchecked.length > 0) print(`Not checked, since only solving the case can: ${unchecked.join(', ')}.`);
}

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description('recompute a result’s claims; exit 1 if one is false')
    .argument('<file>', 'a case file')
    .argument('<result>', 'a result, as divide --json prints it')
    .action(check);
}
