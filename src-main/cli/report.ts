import type { Command } from 'commander';
import { InputError } from '../../src-core/input-error.ts';
import { addSheetOptions, type SheetFlags } from './import.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { addResultArguments, loadResult } from './results.ts';

async function report(casePath: string, resultPath: string, flags: SheetFlags & OutputFlags): Promise<void> {
  const saved = await loadResult(casePath, resultPath, flags);
  await checkOutputFlags(saved.file, flags, [casePath, resultPath]);
  const fault = saved.faults().at(0);
  if (fault !== undefined) {
    throw new InputError(
      `${resultPath}: The result does not match ${casePath}, which may have changed since. ${fault}`,
    );
  }
  await deliver(saved, flags);
}

export function registerReport(program: Command): void {
  const command = program
    .command('report')
    .description('report a saved result, so that every audience gets the same division');
  addSheetOptions(addOutputOptions(addResultArguments(command))).action(report);
}
