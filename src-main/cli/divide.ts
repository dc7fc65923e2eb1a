import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { GOALS, type Goal } from '../../src-core/items/case/goals.ts';
import { digestForResult } from '../../src-core/items/result/write.ts';
import { DEFAULT_TIME_LIMIT } from '../../src-core/items/solve/request.ts';
import { about } from '../files/read-file.ts';
import { checkMayCompare, compareWith } from './compare.ts';
import { filesAskedFor } from './files.ts';
import { addSheetOptions, loadCase, type SheetFlags } from './import.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { ofKind } from './read.ts';
import { notify, showProgress } from './streams.ts';
import { secondsToSearch } from './time-left.ts';

interface DivideFlags extends SheetFlags, OutputFlags {
  readonly goal?: Goal;
  readonly method: 'search' | 'cake';
  readonly timeLimit: number;
  readonly prefer?: 'least-cash';
  readonly compare?: boolean;
}

const UNREPEATABLE =
  'Note: the time limit ended the search, so another run may divide differently. For several papers of one ' +
  'division, save it with --json and use "evenhand report".';

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('Give a number of seconds above zero.');
}

async function divideFile(path: string, flags: DivideFlags): Promise<void> {
  const start = performance.now();
  const loaded = await loadCase(path, flags);
  const file = await about(path, () => ofKind('items', loaded));
  await checkOutputFlags(file, flags, [path]);
  if (flags.prefer && flags.method === 'cake') {
    throw new InputError('--prefer needs a search, so it does not go with --method cake.');
  }
  if (flags.compare) checkMayCompare(flags);

  const { divide } = await import('../solver/divide.ts');
  const { goal, method, prefer, json } = flags;
  const timeLimit = secondsToSearch(file, flags, flags.timeLimit, (performance.now() - start) / 1000);
  // It shows no amount, as the parties may be looking on.
  showProgress(`Dividing, for up to ${flags.timeLimit} s…`);
  const result = await about(path, () => divide(file, { goal, method, prefer, timeLimit }));
  const compared = flags.compare ? await compareWith(compileCase(file), result, flags) : undefined;
  const forJson = json && { terms: digestForResult(compileCase(file)), options: compared?.options };
  await deliver(file, { ...result, ...forJson }, flags, compared?.blocks);
  if (result.cutShort && !json && filesAskedFor(flags).length > 0) notify(UNREPEATABLE);
}

export function registerDivide(program: Command): void {
  const command = program
    .command('divide')
    .description('divide a case or a spreadsheet, and explain the proposal')
    .argument('<file>', 'a case file, or a CSV, TSV, XLSX, XLS or ODS sheet')
    .addOption(
      new Option(
        '--goal <goal>',
        'what to aim for; by default a version 2 case’s goal, or else envy-free',
      ).choices(GOALS),
    )
    .addOption(
      new Option('--method <method>', 'cake runs the paper’s construction alone')
        .choices(['search', 'cake'])
        .default('search'),
    )
    .addOption(
      new Option(
        '--prefer <what>',
        'put the least paid out of pocket before the greatest total value',
      ).choices(['least-cash']),
    )
    .option('--time-limit <seconds>', 'return the best found by then', parseSeconds, DEFAULT_TIME_LIMIT)
    .option(
      '--compare',
      'add each goal, the least cash and selling everything, side by side; for the mediator',
    );
  addSheetOptions(addOutputOptions(command)).action(divideFile);
}
