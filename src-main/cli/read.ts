import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile, type FileOf, type KindName } from '../../src-core/kinds.ts';
import { NOTATIONS, type NetworkCaseFile } from '../../src-core/network/case/schema.ts';
import { edgeListOf, guessLinkColumns } from '../../src-core/network/read/columns.ts';
import { rowsOfEdgeList } from '../../src-core/network/read/edge-list.ts';
import { networkCaseOf } from '../../src-core/network/read/read.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { readPlainBytes } from './passphrase.ts';
import { notify } from './streams.ts';

// Call these within `about`, which names the file in their errors.

export interface NetworkFlags {
  readonly notation?: NetworkCaseFile['notation'];
  readonly linkColumns?: string;
  readonly encoding?: string;
}

const COMMANDS: Record<KindName, { name: string; command: string }> = {
  items: { name: 'a case of items', command: 'divide' },
  cake: { name: 'a divisible case', command: 'cake' },
  graph: { name: 'a network', command: 'graph' },
};

/** Refuses a case of another kind, and names the command for it. */
export function ofKind<Name extends KindName>(kind: Name, file: CaseFile): FileOf<Name> {
  if (file.kind === kind) return file as FileOf<Name>;
  const { name, command } = COMMANDS[file.kind];
  throw new InputError(`This is ${name}, not ${COMMANDS[kind].name}. Use "evenhand ${command}".`);
}

export async function readText(path: string, encoding?: string): Promise<string> {
  const { text, notice } = decodeText(await readPlainBytes(path), encoding);
  if (notice !== undefined) notify(notice);
  return text;
}

export function addNetworkOptions(command: Command): Command {
  const notation = new Option(
    '--notation <name>',
    'of a network (default: told from the file’s name and content)',
  );
  return command
    .addOption(notation.choices(NOTATIONS))
    .option('--link-columns <columns>', 'the two columns of a network’s clients, by heading or number: 2,3');
}

/** The edge list that two columns make. Naming one by its heading says that the list has a header. */
function withColumns(edges: string, choice: string): string {
  const rows = rowsOfEdgeList(edges);
  const names = choice.split(',').map((name) => name.trim().toLowerCase());
  const isNumbered = names.every((name) => /^[1-9]\d*$/.test(name));
  const headerAt = rows.findIndex((fields) =>
    names.every((name) => fields.some((field) => field.toLowerCase() === name)),
  );
  if (names.length !== 2 || names[0] === names[1] || (!isNumbered && headerAt < 0)) {
    throw new InputError(
      `--link-columns needs two headings of the file, or two numbers such as 2,3, not "${choice}".`,
    );
  }
  const [first, second] = names.map((name) =>
    isNumbered ? Number(name) - 1 : rows[headerAt].findIndex((field) => field.toLowerCase() === name),
  );
  const empty = [first, second].find((column) => rows.every((fields) => !fields[column]));
  if (empty !== undefined) throw new InputError(`--link-columns names column ${empty + 1}, which is empty.`);
  const headerRows = isNumbered ? guessLinkColumns(rows).headerRows : headerAt + 1;
  return edgeListOf(rows, { headerRows, columns: [first, second] });
}

/** A network's own file, or else a case file of any kind. */
export async function readNetwork(
  path: string,
  { notation, linkColumns, encoding }: NetworkFlags,
): Promise<CaseFile> {
  const text = await readText(path, encoding);
  const file = /^\s*\{/.test(text) ? parseCaseFile(parseJson(text)) : networkCaseOf(basename(path), text);
  if (file.kind !== 'graph') return file;
  if (linkColumns !== undefined)
    return { ...file, notation: 'edge-list', edges: withColumns(file.edges, linkColumns) };
  return { ...file, notation: notation ?? file.notation };
}
