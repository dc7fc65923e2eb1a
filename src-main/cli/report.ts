import type { Command } from 'commander';
import { certify } from '../../src-core/fairness/certificate.ts';
import { divisionOf } from '../../src-core/result/read.ts';
import { about } from './files.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { readCaseAndResult } from './results.ts';

async function report(casePath: string, resultPath: string, flags: OutputFlags): Promise<void> {
  const { firm, result } = await readCaseAndResult(casePath, resultPath);
  await checkOutputFlags(firm.file, flags, [casePath, resultPath]);
  await about(resultPath, () => certify(firm, divisionOf(firm, result)));
  await deliver({ file: firm.file, result }, flags);
}

export function registerReport(program: Command): void {
  const command = program
    .command('report')
    .description('report a saved result, so that every audience gets the same division')
    .argument('<file>', 'a case file')
    .argument('<result>', 'a result, as divide --json prints it');
  addOutputOptions(command).action(report);
}
