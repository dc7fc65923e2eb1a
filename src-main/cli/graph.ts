import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { parseCaseFile } from '../../src-core/case/case-file.ts';
import { partCountOf, partitionGraph } from '../../src-core/graph/partition.ts';
import { graphCaseOf, readGraph } from '../../src-core/graph/read/index.ts';
import { MEASURES, NOTATIONS, type GraphCaseFile } from '../../src-core/graph/schema.ts';
import { InputError } from '../../src-core/input-error.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { about, readBytes } from './files.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { notify, showProgress } from './streams.ts';

interface GraphFlags extends OutputFlags, Partial<Pick<GraphCaseFile, 'measure' | 'notation'>> {
  readonly parts?: string;
  readonly encoding?: string;
}

/** A network file, or a stored case of one, with the flags applied. */
async function loadNetwork(path: string, flags: GraphFlags): Promise<GraphCaseFile> {
  const { decodeText } = await import('../../src-core/text/decode.ts');
  const { text, notice } = decodeText(await readBytes(path), flags.encoding);
  if (notice !== undefined) notify(notice);
  const file = /^\s*\{/.test(text) ? parseCaseFile(parseJson(text)) : graphCaseOf(basename(path), text);
  if (file.kind !== 'graph') {
    throw new InputError(
      `This is not a network. Use "evenhand ${file.kind === 'items' ? 'divide' : 'cake'}".`,
    );
  }
  const { measure = file.measure, notation = file.notation, parts = String(file.parts) } = flags;
  return { ...file, measure, notation, parts: /^\d{1,15}$/.test(parts) ? Number(parts) : parts };
}

async function graph(path: string, flags: GraphFlags): Promise<void> {
  const file = await about(path, () => loadNetwork(path, flags));
  await checkOutputFlags(file, flags, [path]);
  const result = await about(path, () => {
    const { graph, notices } = readGraph(file.edges, file.notation);
    const parts = partCountOf(graph, file.parts);
    for (const notice of notices) notify(notice);
    return partitionGraph(graph, parts, file.measure, ({ fraction }) =>
      showProgress(`Refining the parts: ${Math.round(100 * fraction)}%`),
    );
  });
  await deliver({ file, result }, flags);
}

export function registerGraph(program: Command): void {
  const command = program
    .command('graph')
    .description('split a network into parts of nearly equal cut or density')
    .argument('<file>', 'an edge list, a METIS or Matrix Market file, or a case file of a network')
    .option('--parts <count>', 'how many parts (default: the case’s, or else 2)')
    .addOption(new Option('--measure <measure>', 'default: the case’s, or else cut').choices(MEASURES))
    .addOption(
      new Option('--notation <name>', 'default: told from the file’s name and content').choices(NOTATIONS),
    )
    .option('--encoding <name>', 'the file’s code page, such as windows-1250');
  addOutputOptions(command).action(graph);
}
