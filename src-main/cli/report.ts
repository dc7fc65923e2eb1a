import type { Command } from 'commander';
import { InputError } from '../../src-core/faults/input-error.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { addResultArguments, loadResult, type ResultFlags } from './results.ts';

async function report(casePath: string, resultPath: string, flags: ResultFlags & OutputFlags): Promise<void> {
  const saved = await loadResult(casePath, resultPath, flags);
  await checkOutputFlags(saved.file, flags, [casePath, resultPath]);
  const { falseClaims, isOutOfDate } = saved.check();
  // The false claims quote private figures, and a party may be looking on.
  if (falseClaims.length > 0) {
    throw new InputError(
      `${resultPath}: The result does not match ${casePath}, which may have changed since. "evenhand check" lists what differs.`,
    );
  }
  if (isOutOfDate) {
    throw new InputError(
      `${resultPath}: The terms of ${casePath} have changed since this result. Divide it again.`,
    );
  }
  await deliver(saved.file, saved.result, flags);
}

export function registerReport(program: Command): void {
  const command = program
    .command('report')
    .description('report a saved result, so that every audience gets the same division');
  addResultArguments(addOutputOptions(command)).action(report);
}
