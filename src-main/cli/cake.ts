import { Option, type Command } from 'commander';
import { parseCaseFile } from '../../src-core/case/case-file.ts';
import { InputError } from '../../src-core/input-error.ts';
import { runCakeJob, type CakeRequest } from '../../src-core/strip/divide.ts';
import { CAKE_GOALS, type CakeCaseFile } from '../../src-core/strip/schema.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { about, readBytes } from './files.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { notify, showProgress } from './streams.ts';

async function loadStrip(path: string): Promise<CakeCaseFile> {
  const { decodeText } = await import('../../src-core/text/decode.ts');
  const { text, notice } = decodeText(await readBytes(path));
  if (notice !== undefined) notify(notice);
  const file = parseCaseFile(parseJson(text));
  if (file.kind === 'cake') return file;
  throw new InputError(
    `This is not a divisible case. Use "evenhand ${file.kind === 'items' ? 'divide' : 'graph'}".`,
  );
}

async function cake(path: string, flags: OutputFlags & CakeRequest): Promise<void> {
  const file = await about(path, () => loadStrip(path));
  await checkOutputFlags(file, flags, [path]);
  const result = await about(path, () =>
    runCakeJob(file, flags, ({ fraction }) => showProgress(`Dividing: ${Math.round(100 * fraction)}%`)),
  );
  await deliver({ file, result }, flags);
}

export function registerCake(program: Command): void {
  const command = program
    .command('cake')
    .description('divide a strip of land or a calendar into one connected piece for each party')
    .argument('<file>', 'a divisible case file')
    .addOption(new Option('--goal <goal>', 'default: the case’s, or else envy-free').choices(CAKE_GOALS))
    .option(
      '--epsilon <amount>',
      'the envy or inequity allowed (default: the case’s, or else one minor unit)',
    );
  addOutputOptions(command).action(cake);
}
