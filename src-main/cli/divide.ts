import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../src-core/input-error.ts';
import { GOALS, type Goal } from '../../src-core/result/schema.ts';
import { DEFAULT_TIME_LIMIT } from '../../src-core/solve/request.ts';
import { about } from './files.ts';
import { addSheetOptions, loadCase, type SheetFlags } from './import.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { showProgress } from './streams.ts';

interface DivideFlags extends SheetFlags, OutputFlags {
  readonly goal: Goal;
  readonly method: 'search' | 'cake';
  readonly timeLimit: number;
}

const OTHER_KINDS = {
  cake: 'This is a divisible case. Use "evenhand cake".',
  graph: 'This is a network. Use "evenhand graph".',
};

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('Give a number of seconds above zero.');
}

async function divideFile(path: string, flags: DivideFlags): Promise<void> {
  const file = await loadCase(path, flags);
  if (file.kind !== 'items') throw new InputError(`${path}: ${OTHER_KINDS[file.kind]}`);
  await checkOutputFlags(file, flags, [path]);

  const { divide } = await import('../solver/divide.ts');
  const { goal, method, timeLimit } = flags;
  let proposals = 0;
  // It shows no amount, as the parties may be looking on.
  const onProposal = (): void =>
    showProgress(`Improving on proposal ${++proposals}, for up to ${timeLimit} s…`);
  const result = await about(path, () => divide(file, { goal, method, timeLimit, onProposal }));
  await deliver({ file, result }, flags);
}

export function registerDivide(program: Command): void {
  const command = program
    .command('divide')
    .description('divide a case or a spreadsheet, and explain the proposal')
    .argument('<file>', 'a case file, or a CSV, TSV or XLSX sheet')
    .addOption(new Option('--goal <goal>', 'what to aim for').choices(GOALS).default('envy-free'))
    .addOption(
      new Option('--method <method>', 'cake runs the paper’s construction alone')
        .choices(['search', 'cake'])
        .default('search'),
    )
    .option('--time-limit <seconds>', 'return the best found by then', parseSeconds, DEFAULT_TIME_LIMIT);
  addSheetOptions(addOutputOptions(command)).action(divideFile);
}
