import { Option, type Command } from 'commander';
import { MEASURES, type NetworkCaseFile, type NetworkMeasure } from '../../src-core/network/case/schema.ts';
import { readGraph } from '../../src-core/network/read/read.ts';
import { partCountOf, partitionGraph } from '../../src-core/network/solve/partition.ts';
import { about } from '../files/read-file.ts';
import { addOutputOptions, checkOutputFlags, deliver, type OutputFlags } from './output.ts';
import { addNetworkOptions, ofKind, readNetwork, type NetworkFlags } from './read.ts';
import { notify, showProgress } from './streams.ts';

interface PartitionFlags extends OutputFlags, NetworkFlags {
  readonly parts?: string;
  readonly measure?: NetworkMeasure;
}

function withFlags(file: NetworkCaseFile, flags: PartitionFlags): NetworkCaseFile {
  const { measure = file.measure, parts = String(file.parts) } = flags;
  return { ...file, measure, parts: /^\d{1,15}$/.test(parts) ? Number(parts) : parts };
}

async function partitionFile(path: string, flags: PartitionFlags): Promise<void> {
  const file = await about(path, async () =>
    withFlags(ofKind('graph', await readNetwork(path, flags)), flags),
  );
  await checkOutputFlags(file, flags, [path]);
  const result = await about(path, () => {
    const { graph, notices } = readGraph(file.edges, file.notation);
    const parts = partCountOf(graph, file.parts);
    for (const notice of notices) notify(notice);
    return partitionGraph(graph, parts, file.measure, ({ fraction }) =>
      showProgress(`Refining the parts: ${Math.round(100 * fraction)}%`),
    );
  });
  await deliver(file, result, flags);
}

export function registerNetwork(program: Command): void {
  const command = program
    .command('graph')
    .description('split a network into parts of nearly equal cut or density')
    .argument('<file>', 'an edge list, a METIS or Matrix Market file, or a case file of a network')
    .option('--parts <count>', 'how many parts (default: the case’s, or else 2)')
    .addOption(new Option('--measure <measure>', 'default: the case’s, or else cut').choices(MEASURES))

    .option('--encoding <name>', 'the file’s code page, such as windows-1250');
  addOutputOptions(addNetworkOptions(command), { hasPapers: false }).action(partitionFile);
}
