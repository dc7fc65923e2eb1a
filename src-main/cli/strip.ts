import { Option, type Command } from 'commander';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { divideStrip, type StripRequest } from '../../src-core/strip/divide.ts';
import { STRIP_GOALS, EFFORTS } from '../../src-core/strip/schema.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { about } from '../files/read-file.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { ofKind, readText } from './read.ts';
import { notify, showProgress } from './streams.ts';

async function divideFile(path: string, flags: OutputFlags & StripRequest): Promise<void> {
  const file = await about(path, async () => ofKind('cake', parseCaseFile(parseJson(await readText(path)))));
  await checkOutputFlags(file, flags, [path]);
  const result = await about(path, () =>
    divideStrip(file, flags, ({ fraction }) => showProgress(`Dividing: ${Math.round(100 * fraction)}%`)),
  );
  await deliver(file, result, flags);
  // A report says so itself.
  if (flags.json && file.parties.some(({ segments }) => segments.length === 0)) {
    notify('A party gave no figures, so this result is no evidence that the division is fair to them.');
  }
}

export function registerStrip(program: Command): void {
  const command = program
    .command('cake')
    .description('divide a strip of land or a calendar into one connected piece for each party')
    .argument('<file>', 'a divisible case file')
    .addOption(new Option('--goal <goal>', 'default: the case’s, or else envy-free').choices(STRIP_GOALS))
    .option(
      '--epsilon <amount>',
      'the envy or inequity allowed (default: the case’s, or else one minor unit)',
    )
    .addOption(
      new Option('--effort <effort>', 'long works twenty times as long at an envy-free division')
        .choices(EFFORTS)
        .default('brief'),
    );
  addOutputOptions(command, { hasPapers: false }).action(divideFile);
}
